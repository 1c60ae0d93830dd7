// How fast Matrix Market files of about 20 MB are read, in processor time. Every number has its full 17 digits.
// The peer is the least that plain JavaScript can do: split the text and call Number, with no checks and no matrix.
import assert from 'node:assert/strict';
import { Matrix } from '../../dist/index.js';
import { readMatrixMarket } from '../../dist/io.js';

const RUNS = 5;

/** The median rate in MB/s. Processor time includes the threads that collect garbage and compile. */
function rateOf(bytes, run) {
  const rates = Array.from({ length: RUNS }, () => {
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return bytes / (user + system);
  });
  return rates.sort((x, y) => x - y)[RUNS >> 1];
}

function sample(format, n) {
  const entries = Matrix.random(n, n, { seed: 1 })
    .map((x) => (x - 0.5) * 1e3)
    .asSlice();
  const place = (k) => (format === 'array' ? '' : `${(k % n) + 1} ${Math.floor(k / n) + 1} `);
  const lines = Array.from(entries, (x, k) => `${place(k)}${x.toExponential(16)}\n`);
  const sizes = format === 'array' ? `${n} ${n}` : `${n} ${n} ${n * n}`;
  return { entries, text: `%%MatrixMarket matrix ${format} real general\n${sizes}\n${lines.join('')}` };
}

export function* files() {
  yield ['Reading Matrix Market', 'Size', 'From bytes', 'From text', '`split` and `Number`'];
  for (const [format, n] of Object.entries({ array: 943, coordinate: 817 })) {
    const { entries, text } = sample(format, n);
    const bytes = Buffer.from(text);
    const rates = [bytes, text].map((source) => {
      assert.deepEqual(readMatrixMarket(source).asSlice(), entries);
      return rateOf(bytes.length, () => readMatrixMarket(source));
    });
    const plain = rateOf(bytes.length, () => text.split(/\s+/).map(Number));
    yield [
      format,
      `${(bytes.length / 1e6).toFixed(0)} MB`,
      ...[...rates, plain].map((rate) => `${rate.toFixed(0)} MB/s`),
    ];
  }
}
