// Unchecked arithmetic on matching entries. A scalar takes part as a `constant`, whose steps are 0.
import { Complex } from '../complex/index.js';
import { apartFrom } from '../storage/copying.js';
import { attached, type Dense, positionOf, widthOf } from '../storage/dense.js';
import { imagAt, scalar } from '../storage/entry.js';

export type Operator = 'add' | 'sub' | 'mul' | 'div';

/** Whether the entries are evenly spaced from the first to the last, so that one run covers them. */
function isOneRun(m: Dense, nrows: number): boolean {
  return m.colStep === nrows * m.rowStep;
}

/** Applies the operator to the real (0) or imaginary (1) parts. A real operand gives its one part either way. */
function combineParts(operator: Operator, out: Dense, a: Dense, b: Dense, part: number): void {
  const { nrows, ncols, data: z } = out;
  const { data: x } = a;
  const { data: y } = b;
  const isRow = nrows === 1;
  const runs = isRow || (isOneRun(out, nrows) && isOneRun(a, nrows) && isOneRun(b, nrows)) ? 1 : ncols;
  const dp = isRow ? a.colStep : a.rowStep;
  const dq = isRow ? b.colStep : b.rowStep;
  const dr = isRow ? out.colStep : out.rowStep;
  for (let j = 0; j < runs; j++) {
    let left = runs === 1 ? nrows * ncols : nrows;
    let p = positionOf(a, 0, j) + part * (widthOf(a.dtype) - 1);
    let q = positionOf(b, 0, j) + part * (widthOf(b.dtype) - 1);
    let r = positionOf(out, 0, j) + part;
    // Storing in an Int32Array wraps a sum and truncates a quotient, but a product can lose its low bits before that.
    if (operator === 'add') for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] + y[q];
    else if (operator === 'sub') for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] - y[q];
    else if (operator === 'div') for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] / y[q];
    else if (out.dtype !== 'i32') for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] * y[q];
    else for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = Math.imul(x[p], y[q]);
  }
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
  if (bIsComplex && (operator === 'div' || (operator === 'mul' && aIsComplex))) {
    combineComplexes(operator, out, a, b);
    return out;
  }
  combineParts(operator, out, a, b, 0);
  if (widthOf(out.dtype) === 2) {
    // A real factor scales both parts, which keeps ∞·0 out of the result. A real term adds to only one.
    const scales = operator === 'mul' || operator === 'div';
    combineParts(operator, out, aIsComplex || scales ? a : scalar(0), bIsComplex || scales ? b : scalar(0), 1);
  }
  return out;
}

/** `combine` for an output that may overlap the operands in any way. */
export function combineOver(operator: Operator, out: Dense, a: Dense, b: Dense): Dense {
  return combine(operator, out, a === out ? a : apartFrom(a, out), b === out ? b : apartFrom(b, out));
}
