import { complex, Matrix, ShapeError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES } from '../support/random.js';
import { alike, checkOperation, checkWithMut, expectRefusal } from './harness/index.js';

const quotient = (x, y, dtype) => (dtype === 'i32' ? Math.trunc(x.re / (y.re ?? y)) : x.div(y));
const OPERATORS = { add: (x, y) => x.add(y), sub: (x, y) => x.sub(y), mul: (x, y) => x.mul(y), div: quotient };

describe('against the reference', () => {
  for (const [name, operator] of [
    ['add', 'add'],
    ['sub', 'sub'],
    ['componentMul', 'mul'],
    ['componentDiv', 'div'],
  ]) {
    const reference = ([a, b], { dtype }) => a.map((x, i, j) => OPERATORS[operator](x, b.at(i, j), dtype));
    checkWithMut(name, { shapes: alike(2), tolerance: 4, run: (method, [a, b]) => a[method](b), reference });
    if (name !== operator) continue;
    checkOperation(`${name}To`, {
      shapes: alike(3),
      writes: 2,
      tolerance: 1,
      run: ([a, b, out]) => a[`${name}To`](b, out),
      reference,
    });
  }

  for (const [name, operator] of [
    ['addScalar', 'add'],
    ['scale', 'mul'],
    ['unscale', 'div'],
  ]) {
    checkWithMut(name, {
      shapes: alike(1),
      tolerance: 4,
      run: (method, [a], { alpha }) => a[method](alpha),
      reference: ([a], { alpha, dtype }) => a.map((x) => OPERATORS[operator](x, alpha, dtype)),
    });
    it.each(FLOAT_TYPES)(`${name} mixes a real or a complex scalar with %s`, (dtype) => {
      const a = Matrix.random(2, 3, { seed: 1, dtype });
      expect(a[name](complex(3, -2))).toEqualMatrix(a.toComplex()[name](complex(3, -2)));
      expect(a[name](3).toComplex()).toEqualMatrix(a[name](complex(3)));
      expect(a[name](3).dtype).toBe(dtype);
    });
  }

  checkWithMut('neg', {
    shapes: alike(1),
    tolerance: 0,
    run: (method, [a]) => a[method](),
    reference: ([a]) => a.scale(-1),
  });

  for (const [name, operator] of [
    ['cmpy', 'mul'],
    ['cdpy', 'div'],
  ]) {
    checkOperation(name, {
      shapes: alike(3),
      writes: 0,
      run: ([y, a, b], { alpha, beta }) => y[name](alpha, a, b, beta),
      reference: ([y, a, b], { alpha, beta, dtype }) =>
        a
          .map((x, i, j) => OPERATORS[operator](x, b.at(i, j), dtype))
          .scale(alpha)
          .add(y.scale(beta)),
    });
    it.each([0, complex(0)])(`${name} does not read the output when beta is %s`, (beta) => {
      const y = vector([NaN, Infinity], 'c128');
      y[name](2, vector([3, 4]), vector([1, 1]), beta);
      expect(y).toEqualMatrix(vector([6, 8], 'c128'));
    });
  }
});

describe('i32', () => {
  const big = vector([2 ** 31 - 1, -(2 ** 31), 123456789], 'i32');
  const wrapped = (f) => [...big].map((x) => Number(BigInt.asIntN(32, f(BigInt(x)))));

  it('wraps exactly', () => {
    expect([...big.add(big)]).toEqual(wrapped((x) => 2n * x));
    expect([...big.componentMul(big)]).toEqual(wrapped((x) => x * x));
    expect([...big.scale(987654321)]).toEqual(wrapped((x) => x * 987654321n));
    expect([...big.addScalar(2 ** 60)]).toEqual([...big]);
    expect([...big.neg()]).toEqual(wrapped((x) => -x));
    expect([...big.unscale(-1)]).toEqual(wrapped((x) => -x));
  });

  it('divides toward zero, and never by zero', () => {
    expect([...vector([7, -7], 'i32').unscale(2)]).toEqual([3, -3]);
    const divisors = vector([2, 2, 0], 'i32');
    expectRefusal(big, (m) => m.componentDivMut(divisors), RangeError);
    expectRefusal(big, (m) => m.cdpy(1, m, divisors, 1), RangeError);
    expectRefusal(big, (m) => m.unscaleMut(0), RangeError);
  });
});

describe('floating point', () => {
  it('keeps ∞·0 out of a product with a real factor', () => {
    const a = vector([complex(Infinity, 1)]);
    for (const product of [a.scale(2), a.componentMul(vector([2])), vector([2]).componentMul(a), a.unscale(0.5)]) {
      expect(product.x).toEqual(complex(Infinity, 2));
    }
  });

  it('divides across the whole range', () => {
    const a = vector([complex(1e308, 1e308), complex(5e-324, 5e-324)]);
    expect(a.componentDiv(a)).toEqualMatrix(vector([1, 1], 'c128'));
    expect(vector([5e-324]).unscale(5e-324).x).toBe(1);
  });

  it('negates zero', () => {
    expect([...vector([0, -0]).neg()]).toEqual([-0, 0]);
  });

  it('reads real parts that share memory with a complex output first', () => {
    const data = Float64Array.of(1, 2, 3, 4);
    Matrix.wrap(2, 1, data, 'c128').componentMulMut(Matrix.wrap(2, 1, data.subarray(0, 2)));
    expect([...data]).toEqual([1, 2, 6, 8]);
  });
});

it('refuses bad operands and changes nothing', () => {
  const a = vector([1, 2]);
  expectRefusal(a, (m) => m.addMut(vector([1, 2, 3])), ShapeError);
  expectRefusal(a, (m) => m.addTo(m.transpose(), m), ShapeError);
  for (const call of [
    (m) => m.addMut([1, 2]),
    (m) => m.addMut(m.toComplex()),
    (m) => m.scaleMut('2'),
    (m) => m.scaleMut(complex(1, 1)),
    (m) => m.scale(),
    (m) => m.cmpy(1, m, m),
    (m) => m.cast('i32').scale(0.5),
    (m) => m.cast('i32').scale(complex(1)),
  ]) {
    expectRefusal(a, call, TypeError);
  }
});

it('an i32 divisor does not wrap', () => {
  const a = vector([7, -(2 ** 31)], 'i32');
  expect([...a.unscale(2 ** 32 + 1)]).toEqual([0, 0]);
  expect([...a.unscale(2 ** 31)]).toEqual([0, -1]);
  a.unscaleMut(2 ** 32);
  expect([...a]).toEqual([0, 0]);
});
