'use strict';

// Fills the benchmark's report from its data. Users' names reach the page only through textContent.
{
  const COLORS = ['#4477aa', '#ee6677', '#228833', '#ccbb44', '#66ccee', '#aa3377', '#888888'];
  const DASHES = [[], [8, 4], [2, 3]];
  const find = (selector) => document.querySelector(selector);
  const add = (parent, tag, text = '') =>
    parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
  const spell = (number) => number?.toLocaleString('en', { maximumSignificantDigits: 3 }) ?? '';
  const size = () => ({ width: find('#chart').clientWidth, height: 380 });
  let chart = null;

  function showChart({ seconds, curves }) {
    const value = (unused, number) => spell(number);
    const values = (unused, ticks) => ticks.map(spell);
    const series = data.configurations.map(({ name }, index) => ({
      label: name,
      value,
      width: 2,
      stroke: COLORS[index % COLORS.length],
      dash: DASHES[Math.floor(index / COLORS.length) % DASHES.length],
      paths: uPlot.paths.stepped({ align: 1 }),
      points: { show: false },
    }));
    // From a start such as 0.0097, which is not round, uPlot's ticks would never end.
    const range = (unused, min, max) => [uPlot.rangeLog(min, max, 10, false)[0], max];
    // Gaps span orders of magnitude yet may be zero or less, which an arcsinh axis allows.
    const scales = { x: { time: false, distr: 3, range }, y: { distr: 4, asinh: 0.1 } };
    const axes = [{ label: 'seconds', values }, { label: 'gap %', values, size: 60 }];
    chart?.destroy();
    chart = new uPlot({ ...size(), series: [{ label: 'seconds', value }, ...series], axes, scales }, [seconds, ...curves], find('#chart'));
  }

  function showTable({ title, labels, rows }) {
    const section = add(find('#tables'), 'section');
    add(section, 'h2', title);
    const table = add(section, 'table');
    rows.forEach((cells, line) => {
      const row = add(table, 'tr');
      cells.forEach((text, column) => {
        add(row, line === 0 ? 'th' : 'td', text).style.textAlign = column < labels ? 'left' : 'right';
      });
    });
  }

  data.tables.forEach(showTable);
  data.notes.forEach((text) => add(find('#notes'), 'li', text));
  data.configurations.forEach(({ name, flags }) => add(find('#configurations'), 'li', `${name}: ${flags}`));
  find('#command').textContent = data.command;

  const choice = find('#instance');
  data.charts.forEach(({ name }) => add(choice, 'option', name));
  choice.addEventListener('change', () => showChart(data.charts[choice.selectedIndex]));
  addEventListener('resize', () => chart.setSize(size()));
  showChart(data.charts[0]);
}
