import { complex, eigenvalues, Matrix, polynomialEigen, singularValues, symmetricEigenvalues } from 'conformable';
import {
  partialEigen,
  partialPolynomialEigen,
  partialSvd,
  partialSymmetricEigen,
  SparseMatrix,
} from 'conformable/sparse';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../support/backends.js';
import { randomMatrix, seeded } from '../support/random.js';
import {
  assembled,
  band,
  beam,
  diagonal,
  expectValues,
  fixedLine,
  fixedSpectrum,
  freeLine,
  freeSpectrum,
  from,
  gridOf,
  gridSpectrum,
  network,
  range,
  saddle,
  units,
} from './structures.js';

const { identity } = SparseMatrix;
const moduli = (values) => [...values].map((z) => z.abs());
const ascending = (values) => [...values].sort((x, y) => x - y);
const nearest = (values, near, count) => ascending(values.map((x) => Math.abs(x - near))).slice(0, count);

/** The eigenvalues of a Hermitian pair, once its vectors have been checked. */
function modes(a, count, options = {}) {
  const { eigenvalues: values, eigenvectors: v } = partialSymmetricEigen(a, count, options);
  const b = options.b ?? identity(a.nrows);
  expect(v.adMul(b.mul(v))).toEqualMatrix(Matrix.identity(count), { comp: 'abs', tol: 1e-11 });
  const residuals = a.mul(v).sub(b.mul(v).mul(Matrix.fromDiagonal(values)));
  for (let k = 0; k < count; k++) {
    const terms = (a.norm() + Math.abs(values.get(k)) * b.norm()) * v.column(k).norm();
    expect(residuals.column(k).norm()).toBeLessThanOrEqual(1e-12 * terms);
  }
  return [...values];
}

/** The eigenvalues of a polynomial, once its vectors have been checked. */
function roots(coefficients, count, options) {
  const { eigenvalues: values, eigenvectors: v } = partialPolynomialEigen(coefficients, count, options);
  [...values].forEach((value, k) => {
    const images = coefficients.map((a) => a.mul(v.column(k)));
    const terms = coefficients.reduceRight((sum, a) => sum * value.abs() + a.norm(), 0);
    expect(v.column(k).norm()).toBeCloseTo(1, 13);
    if (value.isFinite())
      expect(images.reduceRight((sum, x) => sum.scale(value).add(x)).norm()).toBeLessThan(1e-12 * terms);
  });
  return [...values];
}

describe('partialSymmetricEigen', () => {
  const cube = gridOf(...range(3, () => fixedLine(11)));
  const cubeSpectrum = gridSpectrum(...range(3, () => fixedSpectrum(11)));

  it('finds the sixfold eigenvalues of a cube, at either end and inside', () => {
    expectValues(modes(cube, 17, { near: 0 }), cubeSpectrum.slice(0, 17), 1e-12);
    expectValues(modes(cube, 17), cubeSpectrum.slice(-17).reverse(), 1e-12);
    const inside = modes(cube, 13, { near: 2.5 }).map((value) => Math.abs(value - 2.5));
    expectValues(inside, nearest(cubeSpectrum, 2.5, 13), 1e-10);
  });

  it('finds every copy where rounding cannot bring one in', () => {
    const values = range(300, (k) => (k % 60 === 0 ? 100 : k % 60 === 1 ? 99 : k % 60));
    expectValues(modes(diagonal(values), 7), [100, 100, 100, 100, 100, 99, 99], 1e-13);
    expectValues(
      modes(identity(8).kronecker(fixedLine(40)), 9, { near: 0 }),
      range(9, (k) => fixedSpectrum(40)[k >> 3]),
      1e-11,
    );
  });

  it.each([undefined, 0, 1, 3])('takes a multiple of the identity, and zero, near %s', (near) => {
    expectValues(
      modes(identity(100), 12, { near }),
      range(12, () => 1),
      1e-13,
    );
    expectValues(partialSymmetricEigen(identity(100).scale(0), 3, { near }).eigenvalues, [0, 0, 0], 1e-13, 1);
  });

  it.each([0, 1e-17, 1e-13, -1e-9, 1e-5])('takes a free structure near %s', (near) => {
    const plate = gridOf(freeLine(30), freeLine(30)).scale(0.1);
    const exact = gridSpectrum(freeSpectrum(30), freeSpectrum(30)).map((x) => 0.1 * x);
    expectValues(modes(plate, 8, { near }), exact.slice(0, 8), 1e-11, exact[1]);
    expectValues(modes(plate, 1, { near }), [0], 1e-11, exact[1]);
  });

  it('takes a point that is a repeated eigenvalue inside the spectrum', () => {
    const exact = gridSpectrum(fixedSpectrum(20), fixedSpectrum(20));
    for (const [near, count] of [
      [4, 24],
      [4, 5],
      [exact[1], 6],
    ]) {
      const values = modes(gridOf(fixedLine(20), fixedLine(20)), count, { near });
      expectValues(
        values.map((value) => Math.abs(value - near)),
        nearest(exact, near, count),
        1e-12,
        1,
      );
    }
  });

  it('finds the rigid and the bending modes of a beam in SI units', () => {
    const { k, m, spectrum } = beam(200);
    expectValues(modes(k, 5, { b: m, near: 0 }), [0, 0, ...spectrum], 1e-6, spectrum[0]);
    expect(modes(k, 40, { b: m, near: 0 })[2] / spectrum[0]).toBeCloseTo(1, 6);
  });

  it('does not depend on the units of the unknowns', () => {
    const [k, m] = [gridOf(freeLine(15), freeLine(20)), band(300, 1, 4)];
    const d = units(300, 12, 1);
    for (const near of [0, 0.3, undefined]) {
      expectValues(modes(d.mul(k).mul(d), 6, { b: d.mul(m).mul(d), near }), modes(k, 6, { b: m, near }), 1e-10, 1e-3);
    }
  });

  it('is not misled by supports that are springs of 1e20', () => {
    const held = freeLine(502).add(diagonal(range(502, (k) => (k % 501 === 0 ? 1e20 : 0))));
    expectValues(modes(held, 5, { near: 0 }), fixedSpectrum(500).slice(0, 5), 1e-10);
  });

  it('takes a singular mass, whether or not its null vectors are axes', () => {
    // Condensing the massless nodes leaves a chain of 40 with springs a fifth as stiff.
    const [k, m] = [fixedLine(204), diagonal(range(204, (i) => (i % 5 === 4 ? 1 : 0)))];
    const exact = fixedSpectrum(40).map((x) => x / 5);
    const mix = band(204, 0.3, 1, 0);
    for (const count of [5, 40]) {
      expectValues(modes(k, count, { b: m, near: 0 }), exact.slice(0, count), 1e-11);
      expectValues(
        modes(mix.trMul(k).mul(mix), count, { b: mix.trMul(m).mul(mix), near: 0 }),
        exact.slice(0, count),
        1e-10,
      );
    }
    for (const [a, b] of [
      [k, m],
      [mix.trMul(k).mul(mix), mix.trMul(m).mul(mix)],
    ]) {
      expect(() => partialSymmetricEigen(a, 41, { b, near: 0 })).toThrow(/only 40 of the eigenvalues are finite/);
      expect(() => partialSymmetricEigen(a, 3, { b })).toThrow(/is singular, .* pass near/);
    }
  });

  it('takes constraints by Lagrange multipliers', () => {
    const k = saddle(gridOf(fixedLine(12), fixedLine(12)), 20);
    const m = diagonal(range(164, (i) => +(i < 144)));
    expectValues(
      modes(k, 8, { b: m, near: 0 }),
      ascending(moduli(eigenvalues(k.toDense(), m.toDense()))).slice(0, 8),
      1e-10,
    );
  });

  it('gives the whole spectrum, or none of it', () => {
    expectValues(modes(freeLine(90), 90, { near: 0 }), freeSpectrum(90), 1e-11, 1e-3);
    expectValues(modes(freeLine(90), 90), freeSpectrum(90).reverse(), 1e-11, 1e-3);
    expect(partialSymmetricEigen(freeLine(9), 0).eigenvectors.shape).toEqual([9, 0]);
  });

  it('takes complex and dense matrices, and a network with a hub', () => {
    const x = randomMatrix(seeded(1), 80, 80, 'c128').hermitianPart();
    const all = [...symmetricEigenvalues(x)];
    expectValues(modes(x, 4, { near: -20 }), all.slice(0, 4), 1e-12);
    expectValues(modes(x, 4).map(Math.abs), ascending(all.map(Math.abs)).reverse().slice(0, 4), 1e-12);
    expectValues(
      modes(
        network(
          500,
          range(499, (k) => [0, k + 1]),
        ),
        4,
      ),
      [501, 2, 2, 2],
      1e-12,
    );
  });
});

describe('partialEigen', () => {
  const drift = gridOf(band(20, -1.2, 2, -0.8), fixedLine(20));
  const driftLine = range(20, (k) => 2 - 2 * Math.sqrt(0.96) * Math.cos((Math.PI * (k + 1)) / 21));
  const driftSpectrum = gridSpectrum(driftLine, fixedSpectrum(20));

  it('does not depend on the units of the rows and the columns', () => {
    const [rows, columns] = [units(400, 8, 1), units(400, 8, 2)];
    const inverse = diagonal([...columns.diagonal()].map((x) => 1 / x));
    const pencils = [
      [drift],
      [rows.mul(drift), rows],
      [drift.mul(columns), columns],
      [rows.mul(drift).mul(columns), rows.mul(columns)],
      [inverse.mul(drift).mul(columns)],
    ];
    for (const [a, b] of pencils) {
      expectValues(moduli(partialEigen(a, 6, { b, near: 0 }).eigenvalues), driftSpectrum.slice(0, 6), 1e-9);
      expectValues(moduli(partialEigen(a, 3, { b }).eigenvalues), driftSpectrum.slice(-3).reverse(), 1e-9);
    }
  });

  it('finds the steady state of a Markov chain, at a point that is its eigenvalue', () => {
    const random = seeded(3);
    const chain = assembled(300, 300, (add) => {
      for (let j = 0; j < 300; j++)
        for (const i of [0, (j + 1) % 300, Math.floor(300 * random()), j >> 1]) add(i, j, 0.25);
    });
    const away = (values) => [...values].map((z) => z.sub(1).abs());
    expectValues(
      away(roots([chain, identity(300).neg()], 5, { near: 1 })),
      ascending(away(eigenvalues(chain.toDense()))).slice(0, 5),
      1e-9,
      1e-3,
    );
    expect(partialEigen(chain, 1).eigenvalues.get(0).re).toBeCloseTo(1, 12);
  });

  it('gives independent vectors for a repeated complex pair, and splits a pair by its upper member', () => {
    const a = identity(3).kronecker(band(100, -1, 0.1, 1));
    const { eigenvalues: values, eigenvectors: v } = partialEigen(a, 6, { near: 0 });
    const lowest = 2 * Math.cos((50 * Math.PI) / 101);
    expectValues(
      ascending([...values].map(({ im }) => im)),
      range(6, (k) => (k < 3 ? -lowest : lowest)),
      1e-11,
    );
    expect(singularValues(v).min()).toBeGreaterThan(0.01);
    expect(partialEigen(a, 1, { near: 0 }).eigenvalues.get(0).im).toBeCloseTo(lowest, 12);
    expect(partialEigen(a, 1, { near: complex(0, -1) }).eigenvalues.get(0).im).toBeLessThan(-0.9);
  });

  it('gives Infinity once the finite eigenvalues run out', () => {
    for (const [n, count] of [
      [300, 5],
      [12, 12],
    ]) {
      const b = diagonal(range(n, (i) => +(i % (n / 3) === 1)));
      const values = [...partialEigen(fixedLine(n), count, { b, near: 0 }).eigenvalues];
      expect(values.map((z) => z.isFinite())).toEqual(range(count, (k) => k < 3));
    }
  });
});

describe('partialPolynomialEigen', () => {
  it.each([
    [0, 0],
    [0.5, 0],
    [0, 1e-5],
    [0.5, 1e-5],
  ])('takes a free beam with damping %s·M + %s·K', (alpha, beta) => {
    const { k, m, spectrum } = beam(120);
    const values = roots([k, m.scale(alpha).add(k.scale(beta)), m], 10, { near: 0 });
    expectValues(
      moduli(values).slice(4),
      spectrum.flatMap((x) => [Math.sqrt(x), Math.sqrt(x)]),
      1e-6,
    );
    expectValues(moduli(values).slice(0, 4), [0, 0, alpha, alpha], 1e-3, Math.sqrt(spectrum[0]));
  });

  it('agrees with the dense solver on dashpots, massless nodes and a cubic', () => {
    const n = 110;
    const dashpots = diagonal(range(n, (i) => (i % 17 === 0 ? 30 : 0)));
    const lumped = diagonal(range(n, (i) => i % 2));
    for (const coefficients of [
      [fixedLine(n), dashpots, lumped],
      [fixedLine(n), dashpots, band(n, 1, 0, -1), identity(n)],
    ]) {
      const all = [...polynomialEigen(coefficients.map((a) => a.toDense())).eigenvalues].filter((z) => z.isFinite());
      for (const near of [0, complex(0, 0.5)]) {
        const away = (values) => values.map((z) => z.sub(near).abs());
        expectValues(away(roots(coefficients, 12, { near })), ascending(away(all)).slice(0, 12), 1e-8);
      }
    }
  });

  it('finds the largest', () => {
    const values = roots([fixedLine(150).scale(1e6), identity(150), identity(150).scale(1e-2)], 4);
    expectValues(
      moduli(values),
      [149, 149, 148, 148].map((k) => Math.sqrt(1e8 * fixedSpectrum(150)[k])),
      1e-11,
    );
  });
});

describe('partialSvd', () => {
  function values(a, count) {
    const { u, singularValues: sigma, vh } = partialSvd(a, count);
    const tol = 1e-12 * sigma.get(0);
    for (const q of [u, vh.adjoint()])
      expect(q.adMul(q)).toEqualMatrix(Matrix.identity(count), { comp: 'abs', tol: 1e-13 });
    expect(a.mul(vh.adjoint())).toEqualMatrix(u.mul(Matrix.fromDiagonal(sigma)), { comp: 'abs', tol });
    expect(a.adMul(u)).toEqualMatrix(vh.adjoint().mul(Matrix.fromDiagonal(sigma)), { comp: 'abs', tol });
    return [...sigma];
  }

  it('finds repeated values, of a tall matrix and a wide one', () => {
    const tall = identity(3).kronecker(band(41, 1, -1, 0).selectColumns(range(40)));
    const exact = range(7, (k) => Math.sqrt(fixedSpectrum(40)[39 - Math.floor(k / 3)]));
    for (const a of [tall, tall.transpose(), tall.toDense()]) expectValues(values(a, 7), exact, 1e-12);
  });

  it('finds values that squaring would lose', () => {
    const hilbert = Matrix.fromFn(150, 100, (i, j) => 1 / (i + j + 1));
    expectValues(values(hilbert, 18), [...singularValues(hilbert)].slice(0, 18), 1e-12, 1);
  });

  it('goes past the rank', () => {
    const random = seeded(2);
    const a = randomMatrix(random, 90, 2, 'c128').mul(randomMatrix(random, 2, 120, 'c128'));
    expectValues(values(a, 5), [...singularValues(a)].slice(0, 5), 1e-13, a.norm());
    expect(values(SparseMatrix.builder(70, 50).build(), 3)).toEqual([0, 0, 0]);
  });
});

it('gives the same bits on both back ends', () => {
  const a = gridOf(freeLine(12), band(15, -1.1, 2, -0.9));
  const [simd, js] = onBothBackends(() =>
    JSON.stringify([
      partialEigen(a, 4, { near: 0 }),
      partialSvd(a, 3),
      partialSymmetricEigen(a.trMul(a), 3, { near: 0 }),
    ]),
  );
  expect(simd).toBe(js);
});

it('meets a looser tolerance in fewer iterations', () => {
  expect(() => partialSymmetricEigen(fixedLine(200), 1, { maxIterations: 40 })).toThrow(
    /no convergence in 40 iterations/,
  );
  expect(
    partialSymmetricEigen(fixedLine(200), 1, { maxIterations: 40, tolerance: 0.01 }).eigenvalues.get(0),
  ).toBeCloseTo(4, 2);
});

it.each([
  [
    'ConvergenceError',
    /partialEigen: no convergence in 1 iterations/,
    () => partialEigen(fixedLine(900), 3, { maxIterations: 1 }),
  ],
  ['RangeError', /count 4 is more than the 3 that there are/, () => partialSvd(identity(3), 4)],
  ['RangeError', /count 1.5 is not a whole number/, () => partialEigen(identity(3), 1.5)],
  ['RangeError', /tolerance is -1/, () => partialEigen(identity(3), 1, { tolerance: -1 })],
  ['RangeError', /B: entry \(1, 1\) is NaN/, () => partialEigen(identity(2), 1, { b: diagonal([1, NaN]) })],
  ['RangeError', /coefficient 1: entry/, () => partialPolynomialEigen([identity(2), diagonal([1, NaN])], 1)],
  ['RangeError', /near is not finite/, () => partialEigen(identity(3), 1, { near: NaN })],
  ['RangeError', /entry \(1, 1\) is NaN/, () => partialSvd(diagonal([1, NaN]), 1)],
  ['RangeError', /A is not symmetric at \(1, 0\)/, () => partialSymmetricEigen(band(3, 1, 2, 3).toDense(), 1)],
  ['RangeError', /B is not symmetric/, () => partialSymmetricEigen(identity(3), 1, { b: band(3, 1, 9, 3) })],
  ['RangeError', /at least one coefficient/, () => partialPolynomialEigen([], 1)],
  ['RangeError', /the basis: .* more than 2\^28/, () => partialSymmetricEigen(identity(1e5), 1e5)],
  ['RangeError', /the basis: .* more than 2\^28/, () => partialEigen(identity(1e5), 1e5)],
  ['RangeError', /the basis: .* more than 2\^28/, () => partialSvd(identity(1e5), 1e5)],
  [
    'TypeError',
    /near is an object, not a real number/,
    () => partialSymmetricEigen(identity(3), 1, { near: complex(0, 1) }),
  ],
  ['TypeError', /'sigma' is not one of the options b, near/, () => partialEigen(identity(3), 1, { sigma: 0 })],
  ['TypeError', /expected options such as \{ b \}/, () => partialEigen(identity(3), 1, identity(3))],
  ['TypeError', /f64 and f32 do not mix/, () => partialEigen(identity(3), 1, { b: identity(3, 'f32') })],
  ['ShapeError', /3×3 and 2×2 differ/, () => partialEigen(identity(3), 1, { b: identity(2) })],
  ['ShapeError', /1×2 is not square/, () => partialSymmetricEigen(from([[1, 2]]), 1)],
  [
    'NotPositiveDefiniteError',
    /B is not positive/,
    () => partialSymmetricEigen(identity(3), 1, { b: identity(3).neg() }),
  ],
  [
    'SingularMatrixError',
    /singular for every λ/,
    () => partialSymmetricEigen(freeLine(50), 2, { b: freeLine(50), near: 0 }),
  ],
  [
    'SingularMatrixError',
    /singular for every λ/,
    () => partialEigen(diagonal([1, 0]), 1, { b: diagonal([1, 0]), near: 0 }),
  ],
])('refuses with a %s that says %s', (name, message, call) => {
  expect(call).toThrow(expect.objectContaining({ name, message: expect.stringMatching(message) }));
});
