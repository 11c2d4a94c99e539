'use strict';

// Shows a drawing with zoom, drag and hover. The caller gives it its size, through fit.
function showDrawing(figure, drawing, isAlone) {
  const MARGIN = 14;
  const HOVER_REACH = 12;
  const MOST_VECTOR_SHAPES = 2000; // More make dragging slow.
  const LEAST_HEIGHT = 120;

  const { width, height, boxes, lines, dots, landmarks } = drawing;
  const shapes = boxes.length + dots.length + lines.reduce((sum, line) => sum + line.x.length, 0);
  const pen = shapes <= MOST_VECTOR_SHAPES ? vectorPen() : rasterPen();
  const root = figure.querySelector('.viewer');
  const tooltip = root.querySelector('output');
  const view = {};
  let fitted, sharpness;

  function fit(mostWidth, mostHeight, pixelsPerPixel) {
    sharpness = pixelsPerPixel;
    const needed = ((mostWidth - 2 * MARGIN) * height) / width || 0;
    view.width = mostWidth;
    view.height = Math.round(Math.max(LEAST_HEIGHT, Math.min(needed + 2 * MARGIN, mostHeight)));
    Object.assign(pen.element.style, { width: `${view.width}px`, height: `${view.height}px` });
    fitted = Math.min((view.width - 2 * MARGIN) / width, (view.height - 2 * MARGIN) / height);
    fitted = Number.isFinite(fitted) ? fitted : 1;
    showAll();
  }

  function showAll() {
    view.zoom = fitted;
    view.originX = (view.width - width * fitted) / 2;
    view.originY = (view.height + height * fitted) / 2;
    paint();
  }

  function zoomAt(x, y, factor) {
    if (view.zoom * factor <= fitted) return showAll();
    factor = Math.min(factor, (1e5 * fitted) / view.zoom);
    view.originX = x + (view.originX - x) * factor;
    view.originY = y + (view.originY - y) * factor;
    view.zoom *= factor;
    paint();
  }

  function paint() {
    tooltip.hidden = true;
    root.classList.toggle('zoomed', view.zoom > fitted);
    pen.clear(view.width, view.height, sharpness);
    paintDrawing(pen, drawing, view);
  }

  // The nearest dot within reach, or else the topmost box.
  function labelAt(pointerX, pointerY) {
    const [x, y] = [(pointerX - view.originX) / view.zoom, (view.originY - pointerY) / view.zoom];
    let nearest = (HOVER_REACH / view.zoom) ** 2;
    let label;
    for (const dot of dots.concat(landmarks)) {
      const square = (dot[0] - x) ** 2 + (dot[1] - y) ** 2;
      if (square < nearest) [nearest, label] = [square, dot[2]];
    }
    const holds = (box) => x >= box[0] && x <= box[0] + box[2] && y >= box[1] && y <= box[1] + box[3];
    return label ?? boxes.findLast((box) => box[5] && holds(box))?.[5];
  }

  function pointer(event) {
    const { left, top } = pen.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  let last = [0, 0];
  function hover(event) {
    const [x, y] = (last = pointer(event));
    tooltip.textContent = labelAt(x, y) ?? '';
    tooltip.hidden = !tooltip.textContent;
    tooltip.style.top = `${y + 14}px`;
    tooltip.style.left = x < view.width / 2 ? `${x + 14}px` : '';
    tooltip.style.right = x < view.width / 2 ? '' : `${view.width - x + 14}px`;
  }

  function drag(event) {
    const [x, y] = pointer(event);
    view.originX += x - last[0];
    view.originY += y - last[1];
    last = [x, y];
    paint();
  }

  root.onpointerdown = hover;
  root.onpointermove = (event) => (event.buttons && view.zoom > fitted ? drag(event) : hover(event));
  root.onpointerleave = (event) => (tooltip.hidden ||= event.pointerType !== 'touch');
  root.onwheel = (event) => {
    // Among many pictures, a wheel that zoomed unasked would keep the page from scrolling.
    const zoomsIn = event.deltaY < 0 && (isAlone || event.ctrlKey);
    if (view.zoom === fitted && !zoomsIn) return;
    event.preventDefault();
    zoomAt(...pointer(event), Math.exp(-event.deltaY * (event.deltaMode ? 0.08 : 0.003)));
  };
  for (const button of figure.querySelectorAll('button')) {
    button.onclick = () => zoomAt(view.width / 2, view.height / 2, Number(button.dataset.zoom));
  }
  pen.element.setAttribute('role', 'img');
  pen.element.setAttribute('aria-label', drawing.captions.join(' ') || 'The solution');
  root.prepend(pen.element);
  return { root, fit, hasPieces: boxes.some((box) => box[7]) };
}
