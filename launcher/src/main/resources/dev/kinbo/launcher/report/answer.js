'use strict';

// Builds a problem's texts, pictures and tables, and lays them out for the screen or for paper.
// Users' names reach the page only through textContent.
const add = (parent, tag, text = '', className = '') =>
  parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }, className && { className }));

function showTable(parent, { title, headings, numeric, rows, total }) {
  const MOST_ROWS_UNSCROLLED = 100;
  const SHORT_CELL = 16; // Up to this many characters, a cell stays on one line.

  const list = add(parent, 'div', '', 'list');
  if (title) add(list, 'h3', title);
  if (rows.length < total) {
    const [shown, all] = [rows.length, total].map((count) => count.toLocaleString('en'));
    add(list, 'p', `This list is cut: it shows the first ${shown} of ${all} rows. --output saves the whole solution.`, 'fault');
  }
  const table = add(add(list, 'div', '', rows.length > MOST_ROWS_UNSCROLLED ? 'long' : ''), 'table');
  const letters = (heading, column) => rows.reduce((most, cells) => Math.max(most, cells[column].length), heading.length);
  table.parentNode.style.setProperty('--width', `${headings.reduce((sum, ...column) => sum + letters(...column) + 3, 0)}ch`);
  const alignment = (column) => (numeric[column] ? 'number' : 'words');
  const head = add(add(table, 'thead'), 'tr');
  headings.forEach((heading, column) => add(head, 'th', heading, alignment(column)));
  const body = add(table, 'tbody');
  for (const cells of rows) {
    const row = add(body, 'tr');
    cells.forEach((text, column) => {
      add(row, 'td', text, alignment(column) + (text.length > SHORT_CELL ? ' wraps' : '')).dataset.heading = headings[column];
    });
  }
  return table;
}

// Gives the viewers of the pictures. Each page repeats the stamp, as it may be handed out alone.
function showAnswer(parent, blocks, stamp) {
  const isAlone = blocks.filter(({ kind }) => kind === 'picture').length === 1;
  const viewers = [];
  let section = null;
  for (const block of blocks) {
    if (block.kind === 'page') {
      section = add(parent, 'section', '', 'page');
      add(section, 'h2', block.text);
      add(section, 'p', stamp.text, stamp.isFault ? 'fault' : 'hint stamp');
      continue;
    }
    section ??= add(parent, 'section');
    if (block.kind === 'text') {
      add(section, 'p', block.text);
    } else if (block.kind === 'table') {
      showTable(section.querySelector(':scope > .lists:last-child') ?? add(section, 'div', '', 'lists'), block);
    } else {
      const figure = section.appendChild(document.querySelector('#picture').content.firstElementChild.cloneNode(true));
      block.drawing.captions.forEach((text) => add(figure.querySelector('figcaption'), 'p', text, 'hint'));
      viewers.push(showDrawing(figure, block.drawing, isAlone));
    }
  }
  return viewers;
}

// Each step measures everything before it changes anything, so that the browser lays out once.
function layOutForScreen(viewers) {
  const TALLEST = 760;
  const TALLEST_WITH_PIECES = 1400; // Their labels need room more than they need a glance.

  const widths = viewers.map(({ root }) => root.clientWidth);
  viewers.forEach(({ fit, hasPieces }, index) =>
    fit(widths[index], hasPieces ? TALLEST_WITH_PIECES : Math.max(320, Math.min(0.6 * innerHeight, TALLEST)), devicePixelRatio));
  const tables = [...document.querySelectorAll('.list table')];
  tables.forEach((table) => table.classList.remove('stacked'));
  tables.filter((table) => table.offsetWidth > table.parentNode.clientWidth).forEach((table) => table.classList.add('stacked'));
}

// A page's pictures get the height that its text and tables leave.
function layOutForPaper(viewers) {
  const [WIDTH, HEIGHT] = [690, 940]; // What both A4 and Letter hold, within the margins.
  const LEAST_PICTURE = 260;
  const SHARPNESS = 3;

  const sections = viewers.map(({ root }) => root.closest('section'));
  const roomIn = (section) => {
    const pictures = [...section.querySelectorAll('.viewer')];
    const rest = section.offsetHeight - pictures.reduce((sum, picture) => sum + picture.offsetHeight, 0);
    return (HEIGHT - rest) / pictures.length;
  };
  const pages = sections.filter((section) => section.matches('.page'));
  pages.filter((page) => roomIn(page) < 1.5 * LEAST_PICTURE).forEach((page) => page.classList.add('dense'));
  const rooms = sections.map(roomIn);
  viewers.forEach(({ fit, hasPieces }, index) => {
    const usual = hasPieces ? 760 : 420;
    const fitsOnePage = sections[index].matches('.page') && rooms[index] >= LEAST_PICTURE / 2;
    fit(WIDTH, fitsOnePage ? Math.min(usual, rooms[index]) : usual, SHARPNESS);
  });
}
