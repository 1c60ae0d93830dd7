import { describe, expect, it } from 'vitest';
import { withScratch } from '../../src/kernel/machine/arena.js';
import { addProduct } from '../../src/kernel/blas/product/product.js';
import { zeros } from '../../src/kernel/machine/block.js';
import { onBothBackends } from '../support/backends.js';
import { seeded } from '../support/random.js';

const LAYOUTS = ['plain', 'conjugate', 'transpose', 'adjoint'];

/** A random view inside a frame of NaN, which shows any read or write beyond it. */
function framed(random, rows, cols, width, layout) {
  const flipped = layout === 'transpose' || layout === 'adjoint';
  const stored = flipped ? zeros(cols + 2, rows + 2, width) : zeros(rows + 2, cols + 2, width);
  const frame = layout === 'plain' ? stored : stored[layout]();
  for (let j = 0; j < frame.cols; j++) for (let i = 0; i < frame.rows; i++) frame.set(i, j, NaN, NaN);
  const view = frame.part(1, 1, rows, cols);
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) view.set(i, j, random() - 0.5, random() - 0.5);
  return { frame, view };
}

function entriesOf(block) {
  const entries = [];
  for (let j = 0; j < block.cols; j++)
    for (let i = 0; i < block.rows; i++) entries.push(block.re(i, j), block.im(i, j));
  return entries;
}

function naiveUpdate(c, alpha, a, b) {
  const expected = entriesOf(c);
  for (let j = 0, at = 0; j < c.cols; j++) {
    for (let i = 0; i < c.rows; i++, at += 2) {
      for (let k = 0; k < a.cols; k++) {
        expected[at] += alpha * (a.re(i, k) * b.re(k, j) - a.im(i, k) * b.im(k, j));
        expected[at + 1] += alpha * (a.re(i, k) * b.im(k, j) + a.im(i, k) * b.re(k, j));
      }
    }
  }
  return expected;
}

describe.each([1, 2])('addProduct at width %i', (width) => {
  // prettier-ignore
  const shapes = [[0, 2, 2], [2, 0, 2], [1, 1, 1], [1, 7, 1], [5, 1, 1], [1, 1, 5], [5, 1, 6], [7, 9, 1], [1, 6, 9], [4, 4, 4], [9, 5, 7], [3, 259, 2], [131, 3, 5]];

  it.each(shapes)('adds %i×%i by %i columns in every layout, to the same bits on both back ends', (m, k, n) => {
    for (let choice = 0; choice < 64; choice++) {
      const [simd, js] = onBothBackends(() =>
        withScratch(() => {
          const random = seeded(choice);
          const a = framed(random, m, k, width, LAYOUTS[choice & 3]).view;
          const b = framed(random, k, n, width, LAYOUTS[(choice >> 2) & 3]).view;
          const { view: c, frame } = framed(random, m, n, width, LAYOUTS[choice >> 4]);
          const expected = naiveUpdate(c, -0.75, a, b);
          addProduct(c, -0.75, a, b);
          const actual = entriesOf(c);
          expect(Math.max(0, ...actual.map((x, at) => Math.abs(x - expected[at])))).toBeLessThan(1e-13);
          expect(entriesOf(frame).filter(Number.isNaN)).toHaveLength(width * (2 * m + 2 * n + 4));
          return actual;
        }),
      );
      expect(simd).toEqual(js);
    }
  });
});
