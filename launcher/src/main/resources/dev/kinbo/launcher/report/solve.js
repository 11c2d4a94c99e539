'use strict';

// Fills the report from its data. Users' names reach the page only through textContent.
{
  const find = (selector) => document.querySelector(selector);
  const add = (parent, tag, text = '') =>
    parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
  const spell = (number) => number?.toLocaleString('en', { maximumSignificantDigits: 12 }) ?? '';

  function showProgress({ seconds, values, bound, name }) {
    const container = find('#chart');
    const size = () => ({ width: container.clientWidth, height: 300 });
    const value = (chart, number) => spell(number);
    const series = [
      { label: 'seconds', value },
      { label: name, value, stroke: '#4477aa', width: 2, paths: uPlot.paths.stepped({ align: 1 }) },
    ];
    const columns = [seconds, values];
    if (bound !== null) {
      series.push({ label: 'bound', value, stroke: '#ee6677', width: 2, dash: [6, 4], points: { show: false } });
      columns.push(seconds.map(() => bound));
    }
    const axes = [{ label: 'seconds' }, { size: (chart, ticks) => 24 + 7 * Math.max(3, ...(ticks ?? []).map((tick) => tick.length)), values: (chart, ticks) => ticks.map(spell) }];
    const chart = new uPlot({ ...size(), series, axes, scales: { x: { time: false } } }, columns, container);
    addEventListener('resize', () => chart.setSize(size()));
  }

  function showOperators(operators) {
    const total = operators.reduce((sum, { gain }) => sum + Math.max(0, gain), 0);
    for (const { id, kind, jar, role, work, uses, gain } of operators) {
      const row = add(find('#operators tbody'), 'tr');
      const from = role ? `${jar} (${role})` : jar;
      [id, kind, from, spell(work), spell(uses), spell(gain)].forEach((cell) => add(row, 'td', cell));
      add(add(row, 'td'), 'meter').value = total > 0 ? gain / total : 0;
    }
  }

  find('#instance').textContent = document.title;
  for (const [name, value] of data.facts) {
    const fact = add(find('#facts'), 'div');
    add(fact, 'dt', name);
    add(fact, 'dd', value);
  }
  data.violations.forEach((text) => add(find('#violations'), 'li', text));
  data.remarks.forEach((text) => add(find('#remarks'), 'li', text));
  find('#command').textContent = data.command;
  find('#inexact').hidden = data.repeatable;

  find('#solution').hidden = data.drawing === null;
  if (data.drawing !== null) {
    showDrawing(find('.viewer'), data.drawing);
    data.drawing.captions.forEach((text) => add(find('#captions'), 'p', text));
  }
  find('#progress').hidden = data.progress.values.length === 0;
  if (data.progress.values.length > 0) showProgress(data.progress);
  find('#operators').hidden = data.operators.length === 0;
  showOperators(data.operators);
}
