// Uses a report as a reader would, and posts what it saw.
addEventListener('load', () => setTimeout(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const ink = (picture) => picture.getContext
    ? picture.getContext('2d').getImageData(0, 0, picture.width, picture.height).data.filter((byte) => byte).length
    : picture.innerHTML;

  const seen = { title: document.querySelector('h1').textContent, text: document.body.innerText };
  seen.labels = all('.viewer text').map((label) => label.textContent);
  seen.arrowheads = all('.viewer polygon').length;
  seen.rows = all('#answer tbody tr').map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));
  seen.tooWide = all('html, section, table, .list > div')
    .filter((each) => each.scrollWidth > each.clientWidth + 1 || each.getBoundingClientRect().right > innerWidth)
    .map((each) => each.innerText.slice(0, 40));

  const viewer = document.querySelector('.viewer');
  if (viewer) {
    const [picture, tooltip] = viewer.children;
    const frame = picture.getBoundingClientRect();
    const middle = { clientX: frame.left + frame.width / 2, clientY: frame.top + frame.height / 2 };
    const fitted = ink(picture);
    viewer.dispatchEvent(new PointerEvent('pointermove', middle));
    seen.hover = tooltip.hidden ? '' : tooltip.textContent;
    viewer.dispatchEvent(new WheelEvent('wheel', { ...middle, deltaY: -700, ctrlKey: true }));
    const zoomed = ink(picture);
    document.querySelector('[data-zoom="0"]').click();
    if (!fitted || zoomed === fitted) faults.push('the picture is blank, or does not zoom');
    seen.refits = ink(picture) === fitted;
  }
  seen.chart = ink(document.querySelector('#chart canvas'));
  seen.legend = document.querySelector('.u-legend').innerText;
  seen.images = document.images.length;
  seen.faults = faults;
  parent.postMessage(JSON.stringify(seen), '*');
}, 100));

const faults = [];
addEventListener('error', (event) => faults.push(event.message));
addEventListener('securitypolicyviolation', (event) => faults.push('asked for ' + event.blockedURI));
