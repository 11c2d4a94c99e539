'use strict';

// Paints the part of a drawing that is in view. Shapes start at (0, 0), with y upward.
function paintDrawing(pen, { width, height, boxes, lines, dots, landmarks }, view) {
  const SEGMENTS_PER_STROKE = 200; // The cost of one stroke grows faster than its length.
  const MOST_LABELED_DOTS = 60;
  const MOST_COVERED = 0.17; // The share of the view that the dots' labels may take.
  const DOT_FONT_SIZE = 11;
  const MOST_CRAMPED_NUMBERS = 300; // More would hide the pieces that they stand on.
  const FONT_SIZES = [12, 10, 8];
  const LEADING = 1.15;
  const ARROWS_PER_LINE = 40;
  const ARROW_SIZE = 5;
  const LANDMARK = '#b3261e';

  const screenX = (x) => view.originX + x * view.zoom;
  const screenY = (y) => view.originY - y * view.zoom;
  const isHidden = (x1, y1, x2 = x1, y2 = y1) =>
    Math.max(x1, x2) < 0 || Math.min(x1, x2) > view.width || Math.max(y1, y2) < 0 || Math.min(y1, y2) > view.height;
  const inView = (points) =>
    points.filter(([x, y]) => !isHidden(screenX(x), screenY(y))).map(([x, y, label]) => [screenX(x), screenY(y), label]);

  // The room that labels have taken, each as its middle and its size.
  const taken = [];
  const isFree = (x, y, w, h) =>
    x >= w / 2 && x <= view.width - w / 2 && y >= h / 2 && y <= view.height - h / 2 &&
    taken.every(([ox, oy, ow, oh]) => 2 * Math.abs(x - ox) >= w + ow || 2 * Math.abs(y - oy) >= h + oh);

  // Takes room at the first free spot. One that must be shown takes the first spot if none is free.
  function findRoom(text, style, spotsFor, must) {
    const w = textWidth(text, style.size, style.bold) + 2;
    const spots = spotsFor(w);
    const spot = spots.find(([x, y]) => isFree(x, y, w, style.size)) ?? (must ? spots[0] : null);
    if (spot) taken.push([...spot, w, style.size]);
    return () => spot && pen.text(text, ...spot, { ...style, halo: true });
  }

  const around = (x, y, gap) => (w) => {
    const inward = x < view.width / 2 ? 1 : -1;
    return [-gap, gap].flatMap((down) => [inward, -inward].map((side) => [x + side * (w / 2 + gap), y + down]));
  };

  // Writes the fullest wording that fits, on end if need be. Says whether any did.
  function labelBox(wordings, x, y, w, h) {
    if (Math.min(w, h) < FONT_SIZES.at(-1)) return false;
    for (const wording of wordings) {
      const rows = wording.split('\n');
      const length = Math.max(...rows.map((row) => textWidth(row, 100))) / 100;
      for (const size of FONT_SIZES) {
        const [along, depth] = [length * size + 3, rows.length * size * LEADING - 1];
        const upright = !(along <= w && depth <= h);
        if (upright && !(along <= h && depth <= w)) continue;
        rows.forEach((row, index) => {
          const down = (index - (rows.length - 1) / 2) * size * LEADING;
          pen.text(row, upright ? x + down : x, upright ? y : y + down, { size, upright });
        });
        taken.push(upright ? [x, y, depth, along] : [x, y, along, depth]);
        return true;
      }
    }
    return false;
  }

  function paintBoxes() {
    const shown = [];
    for (const [x, y, boxWidth, boxHeight, fill, , wordings, isPiece] of boxes) {
      const [left, top, w, h] = [screenX(x), screenY(y + boxHeight), boxWidth * view.zoom, boxHeight * view.zoom];
      if (isHidden(left, top, left + w, top + h)) continue;
      pen.box(left, top, w, h, fill, Math.min(w, h) > 2);
      shown.push({ wordings, isPiece, frame: [left + w / 2, top + h / 2, w, h] });
    }
    return shown;
  }

  // A number that does not fit overhangs its piece, wherever along it there is room.
  function labelBoxes(shown) {
    const cramped = shown.filter(({ wordings, isPiece, frame }) => !labelBox(wordings, ...frame) && isPiece);
    if (cramped.length > MOST_CRAMPED_NUMBERS) return;
    for (const { wordings, frame: [x, y, w, h] } of cramped) {
      const spots = [0, -0.2, 0.2, -0.4, 0.4].map((share) => (w > h ? [x + share * w, y] : [x, y + share * h]));
      findRoom(wordings.at(-1), { size: FONT_SIZES.at(-1) }, () => spots, true)();
    }
  }

  // Gives the segments that are in view.
  function paintLine({ x, y, stroke }, thickness) {
    const ends = [];
    for (let i = 1; i < x.length; i++) {
      const segment = [screenX(x[i - 1]), screenY(y[i - 1]), screenX(x[i]), screenY(y[i])];
      if (!isHidden(...segment)) ends.push(segment);
    }
    for (let start = 0; start < ends.length; start += SEGMENTS_PER_STROKE) {
      pen.segments(ends.slice(start, start + SEGMENTS_PER_STROKE), stroke, thickness);
    }
    return ends;
  }

  // One on the longest segment of each stretch, unless that is too short to bear it.
  function paintArrowheads(ends, color) {
    const length = ([x1, y1, x2, y2]) => Math.hypot(x2 - x1, y2 - y1);
    const stretch = Math.ceil(ends.length / ARROWS_PER_LINE);
    const longest = [];
    for (let start = 0; start < ends.length; start += stretch) {
      longest.push(ends.slice(start, start + stretch).reduce((one, other) => (length(other) > length(one) ? other : one)));
    }
    const enough = Math.min(4 * ARROW_SIZE, 0.5 * Math.max(...longest.map(length)));
    for (const segment of longest.filter((each) => length(each) > enough)) {
      const [x1, y1, x2, y2] = segment;
      const [dx, dy] = [x2 - x1, y2 - y1].map((side) => (ARROW_SIZE * side) / length(segment));
      const corner = (ahead, aside) => [(x1 + x2) / 2 + ahead * dx - aside * dy, (y1 + y2) / 2 + ahead * dy + aside * dx];
      pen.triangle([corner(1, 0), corner(-1, 0.8), corner(-1, -0.8)], color);
    }
  }

  const radius = Math.min(3.5, (0.12 * view.zoom * Math.max(width, height)) / Math.sqrt(dots.length) || 3.5);
  const shownBoxes = paintBoxes();
  const segments = lines.map((line) => paintLine(line, Math.max(1, radius / 2)));
  const shownDots = radius > 0.8 || lines.length === 0 ? inView(dots) : [];
  shownDots.forEach(([x, y]) => pen.disc(x, y, Math.max(0.8, radius), '#1d2330'));
  lines.forEach((line, index) => line.directed && paintArrowheads(segments[index], line.stroke));
  labelBoxes(shownBoxes);

  // Landmarks choose their room before the dots, and are written over them.
  const marks = inView(landmarks);
  marks.forEach(([x, y]) => taken.push([x, y, 10, 10]));
  const writers = marks.map(([x, y, label]) => findRoom(label, { size: 12, bold: true, color: LANDMARK }, around(x, y, 7), true));
  const labelArea = () => shownDots.reduce((sum, dot) => sum + DOT_FONT_SIZE * textWidth(dot[2], DOT_FONT_SIZE), 0);
  if (shownDots.length <= MOST_LABELED_DOTS && labelArea() <= MOST_COVERED * view.width * view.height) {
    const named = shownDots.filter(([x, y]) => !marks.some((mark) => mark[0] === x && mark[1] === y));
    named.forEach(([x, y, label]) => findRoom(label, { size: DOT_FONT_SIZE }, around(x, y, 6), false)());
  }
  marks.forEach(([x, y]) => pen.disc(x, y, 5.5, LANDMARK));
  writers.forEach((write) => write());
}
