import { Complex, complex, Matrix, matrix, ParseError, ShapeError, SingularMatrixError, vector } from 'conformable';
import { calc } from 'conformable/formula';
import { describe, expect, it, vi } from 'vitest';
import { FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';

const A = matrix([
  [1, 2],
  [0, 4],
]);

function errorOf(...args) {
  try {
    calc(...args);
  } catch (error) {
    return error;
  }
}

describe('the notation', () => {
  it.each([
    ['-2^2', -4],
    ['2^3^2', 64],
    ['2^-2', 0.25],
    ['10^(-3)', 0.001],
    ['2^-1074', 5e-324],
    ['8 - 2 - 1', 5],
    ['8 / 2 / 2', 2],
    ['2 \\ 8 * 3', 12],
    ['1 + 2 * -3', -5],
    ['1--1', 2],
    ['.5 + 5. + 1e-3 + 1E+2', 105.501],
    ['1 / 0', Infinity],
  ])('gives %s as %d', (formula, value) => expect(calc(formula, {})).toBe(value));

  it.each([
    ['-A^2', [-1, -10, -0, -16]],
    ["A'^2", [1, 0, 10, 16]],
    ['A^-1', [1, -0.5, 0, 0.25]],
    ['1./A', [1, 0.5, Infinity, 0.25]],
    ['2.*A', [2, 4, 0, 8]],
    ['A^2.*A', [1, 20, 0, 64]],
    ['A .* A * A', [1, 18, 0, 64]],
    ["A' / A", [1, -0.5, 2, 0]],
    ["A \\ A'", [0, -2, 0.5, 1]],
  ])('gives %s', (formula, entries) => {
    const difference = calc(formula, { A })
      .toArray()
      .flat()
      .filter((x, k) => x !== entries[k]);
    expect(difference).toEqual([]);
  });

  it("conjugates for ' and not for .'", () => {
    const operands = { v: vector([complex(1, 2)]), z: { re: 3, im: 4 } };
    expect(calc("z' * v'", operands).get(0, 0)).toEqual(complex(-5, -10));
    expect(calc("z.' * v.'", operands).get(0, 0)).toEqual(complex(-5, 10));
    expect(calc('z', operands)).toBeInstanceOf(Complex);
  });

  it('lets an operand have the name of a function', () => {
    expect(calc('inv * inv(kron)', { inv: 6, kron: 2 })).toBe(3);
  });
});

describe('the result', () => {
  it.each(['A', '((A))', "A'", "A''", "A.'", 'A^1', 'A / A'])('of %s is owned and shares nothing', (formula) => {
    const [operand, before] = [A.clone(), A.toArray()];
    const result = calc(formula, { A: operand });
    result.fill(7);
    expect([result.storage, operand.toArray()]).toEqual(['owned', before]);
  });

  it.each(['A * B + A', "(A * B)'", "(A * B + A)''", 'A * B * A'])(
    'of %s outlasts later calls of any type',
    (formula) => {
      const random = seeded(2);
      const calls = [
        [2, 'f64'],
        [2, 'f64'],
        [2, 'f32'],
        [3, 'f32'],
        [3, 'f32'],
        [9, 'f64'],
        [2, 'c128'],
        [2, 'f64'],
      ].map(([n, dtype]) => ({
        A: randomMatrix(random, n, n, dtype),
        B: randomMatrix(random, n, n, dtype),
      }));
      // Trailing spaces make each a formula that has not run before.
      const afresh = calls.map((operands, k) => calc(formula + ' '.repeat(k + 1), operands).toArray());
      expect(calls.map((operands) => calc(formula, operands)).map((m) => m.toArray())).toEqual(afresh);
    },
  );

  it('is right when a getter evaluates the same formula', () => {
    const inner = { A: A.neg(), B: A, C: A };
    const outer = {
      A,
      B: A,
      get C() {
        return calc('A * B + C', inner);
      },
    };
    expect(calc('A * B + C', outer).toArray()).toEqual(A.toArray());
  });

  it.each(FLOAT_TYPES)('has the bits of the chain for empty and large matrices of %s', (dtype) => {
    const random = seeded(3);
    for (const [n, m] of [
      [0, 0],
      [3, 0],
      [0, 2],
      [15, 6],
      [40, 37],
    ]) {
      const [P, H, R] = [n, m, m].map((rows, k) => randomMatrix(random, rows, k < 2 ? n : m, dtype));
      const spread = H.mul(P).mul(H.adjoint()).add(R);
      const gain = spread.transpose().solve(P.mul(H.adjoint()).transpose()).transpose();
      expect(calc("P * H' / (H * P * H' + R)", { P, H, R }).asSlice()).toEqual(gain.asSlice());
      expect(calc("H' * R' - H.'", { H, R }).asSlice()).toEqual(
        H.adjoint().mul(R.adjoint()).sub(H.transpose()).asSlice(),
      );
    }
  });
});

describe('errors', () => {
  it.each([
    ['', 0],
    ['A *', 3],
    ['A\n  + (A', 8],
    ['A  A', 3],
    ['A .^ 2', 2],
    ['A ^ -1.5', 5],
    ['α + sin(A)', 4],
    ['A; process.exit()', 1],
  ])('place the fault of %j at %i', (formula, offset) => {
    expect(errorOf(formula, { A })).toBeInstanceOf(ParseError);
    expect(errorOf(formula, { A }).offset).toBe(offset);
  });

  it('keep the class and the fields of the method, and quote the part', () => {
    const singular = errorOf('A + inv(A -\n   B)', { A, B: Matrix.identity(2).scale(4) });
    expect(singular).toBeInstanceOf(SingularMatrixError);
    expect(singular).toMatchObject({ pivot: 1, message: 'inv(A - B): the matrix is singular at pivot 1' });
    expect(errorOf('A + v', { A, v: vector([1, 2]) })).toBeInstanceOf(ShapeError);
    expect(errorOf('.5 * K', { K: A.cast('i32') }).message).toBe('.5 * K: 0.5 is not a whole number, as i32 needs');
  });

  it.each(['constructor', '__proto__', 'toString', 'inherited'])('call %s an unknown name', (name) => {
    expect(errorOf(name, Object.create({ inherited: A }))).toEqual(
      new TypeError(`calc: ${name} is not among the operands`),
    );
  });

  it('quote at most 80 characters', () => {
    const name = 'x'.repeat(1000);
    for (const formula of [name, `${name}(A)`, `A ${name}`, `${'A + '.repeat(200)}1`]) {
      expect(errorOf(formula, { A }).message).toMatch(/^[^…]{79,110}…/);
    }
  });

  it('refuse arguments of other kinds', () => {
    expect(errorOf(['A'], { A }).message).toBe('calc: expected a formula in a string, got an array');
    expect(errorOf('A').message).toBe('calc: expected an object of operands, got undefined');
    expect(errorOf('A', { A: [[1]] }).message).toBe('calc: A is neither a matrix nor a number');
  });
});

describe('limits', () => {
  it('are 4,096 characters and 64 levels', () => {
    expect(calc(`${'-'.repeat(4095)}1`, {})).toBe(-1);
    expect(calc(`${'1+'.repeat(2047)}10`, {})).toBe(2057);
    expect(errorOf('1'.repeat(4097), {})).toBeInstanceOf(RangeError);
    expect(calc(`${'inv('.repeat(64)}2${')'.repeat(64)}`, {})).toBe(2);
    expect(errorOf('('.repeat(65), {})).toBeInstanceOf(RangeError);
  });

  it('hold for the cache too', () => {
    const stores = vi.spyOn(Map.prototype, 'set');
    for (let k = 0; k < 200; k++) calc(String(k).padEnd(4000), {});
    calc('199'.padEnd(4000), {});
    const [{ size }, count] = [stores.mock.contexts.at(-1), stores.mock.calls.length];
    stores.mockRestore();
    expect(count).toBe(200);
    expect(size).toBeLessThan(20);
  });
});
