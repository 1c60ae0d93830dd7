// Large files and long comments.
import { Matrix, matrix } from 'conformable';
import { readMatrixMarket, writeMatrixMarket, writeMatrixMarketChunks } from 'conformable/io';
import { describe, expect, it } from 'vitest';
import { DTYPES, seeded } from '../support/random.js';
import { expectSame, hardMatrix } from './support.js';

describe('chunks', () => {
  it.each(DTYPES)('are the UTF-8 of the text, in whole lines, for %s', (dtype) => {
    for (const m of [hardMatrix(seeded(5), 91, 100, dtype).rows(1, 90), Matrix.zeros(0, 3, dtype)]) {
      for (const format of ['array', 'coordinate']) {
        const options = { format, comment: 'é − 𝑥 \ud800' };
        const chunks = [...writeMatrixMarketChunks(m, options)];
        expect(Buffer.concat(chunks).equals(Buffer.from(writeMatrixMarket(m, options)))).toBe(true);
        expect(chunks.every((chunk) => chunk.at(-1) === 10 && chunk.buffer.byteLength === chunk.length)).toBe(true);
        expectSame(readMatrixMarket(Buffer.concat(chunks), { dtype }), m);
      }
    }
  });

  it('refuse bad arguments before the first is asked for', () => {
    expect(() => writeMatrixMarketChunks(matrix([[1]]), { symmetry: 'skew-symmetric' })).toThrow(
      'writeMatrixMarketChunks: the matrix is not skew-symmetric',
    );
  });

  it('do not end quietly if the matrix is transferred or no longer fits the size line', () => {
    const m = Matrix.zeros(100, 100);
    const sparse = writeMatrixMarketChunks(m, { format: 'coordinate' });
    m.set(0, 0, 1);
    expect(() => [...sparse]).toThrow('the matrix changed while it was written');

    const dense = writeMatrixMarketChunks(m);
    dense.next();
    dense.next();
    structuredClone(m.asSlice(), { transfer: [m.asSlice().buffer] });
    expect(() => dense.next()).toThrow('transferred');
  });
});

it('a text too long for a string is refused, with the way out', () => {
  const m = Matrix.zeros(5400, 5400, 'f32');
  m.fill(-0.1);
  for (const format of ['array', 'coordinate']) {
    expect(() => writeMatrixMarket(m, { format })).toThrow(
      new RangeError(
        'writeMatrixMarket: the text of 5400×5400 is too long for a string; use writeMatrixMarketChunks()',
      ),
    );
  }
});

it.each([
  ['words', 'Measured on the rig. '.repeat(200).trim(), ' '],
  ['one word', 'x'.repeat(5000), ''],
  ['wide characters', 'é−𝑥'.repeat(500), ''],
])('a long comment of %s keeps to 1,024 bytes a line, and loses nothing', (_, comment, joint) => {
  const lines = Buffer.from(writeMatrixMarket(matrix([[1]]), { comment }))
    .toString()
    .split('\n')
    .slice(1, -3);
  expect(Math.max(...lines.map((line) => Buffer.byteLength(`${line}\r\n`)))).toBeLessThanOrEqual(1024);
  expect(lines.map((line) => line.slice('% '.length)).join(joint)).toBe(comment);
});
