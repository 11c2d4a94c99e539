// Picks an instance in a benchmark's report, and posts what it saw.
const faults = [];
addEventListener('error', (event) => faults.push(event.message));
addEventListener('load', () => {
  const choice = document.querySelector('#instance');
  choice.selectedIndex = 2;
  // A first moment just under a power of ten is the hardest for a logarithmic axis.
  const { seconds } = data.charts[2];
  data.charts[2].seconds = seconds.map((moment) => (0.0097 * moment) / seconds[0]);
  choice.dispatchEvent(new Event('change'));
  setTimeout(() => {
    const canvas = document.querySelector('#chart canvas');
    const pixels = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    const secondCurve = 0xff7766ee;
    const seen = {
      faults,
      chart: pixels.filter((pixel) => pixel === secondCurve).length,
      choices: [...choice.options].map((option) => option.text),
      images: document.images.length,
      legend: document.querySelector('.u-legend').innerText,
      text: document.body.innerText,
    };
    parent.postMessage(JSON.stringify(seen), '*');
  }, 100);
});
