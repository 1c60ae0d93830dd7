// Unchecked arithmetic on matching entries. A scalar takes part as a `constant`, whose steps are 0.
import { Complex } from '../complex/index.js';
import { plain as entrywise } from '../kernel/generated/entrywise.js';
import { loopsFor } from '../kernel/machine/loops/index.js';
import type { Operator } from '../kernel/machine/loops/strided.js';
import { plainData } from '../storage/allocation.js';
import { rounded, sweep } from '../storage/copying.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { imagAt } from '../storage/entry.js';
import { apartFrom } from '../storage/overlap.js';
import { fromPackedLike, packedOf } from '../storage/packed.js';
import { componentOf, scalar } from '../storage/windows.js';

export type { Operator };

/** z = x ∘ y on packed doubles. The output may be either operand. */
export function combinePacked(operator: Operator, z: number[], x: number[], y: number[]): number[] {
  entrywise.whole(operator, z, x, y, z.length);
  return z;
}

/** A ∘ B for small real matrices of one type and shape. */
export function combineSmall(operator: Operator, a: Dense, b: Dense): Dense {
  const x = packedOf(a);
  return fromPackedLike(a, combinePacked(operator, plainData(x.length), x, packedOf(b)));
}

/** A ∘ y for a small real matrix. */
export function combineSmallWith(operator: Exclude<Operator, 'sub'>, a: Dense, y: number): Dense {
  const x = packedOf(a);
  const z = plainData(x.length);
  entrywise.wholeWith(operator, z, x, y, x.length);
  return fromPackedLike(a, z);
}

/** Takes the loops over whole arrays, if the floating-point operands fill theirs alike. */
function combineWhole(operator: Operator, out: Dense, a: Dense, b: Dense): boolean {
  const { dtype, data: z } = out;
  if (dtype === 'i32' || out.storage !== 'owned' || a.storage !== 'owned' || a.dtype !== dtype) return false;
  const isComplex = widthOf(dtype) === 2;
  const isSum = operator === 'add' || operator === 'sub';
  if (b.storage === 'owned' && b.dtype === dtype && (isSum || !isComplex)) {
    loopsFor(z, a.data, b.data).entrywise.whole(operator, z, a.data, b.data, z.length);
  } else if (isRepeated(b) && widthOf(b.dtype) === 1 && operator !== 'sub' && !(isSum && isComplex)) {
    loopsFor(z, a.data).entrywise.wholeWith(operator, z, a.data, b.data[b.offset], z.length);
  } else return false;
  return true;
}

function isRepeated(m: Dense): boolean {
  return m.rowStep === 0 && m.colStep === 0;
}

/** Applies the operator to the first part of each entry, which is all of a real one. */
function combineParts(operator: Operator, out: Dense, a: Dense, b: Dense): void {
  // A product of integers can lose its low bits before it is stored.
  if (operator === 'mul' && out.dtype === 'i32') return sweep('wrapping product', out, a, b);
  if (!isRepeated(b) || out.nrows * out.ncols === 0) {
    return sweep(
      operator === 'add' ? 'x + y' : operator === 'sub' ? 'x - y' : operator === 'mul' ? 'x * y' : 'x / y',
      out,
      a,
      b,
    );
  }
  const y = b.data[b.offset];
  sweep(
    operator === 'mul' ? 'x * alpha' : operator === 'div' ? 'x / alpha' : 'x + alpha',
    out,
    a,
    a,
    operator === 'sub' ? -y : y,
  );
}

/** Products by the textbook formula, as in a matrix product, and quotients as `Complex` finds them. B is complex. */
function combineComplexes(operator: Operator, out: Dense, a: Dense, b: Dense): void {
  const { nrows, ncols, data: z } = out;
  const { data: x } = a;
  const { data: y } = b;
  for (let j = 0; j < ncols; j++) {
    let p = positionOf(a, 0, j);
    let q = positionOf(b, 0, j);
    let r = positionOf(out, 0, j);
    for (let i = 0; i < nrows; i++, p += a.rowStep, q += b.rowStep, r += out.rowStep) {
      if (operator === 'mul') {
        const re = x[p] * y[q] - x[p + 1] * y[q + 1];
        z[r + 1] = x[p] * y[q + 1] + x[p + 1] * y[q];
        z[r] = re;
      } else {
        const { re, im } = new Complex(x[p], imagAt(a, p)).div(new Complex(y[q], y[q + 1]));
        z[r] = re;
        z[r + 1] = im;
      }
    }
  }
}

/**
 * Writes a ∘ b to an output that is either one of them or overlaps neither. For a product or a quotient, the output is
 * complex only if an operand is.
 */
export function combine(operator: Operator, out: Dense, a: Dense, b: Dense): Dense {
  const aIsComplex = widthOf(attached(a).dtype) === 2;
  const bIsComplex = widthOf(b.dtype) === 2;
  if (combineWhole(operator, out, a, b)) return rounded(out);
  if (bIsComplex && (operator === 'div' || (operator === 'mul' && aIsComplex))) {
    combineComplexes(operator, out, a, b);
    return rounded(out);
  }
  if (widthOf(out.dtype) === 2) {
    // A real factor scales both parts, which keeps ∞·0 out of the result. A real term adds to only one.
    const scales = operator === 'mul' || operator === 'div';
    const second = (m: Dense, isComplex: boolean): Dense => (isComplex ? componentOf(m, 1) : scales ? m : scalar(0));
    combineParts(operator, componentOf(out, 1), second(a, aIsComplex), second(b, bIsComplex));
  }
  combineParts(operator, out, a, b);
  return rounded(out);
}

/** `combine` for an output that may overlap the operands in any way. */
export function combineOver(operator: Operator, out: Dense, a: Dense, b: Dense): Dense {
  return combine(operator, out, a === out ? a : apartFrom(a, out), b === out ? b : apartFrom(b, out));
}
