'use strict';

// Two pens with the same methods, in pixels with y downward. Texts are centered on their point.
const measurer = document.createElement('canvas').getContext('2d');
const fontOf = (size, bold) => `${bold ? 'bold ' : ''}${size}px sans-serif`;

function textWidth(text, size, bold = false) {
  measurer.font = fontOf(size, bold);
  return measurer.measureText(text).width;
}

// Stays sharp on paper, and its labels can be searched for.
function vectorPen() {
  const create = (tag) => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const element = create('svg');
  const add = (tag, attributes) => {
    const shape = element.appendChild(create(tag));
    Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, value));
    return shape;
  };
  return {
    element,
    clear: () => element.replaceChildren(),
    box: (x, y, width, height, fill, outlined) =>
      add('rect', { x, y, width, height, fill, stroke: outlined ? '#444' : 'none', 'stroke-width': 0.6 }),
    disc: (cx, cy, r, fill) => add('circle', { cx, cy, r, fill }),
    triangle: (corners, fill) => add('polygon', { points: corners.join(' '), fill }),
    segments: (ends, stroke, thickness) =>
      add('path', { d: ends.map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`).join(''), stroke, 'stroke-width': thickness }),
    text(text, x, y, { size, color = '#111', upright, bold, halo }) {
      const label = add('text', {
        'text-anchor': 'middle',
        'dominant-baseline': 'central',
        transform: `translate(${x} ${y}) rotate(${upright ? -90 : 0})`,
        fill: color,
        ...(halo && { stroke: 'white', 'stroke-width': 3, 'stroke-linejoin': 'round', 'paint-order': 'stroke' }),
      });
      label.style.font = fontOf(size, bold);
      label.textContent = text;
    },
  };
}

// For large drawings, since a document with an element for each of 100,000 cities would stall.
function rasterPen() {
  const element = document.createElement('canvas');
  const ink = element.getContext('2d');
  return {
    element,
    clear(width, height, sharpness) {
      element.width = width * sharpness;
      element.height = height * sharpness;
      ink.scale(sharpness, sharpness);
    },
    box(x, y, width, height, fill, outlined) {
      Object.assign(ink, { fillStyle: fill, strokeStyle: '#444', lineWidth: 0.6 });
      ink.fillRect(x, y, width, height);
      if (outlined) ink.strokeRect(x, y, width, height);
    },
    disc(x, y, radius, fill) {
      ink.fillStyle = fill;
      if (radius < 2) return ink.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      ink.beginPath();
      ink.arc(x, y, radius, 0, 2 * Math.PI);
      ink.fill();
    },
    triangle(corners, fill) {
      ink.fillStyle = fill;
      ink.beginPath();
      corners.forEach((corner) => ink.lineTo(...corner));
      ink.fill();
    },
    segments(ends, stroke, thickness) {
      Object.assign(ink, { strokeStyle: stroke, lineWidth: thickness });
      ink.beginPath();
      for (const [x1, y1, x2, y2] of ends) {
        ink.moveTo(x1, y1);
        ink.lineTo(x2, y2);
      }
      ink.stroke();
    },
    text(text, x, y, { size, color = '#111', upright, bold, halo }) {
      ink.save();
      Object.assign(ink, { font: fontOf(size, bold), textAlign: 'center', textBaseline: 'middle' });
      Object.assign(ink, { fillStyle: color, strokeStyle: 'white', lineWidth: 3, lineJoin: 'round' });
      ink.translate(x, y);
      ink.rotate(upright ? -Math.PI / 2 : 0);
      if (halo) ink.strokeText(text, 0, 0);
      ink.fillText(text, 0, 0);
      ink.restore();
    },
  };
}
