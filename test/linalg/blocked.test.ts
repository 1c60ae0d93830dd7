// The paths that large Schur and QZ problems take: panels, chains of bulges, and eigenvectors by panels of rows.
import { cholesky, eigen, eigenvalues, generalizedEigen, Matrix, matrix, qz, schur } from 'conformable';
import { describe, expect, it } from 'vitest';
import { blocking } from '../../src/kernel/spectral/schur/blocking.js';
import { onBothBackends } from '../support/backends.js';
import { randomMatrix, seeded } from '../support/random.js';
import { expectEigenpairs } from './fallbacks/support.js';
import { smallBlocks, withBlocking } from './support/blocks.js';
import { KINDS } from './support/generators.js';
import { loadChecks, makeProblem, runCheck, THRESHOLD } from './support/problem.js';

const checks = await loadChecks();
const LARGE = blocking.tapeFrom + 10;

function expectQz(a, b) {
  const { q, s, t, z } = qz(a, b);
  const tolerance = 30 * a.nrows * Number.EPSILON;
  expect(q.mul(s).sub(a.mul(z)).norm()).toBeLessThan(tolerance * a.norm());
  expect(q.mul(t).sub(b.mul(z)).norm()).toBeLessThan(tolerance * b.norm());
  return [...t.diagonal()];
}

describe('with small blocks', () => {
  it.each(['schur', 'eigen', 'qz', 'generalizedEigen', 'structured eigenproblems', 'generalizedEigen in units'])(
    '%s holds on every kind of matrix, in every type',
    (name) => {
      for (let seed = 0; seed < 8 * KINDS.length; seed++) {
        const problem = makeProblem(seed, [3, 5, 8, 9, 12, 17, 22]);
        for (const [what, ratio] of withBlocking(smallBlocks(seed), () => runCheck(checks[name], problem))) {
          expect(ratio, `${what}, ${problem.label}`).toBeLessThanOrEqual(THRESHOLD);
        }
      }
    },
  );

  it('pivots a singular B, without which this infinite eigenvalue comes out large and finite', () => {
    const a = matrix([
      [1, 2, 4, -4],
      [-4, 4, -1, 0],
      [-1, 3, -1, -3],
      [2, 3, -1, -4],
    ]);
    const b = matrix([
      [1, 10, 7, 6],
      [-10, -7, -20, -1],
      [1, 2, 21, -6],
      [-15, -10, -17, -6],
    ]);
    expect(withBlocking({ tapeFrom: 2 }, () => expectQz(a, b))).toContain(0);
  });

  it.each(['f64', 'c128'])('%s has the same bits on both back ends, with and without vectors', (dtype) => {
    for (let seed = 0; seed < 22; seed++) {
      const random = seeded(seed);
      // The zeros split the pencil into three blocks, and leave entries above them.
      const split = (m) => m.map((x, i, j) => (seed % 2 && Math.floor(i / 13) > Math.floor(j / 13) ? 0 : x));
      const [a, b] = [0, 1].map(() => split(randomMatrix(random, 37, 37, dtype)));
      withBlocking(smallBlocks(seed), () => {
        const [simd, js] = onBothBackends(() => [{ ...qz(a, b) }, { ...eigen(a) }]);
        for (const name of ['q', 's', 't', 'z', 'eigenvectors'])
          expect(js[0][name].asSlice()).toEqual(simd[0][name].asSlice());
        expect(js[1].leftEigenvectors.asSlice()).toEqual(simd[1].leftEigenvectors.asSlice());
        expect(eigenvalues(a, b)).toEqualMatrix(simd[0].eigenvalues);
        expect(eigenvalues(a)).toEqualMatrix(simd[1].eigenvalues);
        expectQz(a, b);
      });
    }
  });
});

describe('at full size', () => {
  it('gives every infinite eigenvalue a β of 0', () => {
    const random = seeded(1);
    const left = randomMatrix(random, LARGE, 180);
    const b = left.mul(randomMatrix(random, 180, LARGE));
    expect(expectQz(randomMatrix(random, LARGE, LARGE), b).filter((beta) => beta === 0)).toHaveLength(LARGE - 180);
  });

  it('pivots a graded pencil, which keeps the digits of its small eigenvalues', () => {
    const random = seeded(1);
    const noise = randomMatrix(random, LARGE, LARGE);
    const definite = noise.add(noise.transpose()).add(Matrix.identity(LARGE).scale(80));
    const unit = (k) => 2 ** ((k - LARGE) / 16);
    const a = definite.map((x, i, j) => x * unit(i) * unit(j));
    const b = randomMatrix(random, LARGE, LARGE).scale(0.01).add(Matrix.identity(LARGE));
    const logs = [...qz(a, b).eigenvalues].map((value) => Math.log(value.abs()));
    const wanted = cholesky(a).logDeterminant() - Math.log(b.determinant());
    expect(Math.abs(logs.reduce((sum, x) => sum + x) - wanted)).toBeLessThan(3e-9);
  });

  it('reduces a large block of a split pencil', () => {
    const random = seeded(2);
    const block = (k) => (k < 5 ? 0 : k < LARGE + 5 ? 1 : 2);
    const make = () => randomMatrix(random, LARGE + 9, LARGE + 9).map((x, i, j) => (block(i) > block(j) ? 0 : x));
    expect(expectQz(make(), make())).not.toContain(0);
  });

  it('starts no bulge that would collapse in a graded matrix', () => {
    const random = seeded(3);
    const a = Matrix.fromFn(LARGE, LARGE, (i, j) => (i > j + 1 ? 0 : (random() - 0.5) * 2 ** (-1.5 * (i + j))));
    // It takes 239 sweeps, and 271 if every bulge is started.
    const { q, t } = schur(a, { maxIterations: 255 });
    expect(q.mul(t).sub(a.mul(q)).norm()).toBeLessThan(1e-13 * a.norm());
  });

  it('gives up chains while the shifts of a cyclic matrix are useless', () => {
    const a = Matrix.fromFn(LARGE, LARGE, (i, j) => +(i === (j + 1) % LARGE));
    // It takes 315 sweeps, and 379 with chains all the way to the exceptional shift.
    for (const value of schur(a, { maxIterations: 345 }).eigenvalues) expect(value.abs()).toBeCloseTo(1, 13);
  });

  it.each(['f64', 'c128'])('scales each %s eigenvector by itself, from one panel to the next', (dtype) => {
    // An entry of a vector is up to 10¹⁰ times the one below it, so the long ones would overflow many times over.
    const n = 3 * blocking.panel + 5;
    const a = Matrix.fromFn(n, n, (i, j) => (i === j ? 1 + 1e-10 * i : +(j > i))).cast(dtype);
    const b = Matrix.fromFn(n, n, (i, j) => (i === j ? 1 : j > i ? 0.25 : 0)).cast(dtype);
    expectEigenpairs([a, Matrix.identity(n).cast(dtype).neg()], eigen(a, { balance: false }));
    expectEigenpairs([a, b.neg()], generalizedEigen(a, b, { balance: false }));
  });
});
