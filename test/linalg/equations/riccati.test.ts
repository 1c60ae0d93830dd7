import { complex, eigenvalues, Matrix, matrix, SingularMatrixError, solveRiccati } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../../support/backends.js';
import { randomMatrix, seeded } from '../../support/random.js';
import { bases, diag, expectNear, jordan, turn, withCorner } from './support.js';

const random = seeded(17);
const one = diag(1);
const axis = (n, k) => Matrix.fromFn(n, 1, (i) => +(i === k));

describe('known solutions', () => {
  it('regulates a double integrator', () => {
    const result = solveRiccati(jordan(0, 2), axis(2, 1), diag(1, 1), one);
    const root = Math.sqrt(3);
    expectNear(result.solution, matrix([[root, 1], [1, root]])); // prettier-ignore
    expectNear(result.gain, matrix([[1, root]]));
    expectNear(result.eigenvalues, matrix([[complex(-root / 2, 0.5)], [complex(-root / 2, -0.5)]]));
  });

  it('takes a singular A and a singular R in the discrete form', () => {
    const delays = solveRiccati(jordan(0, 12), axis(12, 11), Matrix.identity(12), diag(0), { discrete: true });
    expectNear(delays.solution, diag(...Array.from({ length: 12 }, (_, k) => k + 1)));
  });

  it('takes a discrete system that is all zero, whatever the unit of cost', () => {
    for (const cost of [1e-40, 1, 1e40]) {
      const result = solveRiccati(
        diag(0),
        Matrix.zeros(1, 2),
        diag(cost),
        jordan(2, 2).trMul(jordan(2, 2)).scale(cost),
        { discrete: true },
      );
      expectNear(result.solution, diag(cost));
    }
  });

  it('keeps every digit where the loop is barely stable', () => {
    // The modes x₀ + x₁ and x₀ − x₁ are apart, with the rates 2 + ε and ε.
    const e = 2 ** -24;
    const { solution } = solveRiccati(matrix([[1 + e, 1], [1, 1 + e]]), diag(1, 1), diag(e * e, e * e), diag(1, 1)); // prettier-ignore
    const [fast, slow] = [2 + e, e].map((rate) => rate + Math.sqrt(rate * rate + e * e));
    expectNear(solution, Matrix.fromFn(2, 2, (i, j) => (i === j ? fast + slow : fast - slow) / 2), 1e-15); // prettier-ignore
  });

  it('keeps the small entries of a long chain of integrators', () => {
    const first = axis(21, 0);
    expect(solveRiccati(jordan(0, 21), axis(21, 20), first.mul(first.transpose()), one).gain.get(0, 0)).toBeCloseTo(
      1,
      13,
    );
  });

  it.each([1e-10, 1e-30, 1e-100])('mirrors an unstable mode when B is %s', (size) => {
    const a = matrix([[2, 1], [0.25, -1]]); // prettier-ignore
    const closed = solveRiccati(a, matrix([[size], [size]]), diag(1, 1), one).eigenvalues;
    const sorted = (values) => matrix([[...values].map(({ re }) => -Math.abs(re)).sort((x, y) => x - y)]);
    expectNear(sorted(closed), sorted(eigenvalues(a)));
    expect([...closed].every(({ re }) => re < 0)).toBe(true);
  });

  it('takes an indefinite R', () => {
    const { solution } = solveRiccati(diag(0), matrix([[1, 1]]), diag(3), diag(1, -4));
    expectNear(solution, diag(2));
  });

  it.each([false, true])('with discrete: %s, leaves a stable system alone if it costs nothing', (discrete) => {
    const a = matrix([[-0.5, 0.25], [0.125, -0.25]]); // prettier-ignore
    expect(solveRiccati(a, axis(2, 0), diag(0, 0), one, { discrete }).solution.norm()).toBe(0);
  });

  it('takes a system with no input, and one at the ends of the range', () => {
    expectNear(solveRiccati(diag(-2), Matrix.zeros(1, 0), one, diag()).solution, diag(0.25));
    for (const size of [2 ** 1020, 2 ** -1020]) {
      expectNear(solveRiccati(...[3, 1, 16, 1].map((x) => diag((x / 2) * size))).solution, diag(8));
    }
  });

  it('gives the same bits on both back ends', () => {
    const system = [randomMatrix(random, 20, 20), randomMatrix(random, 20, 5), Matrix.identity(20), Matrix.identity(5)];
    const [simd, js] = onBothBackends(() => solveRiccati(...system).gain.toArray());
    expect(simd).toEqual(js);
  });
});

describe.each([false, true])('with discrete: %s', (discrete) => {
  const n = 5;
  const edge = +discrete;
  /** A system whose leading modes are the corner's. The input misses `unreached` of them, and the cost `unweighed`. */
  const solverFor = ({ v, inverse, hide }, corner, unreached, unweighed) => {
    const a = hide(withCorner(corner, n, (k) => (discrete ? k / 16 : -k)));
    const b = v.mul(Matrix.fromFn(n, 1, (i) => +(i >= unreached)));
    const c = Matrix.fromFn(n, n, (i, j) => +(i === j && i >= unweighed)).mul(inverse);
    return () => solveRiccati(a, b, c.adjoint().mul(c), one, { discrete });
  };

  it.each([
    ['an unstable mode that the input misses', diag(2), 1, 0],
    ['an oscillation that the input misses', turn(Math.PI / 2), 2, 0],
    ['an oscillation that the cost misses', turn(Math.PI / 2), 0, 2],
    ['an integrator that the cost misses', diag(edge), 0, 1],
    ['two integrators that the cost misses', jordan(edge, 2), 0, 2],
    ['two integrators and no cost', jordan(edge, 2), 0, n],
  ])('there is no stabilizing solution for %s', (_, ...system) => {
    for (const basis of bases(8, n)) {
      expect(solverFor(basis, ...system)).toThrow('solveRiccati: there is no stabilizing solution');
    }
  });

  it('the cost may miss a mode that is off the edge', () => {
    for (const basis of bases(8, n)) {
      for (const mode of [2, -0.75]) {
        const values = [...solverFor(basis, diag(mode), 0, 1)().eigenvalues];
        const expected = mode < 0 ? mode : discrete ? 0.5 : -2;
        expect(Math.min(...values.map((value) => value.sub(expected).abs()))).toBeLessThan(1e-6);
      }
    }
  });
});

it('refuses an equation with no real solution', () => {
  expect(() => solveRiccati(diag(-1), one, diag(-2), one)).toThrow(SingularMatrixError);
});

it('names a weight that is at fault', () => {
  const [a, b] = [diag(-1, -1), diag(1, 1)];
  expect(() => solveRiccati(a, b, b, diag(1, 0))).toThrow('solveRiccati: R is singular at pivot 1');
  expect(() => solveRiccati(a, b, b, jordan(1, 2))).toThrow('solveRiccati: R is not symmetric');
  expect(() => solveRiccati(a, b, b, b, b)).toThrow('expected an object of options, got a 2×2 matrix');
});

describe('a cross term', () => {
  const [a, b, q, r] = [matrix([[0, 1], [-3, 0.2]]), matrix([[0.5], [1]]), diag(3, 1), diag(2)]; // prettier-ignore
  const cross = matrix([[0.7], [-0.2]]);

  it("gives SciPy's gains", () => {
    expectNear(solveRiccati(a, b, q, r, { cross }).gain, matrix([[1.7451418670457342, 0.541092302999108]]));
    expectNear(
      solveRiccati(a, b, q, r, { cross, discrete: true }).gain,
      matrix([[-1.5307848975216467, 0.9296149679709007]]),
    );
  });

  it.each([3, 4, 7, 5.1])('may cancel the whole cost |C·x + %s·u|²', (d) => {
    const c = matrix([[1, 5]]);
    const { solution, gain } = solveRiccati(a, b, c.trMul(c), diag(d * d), { cross: c.transpose().scale(d) });
    expectNear(gain, c.unscale(d));
    expect(solution.norm()).toBeLessThan(1e-13);
  });

  it('may be the only cost of the state', () => {
    // −2·x − (x + ½)² = 0 has the stabilizing root √2 − 3/2.
    const { solution } = solveRiccati(diag(-1), one, diag(0), one, { cross: diag(0.5) });
    expectNear(solution, diag(Math.SQRT2 - 1.5));
  });

  it('must be a finite matrix', () => {
    expect(() => solveRiccati(a, b, q, r, { cross: [[1], [2]] })).toThrow(TypeError);
    expect(() => solveRiccati(a, b, q, r, { cross: cross.scale(NaN) })).toThrow(RangeError);
  });
});
