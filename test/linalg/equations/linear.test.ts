import { complex, Matrix, matrix, SingularMatrixError, solveLyapunov, solveSylvester } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../../support/backends.js';
import { randomMatrix, seeded } from '../../support/random.js';
import { inUnits, outOfUnits, reciprocal } from '../support/units.js';
import { bases, CHAINS, diag, drift, expectNear, jordan, turn, withCorner } from './support.js';

const random = seeded(15);

describe('solveSylvester', () => {
  it('takes views and mixed types, and changes none of them', () => {
    const whole = randomMatrix(random, 6, 6);
    const before = whole.clone();
    const [a, b] = [whole.view(0, 0, 4, 4), whole.view(3, 3, 3, 3)];
    const c = randomMatrix(random, 4, 3, 'c128');
    const x = solveSylvester(a, b, c);
    expectNear(a.mul(x).add(x.mul(b)), c, 1e-13);
    expect(whole.toArray()).toEqual(before.toArray());
  });

  it('gives the same bits on both back ends', () => {
    const [a, b, c] = [0, 1, 2].map(() => randomMatrix(random, 37, 37));
    const [simd, js] = onBothBackends(() => solveSylvester(a, b, c).toArray());
    expect(simd).toEqual(js);
  });

  it('judges each eigenvalue of a triangular matrix by its own size', () => {
    const x = solveSylvester(diag(1e-200, 1, 1e200), diag(1e-200), matrix([[2], [1], [1]]));
    expectNear(x.componentMul(matrix([[1e-200], [1], [1e200]])), matrix([[1], [1], [1]]));
  });

  it('names the eigenvalue that A and −B share', () => {
    const solve = () => solveSylvester(diag(1, 2.5), diag(7, -2.5), diag(1, 1));
    expect(solve).toThrow(SingularMatrixError);
    expect(solve).toThrow('solveSylvester: there is no unique solution, as A and −B share an eigenvalue, near 2.5');
  });

  it('refuses a shared eigenvalue that rounding has scattered, even if there are solutions', () => {
    for (const { hide } of bases(16, 5)) {
      const a = hide(withCorner(jordan(2, 3), 5, (k) => -k));
      expect(() => solveSylvester(a, diag(-2), Matrix.zeros(5, 1))).toThrow(SingularMatrixError);
      expect(() => solveSylvester(diag(-2), a, Matrix.zeros(1, 5))).toThrow(SingularMatrixError);
    }
  });

  it('refuses input that is not finite, and a result that overflows', () => {
    expect(() => solveSylvester(diag(1), diag(1), diag(NaN))).toThrow('solveSylvester: entry (0, 0) is NaN');
    expect(() => solveSylvester(diag(1e-300), diag(0), diag(1e300))).toThrow('solveSylvester: the result overflows');
    const singles = [1e-30, 0, 1e30].map((x) => diag(x).cast('f32'));
    expect(() => solveSylvester(...singles)).toThrow('the result overflows');
  });
});

describe('solveLyapunov', () => {
  it('has the signs of its two equations', () => {
    expect(solveLyapunov(diag(-2), diag(1)).get(0, 0)).toBe(0.25);
    expect(solveLyapunov(diag(0.5), diag(3), { discrete: true }).get(0, 0)).toBe(4);
  });

  it.each([
    [false, 0, 'the imaginary axis'],
    [true, 1, 'the unit circle'],
  ])('with discrete: %s, refuses an eigenvalue on the edge', (discrete, edge, name) => {
    for (const { hide } of bases(16, 5)) {
      for (const corner of [turn(Math.PI / 2), jordan(edge, 3), diag(2, discrete ? 0.5 : -2)]) {
        const a = hide(withCorner(corner, 5, (k) => -k / 16));
        expect(() => solveLyapunov(a, Matrix.identity(5), { discrete })).toThrow(name);
      }
    }
  });

  it.each(Object.keys(CHAINS))('keeps its digits on a %s whose units drift', (kind) => {
    const [a, q, units] = [CHAINS[kind](40), Matrix.identity(40), drift(40)];
    const x = solveLyapunov(inUnits(a, units, reciprocal(units)), inUnits(q, units, units));
    expectNear(outOfUnits(x, units, units), solveLyapunov(a, q), 1e-12);
  });

  it('takes a Q that is Hermitian but for rounding, and no other', () => {
    const a = diag(-1, -1);
    const q = (corner) => matrix([[2, 1], [corner, 2]]); // prettier-ignore
    expectNear(solveLyapunov(a, q(1 + 1e-15)), q(1).scale(0.5));
    expect(() => solveLyapunov(a, q(0))).toThrow('solveLyapunov: Q is not symmetric');
    expect(() => solveLyapunov(diag(-1), matrix([[complex(1, 1)]]))).toThrow('Q is not Hermitian');
  });

  it('refuses options that it would misread', () => {
    for (const options of [true, diag(1), { discrete: 'yes' }]) {
      expect(() => solveLyapunov(diag(-0.5), diag(1), options)).toThrow(TypeError);
    }
  });

  it('refuses a discrete A whose square overflows', () => {
    expect(() => solveLyapunov(diag(1e200), diag(1e300), { discrete: true })).toThrow(RangeError);
  });
});
