// The loops that write each entry of a real matrix. The build copies this file for each kind of array: see index.ts.
import { type Formula, isOneRun, lerp, type Numbers, type Operator, type Strided } from './strided.js';

/** With fewer rows than this, walking along the rows gives longer runs. */
const SHORT_COLUMN = 8;

/** The output is A, is B, or overlaps neither. Storing in an Int32Array wraps a sum and truncates a quotient. */
function combine(formula: Formula, out: Strided, a: Strided, b: Strided, alpha: number, beta: number): void {
  const { nrows, ncols, data: z } = out;
  const { data: x } = a;
  const { data: y } = b;
  const atOnce = isOneRun(out, nrows) && isOneRun(a, nrows) && isOneRun(b, nrows);
  const byRows = !atOnce && nrows < SHORT_COLUMN && nrows < ncols;
  const runs = atOnce ? 1 : byRows ? nrows : ncols;
  const dp = byRows ? a.colStep : a.rowStep;
  const dq = byRows ? b.colStep : b.rowStep;
  const dr = byRows ? out.colStep : out.rowStep;
  for (let run = 0; run < runs; run++) {
    let left = atOnce ? nrows * ncols : byRows ? ncols : nrows;
    let p = a.offset + run * (byRows ? a.rowStep : a.colStep);
    let q = b.offset + run * (byRows ? b.rowStep : b.colStep);
    let r = out.offset + run * (byRows ? out.rowStep : out.colStep);
    switch (formula) {
      case 'x + y':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] + y[q];
        break;
      case 'x - y':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] - y[q];
        break;
      case 'x * y':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] * y[q];
        break;
      case 'x / y':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = x[p] / y[q];
        break;
      case 'x + alpha':
        for (; left > 0; left--, p += dp, r += dr) z[r] = x[p] + alpha;
        break;
      case 'x * alpha':
        for (; left > 0; left--, p += dp, r += dr) z[r] = x[p] * alpha;
        break;
      case 'x / alpha':
        for (; left > 0; left--, p += dp, r += dr) z[r] = x[p] / alpha;
        break;
      case 'axpby':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = alpha * x[p] + beta * y[q];
        break;
      case 'wrapping product':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = Math.imul(x[p], y[q]);
        break;
      case 'wrapping axpby':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = Math.imul(alpha, x[p]) + Math.imul(beta, y[q]);
        break;
      case 'lerp':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = lerp(x[p], y[q], alpha);
        break;
      case 'min':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = Math.min(x[p], y[q]);
        break;
      case 'max':
        for (; left > 0; left--, p += dp, q += dq, r += dr) z[r] = Math.max(x[p], y[q]);
        break;
      case 'abs':
        for (; left > 0; left--, p += dp, r += dr) z[r] = Math.abs(x[p]);
        break;
      case 'copy':
        for (; left > 0; left--, p += dp, r += dr) z[r] = x[p];
        break;
      case 'fround':
        for (; left > 0; left--, p += dp, r += dr) z[r] = Math.fround(x[p]);
        break;
    }
  }
}

/** z = x ∘ y on whole arrays, which is half again as fast as with steps. The output may be either operand. */
function whole(operator: Operator, z: Numbers, x: Numbers, y: Numbers, count: number): void {
  if (operator === 'add') for (let k = 0; k < count; k++) z[k] = x[k] + y[k];
  else if (operator === 'sub') for (let k = 0; k < count; k++) z[k] = x[k] - y[k];
  else if (operator === 'mul') for (let k = 0; k < count; k++) z[k] = x[k] * y[k];
  else for (let k = 0; k < count; k++) z[k] = x[k] / y[k];
}

/** `whole` for one y. */
function wholeWith(operator: Exclude<Operator, 'sub'>, z: Numbers, x: Numbers, y: number, count: number): void {
  if (operator === 'mul') for (let k = 0; k < count; k++) z[k] = x[k] * y;
  else if (operator === 'div') for (let k = 0; k < count; k++) z[k] = x[k] / y;
  else for (let k = 0; k < count; k++) z[k] = x[k] + y;
}

type Callback = (...args: number[]) => unknown;

/**
 * Fills a new matrix with f(x, i, j), or f(x, y, i, j) if there is a B, down each column in turn. `f` may touch the
 * operands, and so replace a plain array with a typed one. `refuse` gives the error for a result that is not a number.
 */
function map(out: Strided, a: Strided, b: Strided | undefined, f: Callback, refuse: (value: unknown) => Error): void {
  const { nrows, ncols, data: z } = out;
  const { offset, rowStep, colStep, data } = a;
  const fixed = Array.isArray(data) ? undefined : data;
  for (let j = 0, r = 0; j < ncols; j++) {
    for (let i = 0, p = offset + j * colStep; i < nrows; i++, p += rowStep) {
      const x = fixed === undefined ? a.data[p] : fixed[p];
      const value = b ? f(x, b.data[b.offset + i * b.rowStep + j * b.colStep], i, j) : f(x, i, j);
      if (typeof value !== 'number') throw refuse(value);
      z[r++] = value;
    }
  }
}

export const entrywise = { combine, whole, wholeWith, map };
