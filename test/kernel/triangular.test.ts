import { describe, expect, it } from 'vitest';
import { withScratch } from '../../src/kernel/machine/arena.js';
import { clearBelow, clone, norm } from '../../src/kernel/blas/entries.js';
import { addProduct } from '../../src/kernel/blas/product/product.js';
import { divideEntries, solveTriangular } from '../../src/kernel/blas/triangular/solve.js';
import { zeros } from '../../src/kernel/machine/block.js';
import { onBothBackends } from '../support/backends.js';
import { seeded } from '../support/random.js';

function filled(rows, cols, width, isAdjoint, entry) {
  const block = isAdjoint ? zeros(cols, rows, width).adjoint() : zeros(rows, cols, width);
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) block.set(i, j, entry(i, j), entry(i, j));
  return block;
}

/** The relative residual and the solution. All that the solve must not read is NaN. */
function solved(n, count, width, triangle, diagonal, layouts) {
  const random = seeded(n);
  const isUnread = (i, j) => (i === j ? diagonal === 'unit' : i < j === (triangle === 'lower'));
  const t = filled(n, n, width, layouts & 1, (i, j) => (isUnread(i, j) ? NaN : +(i === j) + random() / n));
  const x = filled(n, count, width, layouts & 2, random);
  const residual = clone(x);
  const size = norm(x);
  solveTriangular(t, triangle, diagonal, x);
  clearBelow(triangle === 'upper' ? t : t.transpose());
  for (let k = 0; k < n && diagonal === 'unit'; k++) t.set(k, k, 1);
  addProduct(residual, -1, t, x);
  return [
    norm(residual) / (size || 1),
    ...Array.from({ length: n * count }, (_, k) => x.abs(k % n, Math.floor(k / n))),
  ];
}

describe.each([1, 2])('solveTriangular with entries of width %i', (width) => {
  it.each(['lower unit', 'lower stored', 'upper unit', 'upper stored'])(
    'solves a %s triangle in every layout',
    (kind) => {
      const solveAll = () =>
        [0, 1, 2, 8, 9, 21].flatMap((n) =>
          [1, 2, 5].flatMap((count) =>
            [0, 1, 2, 3].map((layouts) => withScratch(() => solved(n, count, width, ...kind.split(' '), layouts))),
          ),
        );
      const [simd, js] = onBothBackends(solveAll);
      expect(simd).toEqual(js);
      for (const [residual] of simd) expect(residual).toBeLessThan(2e-15);
    },
  );
});

it.each([2 ** 1023, 2 ** -1070])('divideEntries divides complex numbers of size %d', (size) => {
  withScratch(() => {
    const b = zeros(1, 1, 2).conjugate();
    b.set(0, 0, size, -size);
    divideEntries(b, size, size);
    expect([b.re(0, 0) + 0, b.im(0, 0)]).toEqual([0, -1]);
  });
});
