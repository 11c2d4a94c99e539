'use strict';

// Shows a drawing with zoom, drag and hover. It paints on a canvas, because a document with an
// element for each of 100,000 cities would stall. Shapes start at (0, 0), with y upward.
function showDrawing(root, { width, height, boxes, lines, dots }) {
  const MARGIN = 14;
  const HOVER_REACH = 12;
  const SEGMENTS_PER_STROKE = 200; // The cost of one stroke grows faster than its length.
  const MOST_LABELED_DOTS = 60;

  const canvas = root.querySelector('canvas');
  const tooltip = root.querySelector('output');
  const pen = canvas.getContext('2d');
  let fitted, zoom, originX, originY, viewWidth, viewHeight;
  const screenX = (x) => originX + x * zoom;
  const screenY = (y) => originY - y * zoom;
  const isHidden = (x1, y1, x2, y2) =>
    Math.max(x1, x2) < 0 || Math.min(x1, x2) > viewWidth || Math.max(y1, y2) < 0 || Math.min(y1, y2) > viewHeight;

  function fit() {
    viewWidth = canvas.clientWidth;
    const needed = (viewWidth * height) / width || 0;
    viewHeight = Math.round(Math.max(320, Math.min(needed + 2 * MARGIN, 0.75 * innerHeight, 760)));
    canvas.style.height = `${viewHeight}px`;
    canvas.width = viewWidth * devicePixelRatio;
    canvas.height = viewHeight * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    fitted = Math.min((viewWidth - 2 * MARGIN) / width, (viewHeight - 2 * MARGIN) / height);
    zoom = fitted = Number.isFinite(fitted) ? fitted : 1;
    originX = (viewWidth - width * zoom) / 2;
    originY = (viewHeight + height * zoom) / 2;
    paint();
  }

  function zoomAt(x, y, factor) {
    if (zoom * factor <= fitted) return fit();
    factor = Math.min(factor, (1e5 * fitted) / zoom);
    originX = x + (originX - x) * factor;
    originY = y + (originY - y) * factor;
    zoom *= factor;
    paint();
  }

  function paint() {
    tooltip.hidden = true;
    pen.clearRect(0, 0, viewWidth, viewHeight);
    pen.font = '12px sans-serif';
    pen.textBaseline = 'middle';
    const radius = Math.min(3.5, (0.12 * zoom * Math.max(width, height)) / Math.sqrt(dots.length) || 3.5);
    boxes.forEach(paintBox);
    lines.forEach((line) => paintLine(line, Math.max(1, radius / 2)));
    if (radius > 0.8 || lines.length === 0) paintDots(Math.max(0.8, radius));
  }

  function paintBox([x, y, boxWidth, boxHeight, fill, label, labeled]) {
    const [left, top, w, h] = [screenX(x), screenY(y + boxHeight), boxWidth * zoom, boxHeight * zoom];
    if (isHidden(left, top, left + w, top + h)) return;
    pen.fillStyle = fill;
    pen.fillRect(left, top, w, h);
    if (Math.min(w, h) > 3) {
      pen.strokeStyle = '#444';
      pen.lineWidth = 0.6;
      pen.strokeRect(left, top, w, h);
    }
    if (labeled && h > 14 && w > 14 && pen.measureText(label).width < w - 4) {
      pen.fillStyle = '#111';
      pen.textAlign = 'center';
      pen.fillText(label, left + w / 2, top + h / 2);
    }
  }

  function paintLine({ x, y, stroke }, thickness) {
    pen.strokeStyle = stroke;
    pen.lineWidth = thickness;
    for (let start = 1; start < x.length; start += SEGMENTS_PER_STROKE) {
      pen.beginPath();
      for (let i = start; i < Math.min(x.length, start + SEGMENTS_PER_STROKE); i++) {
        const x1 = screenX(x[i - 1]), y1 = screenY(y[i - 1]), x2 = screenX(x[i]), y2 = screenY(y[i]);
        if (isHidden(x1, y1, x2, y2)) continue;
        pen.moveTo(x1, y1);
        pen.lineTo(x2, y2);
      }
      pen.stroke();
    }
  }

  function paintDots(radius) {
    const shown = dots.filter(([x, y]) => !isHidden(screenX(x), screenY(y), screenX(x), screenY(y)));
    pen.fillStyle = '#1d2330';
    pen.textAlign = 'left';
    for (const [x, y, label] of shown) {
      if (radius < 2) {
        pen.fillRect(screenX(x) - radius, screenY(y) - radius, 2 * radius, 2 * radius);
      } else {
        pen.beginPath();
        pen.arc(screenX(x), screenY(y), radius, 0, 2 * Math.PI);
        pen.fill();
      }
      if (shown.length <= MOST_LABELED_DOTS) pen.fillText(label, screenX(x) + 6, screenY(y) - 7);
    }
  }

  // The nearest dot within reach, or else the topmost box.
  function labelAt(pointerX, pointerY) {
    const [x, y] = [(pointerX - originX) / zoom, (originY - pointerY) / zoom];
    let nearest = (HOVER_REACH / zoom) ** 2;
    let label;
    for (const dot of dots) {
      const square = (dot[0] - x) ** 2 + (dot[1] - y) ** 2;
      if (square < nearest) [nearest, label] = [square, dot[2]];
    }
    const holds = (box) => x >= box[0] && x <= box[0] + box[2] && y >= box[1] && y <= box[1] + box[3];
    return label ?? boxes.findLast((box) => box[5] && holds(box))?.[5];
  }

  function pointer(event) {
    const { left, top } = canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  let last = [0, 0];
  function hover(event) {
    const [x, y] = (last = pointer(event));
    tooltip.textContent = labelAt(x, y) ?? '';
    tooltip.hidden = !tooltip.textContent;
    tooltip.style.top = `${y + 14}px`;
    tooltip.style.left = x < viewWidth / 2 ? `${x + 14}px` : '';
    tooltip.style.right = x < viewWidth / 2 ? '' : `${viewWidth - x + 14}px`;
  }

  function drag(event) {
    const [x, y] = pointer(event);
    originX += x - last[0];
    originY += y - last[1];
    last = [x, y];
    paint();
  }

  canvas.onpointerdown = hover;
  canvas.onpointermove = (event) => (event.buttons ? drag(event) : hover(event));
  canvas.onpointerleave = () => (tooltip.hidden = true);
  canvas.onwheel = (event) => {
    if (event.deltaY > 0 && zoom === fitted) return; // Fully out already, so the page scrolls.
    event.preventDefault();
    zoomAt(...pointer(event), Math.exp(-event.deltaY * (event.deltaMode ? 0.08 : 0.003)));
  };
  for (const button of root.querySelectorAll('button')) {
    button.onclick = () => zoomAt(viewWidth / 2, viewHeight / 2, Number(button.dataset.zoom));
  }
  addEventListener('resize', fit);
  fit();
}
