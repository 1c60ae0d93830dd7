import { complex, Matrix, matrix, SingularMatrixError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../support/backends.js';
import { FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';
import { checkOperation, Naive, range, sumOf } from './harness/index.js';

const FORMS = { solve: (a) => a, trSolve: (a) => a.transpose(), adSolve: (a) => a.adjoint() };
const TRIANGLES = { Lower: (i, j) => i >= j, Upper: (i, j) => i <= j };

/** Substitution, taking the rows in whichever order the zeros allow. */
function substitute(t, b) {
  const isLower = range(t.nrows).every((j) => j === 0 || t.at(0, j).abs() === 0);
  const order = isLower ? range(t.nrows) : range(t.nrows).reverse();
  const columns = range(b.ncols).map((j) => {
    const x = [];
    order.forEach((i, step) => {
      const known = sumOf(step, (k) => t.at(i, order[k]).mul(x[order[k]]));
      x[i] = b.at(i, j).sub(known).div(t.at(i, i));
    });
    return x;
  });
  return new Naive(b.nrows, b.ncols, (i, j) => columns[j][i]);
}

const shapes = ({ m, n }) => [
  [m, m],
  [m, n],
];
const methods = Object.entries(FORMS).flatMap(([prefix, form]) =>
  Object.entries(TRIANGLES).map(([triangle, isUsed]) => [`${prefix}${triangle}Triangular`, form, isUsed]),
);

describe.each(methods)('%s', (name, form, isUsed) => {
  const spec = {
    shapes,
    dtypes: FLOAT_TYPES,
    prepare: ([a, b], { m }) => [a.map((x, i, j) => (i === j ? x.add(m + 2) : x)), b],
    reference: ([a, b]) => substitute(form(a.map((x, i, j) => (isUsed(i, j) ? x : 0))), b),
  };
  checkOperation(name, { ...spec, run: ([a, b]) => a[name](b) });
  checkOperation(`${name}Mut`, { ...spec, writes: 1, run: ([a, b]) => a[`${name}Mut`](b) });

  it.each(['f64', 'c128'])('ignores the other triangle of a large %s system, on both back ends', (dtype) => {
    const random = seeded(2);
    const [full, b] = [randomMatrix(random, 70, 70, dtype), randomMatrix(random, 70, 9, dtype)];
    const filled = (other) =>
      Matrix.fromFn(70, 70, (i, j) => (i === j ? 20 : isUsed(i, j) ? full.get(i, j) : other), dtype);
    const [simd, js] = onBothBackends(() => filled(NaN)[name](b));
    expect(simd.toArray()).toEqual(js.toArray());
    expect(form(filled(0)).mul(simd).sub(b).norm()).toBeLessThan(1e-15 * b.norm());
  });

  it('names the first zero on the diagonal, and leaves b alone', () => {
    const a = Matrix.fromFn(4, 4, (i, j) => (i === j && i % 2 === 1 ? 0 : 1));
    const b = vector([1, 2, 3, 4]);
    for (const op of [name, `${name}Mut`]) {
      expect(() => a[op](b)).toThrow(SingularMatrixError);
      expect(() => a[op](b)).toThrow(
        expect.objectContaining({ pivot: 1, message: `${op}: the matrix is singular at pivot 1` }),
      );
    }
    expect(b.toArray().flat()).toEqual([1, 2, 3, 4]);
  });

  it('divides by a diagonal entry that is subnormal, or has no real part', () => {
    const quotient = (b, pivot) => vector([pivot])[name](vector([b]));
    expect(quotient(2e-320, 1e-320).get(0, 0)).toBe(2);
    const x = quotient(4, complex(0, 2)).get(0, 0);
    expect(x.im).toBe(name.startsWith('ad') ? 2 : -2);
  });
});

describe('solveLowerTriangularWithDiagMut', () => {
  checkOperation('solveLowerTriangularWithDiagMut', {
    shapes,
    dtypes: FLOAT_TYPES,
    mixed: false,
    writes: 1,
    prepare: ([a, b], { m }) => [a.scale(0.1 / m), b],
    run: ([a, b], { alpha }) => a.solveLowerTriangularWithDiagMut(b, alpha),
    reference: ([a, b], { alpha }) =>
      substitute(
        a.map((x, i, j) => (i > j ? x : i === j ? alpha : 0)),
        b,
      ),
  });

  const a = matrix([
    [0, NaN],
    [3, NaN],
  ]);

  it('never reads the diagonal', () => {
    const b = vector([complex(2, 4), 5]);
    a.solveLowerTriangularWithDiagMut(b, 2);
    expect(b.toArray().flat()).toEqual([complex(1, 2), complex(1, -3)]);
  });

  it('refuses a diag that is zero or missing, and leaves b alone', () => {
    const b = vector([2, 5]);
    expect(() => a.solveLowerTriangularWithDiagMut(b, 0)).toThrow(SingularMatrixError);
    expect(() => a.solveLowerTriangularWithDiagMut(b)).toThrow('undefined is not a number');
    expect(b.toArray().flat()).toEqual([2, 5]);
  });
});
