import type { DisplayOptions, MatrixDisplay } from '../../types/matrix/display.js';
import { checkOptions } from '../checks/arguments.js';
import { checkSize, isIndex } from '../checks/bounds.js';
import { describe, shapeText } from '../checks/values.js';
import { format as formatComplex } from '../complex/text.js';
import { listOf } from '../kernel/machine/list.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';

/** A longer side shows only its ends. */
const SHOWN_WHOLE = 10;
const SHOWN_IN_PART = 8;
const GAP = -1;

function shownIndices(name: string, size: number, most: number | undefined): number[] {
  if (most !== undefined && most !== Infinity) checkSize('toString', most, name, 1);
  if (size <= (most ?? SHOWN_WHOLE)) return listOf(size, (k) => k);
  const count = most ?? SHOWN_IN_PART;
  const head = Math.ceil(count / 2);
  return listOf(count + 1, (k) => (k < head ? k : k > head ? size - 1 - count + k : GAP));
}

/** A whole number that is exact is shown in full, and no other is padded with zeros to look like one. */
function shown(x: number, digits: number): string {
  if (Number.isSafeInteger(x)) return String(x);
  const near = Number(x.toPrecision(digits));
  return Math.abs(near) >= Number(`1e${digits}`) ? near.toExponential() : String(near);
}

function cellText(m: Dense, i: number, j: number, digits: number): string {
  if (i === GAP || j === GAP) return i !== GAP ? '⋯' : j !== GAP ? '⋮' : '⋱';
  const position = positionOf(m, i, j);
  const re = m.data[position];
  return widthOf(m.dtype) === 2
    ? formatComplex({ re, im: m.data[position + 1] }, (x) => shown(x, digits))
    : shown(re, digits);
}

function format(m: Dense, { digits = 6, maxRows, maxColumns }: DisplayOptions = {}): string {
  if (digits === 0 || !isIndex(digits, 101)) {
    throw new RangeError(`toString: digits ${describe(digits)} is not a whole number from 1 to 100`);
  }
  const rows = shownIndices('maxRows', m.nrows, maxRows);
  const shownColumns = shownIndices('maxColumns', m.ncols, maxColumns);
  const title = `Matrix<${m.dtype}, ${shapeText(attached(m))}>`;
  if (m.nrows * m.ncols === 0) return `${title} []`;
  const columns = shownColumns.map((j) => {
    const cells = rows.map((i) => cellText(m, i, j, digits));
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
    return cells.map((cell) => cell.padStart(width));
  });
  return [title, ...rows.map((_, i) => `[ ${columns.map((cells) => cells[i]).join('  ')} ]`)].join('\n');
}

export const display: MatrixDisplay & ThisType<Dense> & Record<symbol, () => string> = {
  toString(options: DisplayOptions = {}): string {
    return format(this, checkOptions('toString', options));
  },

  /** What `console.log` looks for in Node, Deno and Bun. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return format(this);
  },
};
