import { Complex } from '../complex/index.js';
import { listOf } from '../kernel/list.js';
import { shapeText } from '../checks/index.js';
import { type Dense, positionOf, widthOf } from '../storage/dense.js';

/** A longer side shows only its ends. */
const SHOWN_WHOLE = 10;
const SHOWN_AT_EACH_END = 4;
const GAP = -1;

function shownIndices(size: number): number[] {
  if (size <= SHOWN_WHOLE) return listOf(size, (k) => k);
  const head = shownIndices(SHOWN_AT_EACH_END);
  return [...head, GAP, ...head.map((k) => size - SHOWN_AT_EACH_END + k)];
}

/** Six significant digits, but a whole number that is exact is shown in full. */
function rounded(x: number): number {
  return Number.isSafeInteger(x) ? x : Number(x.toPrecision(6));
}

function cellText(m: Dense, i: number, j: number): string {
  if (i === GAP || j === GAP) return i !== GAP ? '⋯' : j !== GAP ? '⋮' : '⋱';
  const position = positionOf(m, i, j);
  const re = rounded(m.data[position]);
  return String(widthOf(m.dtype) === 2 ? new Complex(re, rounded(m.data[position + 1])) : re);
}

function format(this: Dense): string {
  const title = `Matrix<${this.dtype}, ${shapeText(this)}>`;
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
