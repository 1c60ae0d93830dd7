import { Matrix, matrix, qr } from 'conformable';
import { expect, it } from 'vitest';
import { randomMatrix, seeded } from '../../support/random.js';

const SIZES = [1, 2, 3, 12, 13];

it.each(SIZES.flatMap((m) => SIZES.map((n) => [m, n])))('factorizes %i×%i as the complex route does', (m, n) => {
  const a = randomMatrix(seeded(m + 20 * n), m, n);
  const b = randomMatrix(seeded(1), m, 2);
  for (const full of [false, true]) {
    const [real, complex] = [qr(a, { full }), qr(a.cast('c128'), { full })];
    for (const name of ['q', 'r']) expect(real[name].cast('c128').sub(complex[name]).norm()).toBeLessThan(1e-13);
    expect(real.solve(b).cast('c128').sub(complex.solve(b)).norm()).toBeLessThan(1e-10);
  }
});

it.each([1e-150, 1e-200, 5e-324])('keeps Q orthogonal when all that is left of a column is %d', (tiny) => {
  const { q, r } = qr(
    matrix([
      [1, 1],
      [0, tiny],
      [0, tiny],
    ]),
  );
  expect(q.trMul(q).sub(Matrix.identity(2)).norm()).toBeLessThan(1e-15);
  expect(Math.abs(r.get(1, 1))).toBeGreaterThanOrEqual(tiny);
});
