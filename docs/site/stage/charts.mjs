// Draws the benchmark's saved tables as bars that go left for a loss and right for a win.

/** The tables whose ratio is a rival's time over ours. In the others a ratio means something else. */
const CHARTED = ['programs', 'calls', 'thin', 'large', 'sparse', 'geometry'];

const cellsOf = (line) =>
  line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());
const htmlOf = (cell) =>
  cell
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/`(.*?)`/g, '<code>$1</code>');

/** The rows that have a ratio. The rival is named in a column of its own, in "Ratio to …", or in the heading before. */
function resultsOf(table) {
  const [head, , ...rows] = table.match(/^\|.*/gm).map(cellsOf);
  const ratio = head.findIndex((title) => title.startsWith('Ratio'));
  const rival = head.findIndex((title) => /rival|peer/i.test(title));
  return rows
    .map((row) => ({
      work: row[0],
      rival: row[rival] ?? head[ratio].split(' to ')[1] ?? head[ratio - 1],
      text: row[ratio],
      ratio: parseFloat(row[ratio]),
    }))
    .filter(({ ratio }) => ratio > 0);
}

/** The scale is logarithmic, so twice as slow is as long a bar as twice as fast. */
function chartOf(results) {
  const longest = Math.max(...results.map(({ ratio }) => Math.abs(Math.log(ratio))), Math.LN2);
  const rows = results.map(({ work, rival, text, ratio }) => {
    const length = (Math.abs(Math.log(ratio)) / longest).toFixed(3);
    const bar = `<span class="${ratio < 1 ? 'loss' : 'win'}" style="--length: ${length}">${text}</span>`;
    return `<div><span>${htmlOf(work)} <small>vs ${htmlOf(rival)}</small></span><span class="track">${bar}</span></div>`;
  });
  return [
    '<figure class="chart">',
    '<div class="legend"><span></span><span class="track"><span>← slower</span><span>faster →</span></span></div>',
    ...rows,
    "<figcaption>The rival's time over ours, on a logarithmic scale. The line is 1×.</figcaption>",
    '</figure>',
  ].join('\n');
}

export function withCharts(page) {
  for (const name of CHARTED) {
    const [marked] = new RegExp(`<!-- bench: ${name} -->.*?<!-- /bench -->`, 's').exec(page) ?? [];
    const results = marked ? resultsOf(marked) : [];
    if (results.length === 0) throw new Error(`docs/performance.md has no ratios under <!-- bench: ${name} -->`);
    page = page.replace(marked, () => `${chartOf(results)}\n\n${marked}`);
  }
  return page;
}
