// The product of all entries. Exponents are added apart, so it rounds as a plain product would but stays in range.
import type { DType, Scalar } from '../../types/dtype.js';
import { Complex } from '../complex/index.js';
import { exponentOf, SQUARE_SAFE_MAX, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../kernel/machine/float.js';
import type { Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { evenlySpaced, runStep } from './summation.js';

export function productOfEntries(m: Dense): Scalar<DType> {
  const run = evenlySpaced(m);
  const { data, offset } = run;
  const step = runStep(run);
  const count = m.nrows * m.ncols;
  let exponent = 0;

  /** The power of two to take out of a value of this size, before a product with another could leave the range. */
  function excess(size: number): number {
    const taken = size > SQUARE_SAFE_MIN && size < SQUARE_SAFE_MAX ? 0 : exponentOf(size);
    exponent += taken;
    return taken;
  }

  if (widthOf(m.dtype) === 1) {
    const reduced = (x: number): number => scaled(x, -excess(Math.abs(x)));
    let product = 1;
    for (let k = 0, p = offset; k < count; k++, p += step) product = reduced(product * reduced(data[p]));
    return scaled(product, exponent);
  }
  const reduced = ({ re, im }: Scalar<'c128'>): Scalar<'c128'> => {
    const taken = excess(Math.max(Math.abs(re), Math.abs(im)));
    return new Complex(scaled(re, -taken), scaled(im, -taken));
  };
  let product = Complex.ONE;
  for (let k = 0, p = offset; k < count; k++, p += step) {
    const factor = reduced(new Complex(data[p], data[p + 1]));
    product = k > 0 ? reduced(product.mul(factor)) : factor;
  }
  return new Complex(scaled(product.re, exponent), scaled(product.im, exponent));
}

function scaled(x: number, exponent: number): number {
  return exponent === 0 ? x : timesPowerOfTwo(x, exponent);
}
