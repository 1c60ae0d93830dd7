import { shapeText } from '../checks/values.js';
import { listOf } from '../kernel/list.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { format as formatComplex } from '../complex/text.js';

/** A longer side shows only its ends. */
const SHOWN_WHOLE = 10;
const SHOWN_AT_EACH_END = 4;
const GAP = -1;

function shownIndices(size: number): number[] {
  if (size <= SHOWN_WHOLE) return listOf(size, (k) => k);
  const head = shownIndices(SHOWN_AT_EACH_END);
  return [...head, GAP, ...head.map((k) => size - SHOWN_AT_EACH_END + k)];
}

/** Six significant digits. A whole number that is exact is shown in full, and no other is padded with zeros to look like one. */
function shown(x: number): string {
  if (Number.isSafeInteger(x)) return String(x);
  const near = Number(x.toPrecision(6));
  return Math.abs(near) >= 1e6 ? near.toExponential() : String(near);
}

function cellText(m: Dense, i: number, j: number): string {
  if (i === GAP || j === GAP) return i !== GAP ? '⋯' : j !== GAP ? '⋮' : '⋱';
  const position = positionOf(m, i, j);
  const re = m.data[position];
  return widthOf(m.dtype) === 2 ? formatComplex({ re, im: m.data[position + 1] }, shown) : shown(re);
}

function format(this: Dense): string {
  const title = `Matrix<${this.dtype}, ${shapeText(attached(this))}>`;
  if (this.nrows * this.ncols === 0) return `${title} []`;
  const rows = shownIndices(this.nrows);
  const columns = shownIndices(this.ncols).map((j) => {
    const cells = rows.map((i) => cellText(this, i, j));
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => cell.padStart(width));
  });
  return [title, ...rows.map((_, i) => `[ ${columns.map((cells) => cells[i]).join('  ')} ]`)].join('\n');
}

/** The symbol is the one that `console.log` looks for in Node, Deno and Bun. */
export const display = { toString: format, [Symbol.for('nodejs.util.inspect.custom')]: format };
