// Uses a report as a reader would, and leaves what it saw as the only content of the page.
addEventListener('load', () => setTimeout(() => {
  const canvas = document.querySelector('.viewer canvas');
  const tooltip = document.querySelector('.viewer output');
  const frame = canvas.getBoundingClientRect();
  const middle = { clientX: frame.left + frame.width / 2, clientY: frame.top + frame.height / 2 };
  const ink = (picture) =>
    picture.getContext('2d').getImageData(0, 0, picture.width, picture.height).data.filter((byte) => byte).length;

  const seen = { title: document.querySelector('h1').textContent, text: document.body.innerText };
  seen.fitted = ink(canvas);
  canvas.dispatchEvent(new PointerEvent('pointermove', middle));
  seen.hover = tooltip.hidden ? '' : tooltip.textContent;
  canvas.dispatchEvent(new WheelEvent('wheel', { ...middle, deltaY: -700 }));
  seen.zoomed = ink(canvas);
  document.querySelector('[data-zoom="0"]').click();
  seen.refitted = ink(canvas);
  seen.chart = ink(document.querySelector('#chart canvas'));
  seen.legend = document.querySelector('.u-legend').innerText;
  seen.images = document.images.length;
  seen.faults = faults;
  document.documentElement.textContent = 'SEEN:' + encodeURIComponent(JSON.stringify(seen)) + ':SEEN';
}, 100));

const faults = [];
addEventListener('error', (event) => faults.push(event.message));
addEventListener('securitypolicyviolation', (event) => faults.push('asked for ' + event.blockedURI));
