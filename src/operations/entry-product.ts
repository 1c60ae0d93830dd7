import type { DType, Scalar } from '../../types/dtype.js';
import { Complex } from '../complex/index.js';
import type { Pair } from '../kernel/scalar/pair.js';
import { scaledProduct, unsplit } from '../kernel/scalar/scaled-pair.js';
import type { Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { evenlySpaced, runStep } from './summation.js';

const multiply = (x: Pair, y: Pair): Pair => new Complex(x.re, x.im).mul(y);

/** The product of all entries. It overflows or underflows only if the answer does. */
export function productOfEntries(m: Dense): Scalar<DType> {
  const run = evenlySpaced(m);
  const width = widthOf(m.dtype);
  const { re, im } = unsplit(scaledProduct(run.data, run.offset, runStep(run), m.nrows * m.ncols, width, multiply));
  return width === 2 ? new Complex(re, im) : re;
}
