'use strict';

// Fills the report from its data. Users' names reach the page only through textContent.
{
  const find = (selector) => document.querySelector(selector);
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
    return () => chart.setSize(size());
  }

  function showOperators(operators) {
    const total = operators.reduce((sum, { gain }) => sum + Math.max(0, gain), 0);
    const headings = ['operator', 'kind', 'from', 'work', 'uses', 'gain', 'share of gain'];
    const rows = operators.map(({ id, kind, jar, role, work, uses, gain }) =>
      [id, kind, role ? `${jar} (${role})` : jar, spell(work), spell(uses), spell(gain), '']);
    const table = showTable(find('#operators div'), { headings, numeric: headings.map((each, column) => column > 2), rows });
    operators.forEach(({ gain }, index) => {
      add(table.tBodies[0].rows[index].lastChild, 'meter').value = total > 0 ? gain / total : 0;
    });
  }

  function showFacts(list, facts) {
    for (const [name, value] of facts) {
      const fact = add(list, 'div');
      add(fact, 'dt', name);
      add(fact, 'dd', value);
    }
  }

  find('#instance').textContent = document.title;
  showFacts(find('#facts'), data.facts);
  showFacts(find('#details'), data.details);
  for (const name of ['violations', 'warnings', 'notes']) {
    data[name].forEach((text) => add(find(`#${name}`), 'li', text));
  }
  find('#command').textContent = data.command;
  find('#inexact').hidden = data.repeatable;

  const isFault = data.violations.length > 0;
  const stamp = { isFault, text: isFault ? `${document.title}: NOT FEASIBLE. The first page says why.` : document.title };
  const viewers = showAnswer(find('#answer'), data.answer, stamp);
  find('#progress').hidden = data.progress.values.length === 0;
  const fitChart = data.progress.values.length > 0 ? showProgress(data.progress) : () => {};
  find('#operators').hidden = data.operators.length === 0;
  showOperators(data.operators);

  // The styles for paper hang on a class, since a page must be measured before it is printed.
  const styles = document.documentElement.classList;
  let laidOutAt;
  function layOut(onPaper) {
    styles.toggle('paper', onPaper);
    laidOutAt = innerWidth;
    (onPaper ? layOutForPaper : layOutForScreen)(viewers);
    fitChart();
  }
  addEventListener('beforeprint', () => layOut(true));
  addEventListener('afterprint', () => layOut(false));
  matchMedia('print').addEventListener('change', ({ matches }) => matches !== styles.contains('paper') && layOut(matches));
  // A phone changes its height as it scrolls, which must not undo a zoom.
  addEventListener('resize', () => innerWidth !== laidOutAt && !styles.contains('paper') && layOut(false));
  layOut(matchMedia('print').matches);
}
