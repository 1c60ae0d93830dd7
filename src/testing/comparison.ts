// Compares two matrices with their shapes erased, and words the outcome.
import type { ComplexLike } from '../../types/complex.js';
import type { DType } from '../../types/dtype.js';
import type { EntryMismatch } from '../../types/testing.js';
import { signOf } from '../complex/parts.js';
import { format } from '../complex/text.js';
import { sum } from '../kernel/sparse/arithmetic.js';
import { type Compressed, find, moduli, transpose } from '../kernel/sparse/compressed.js';
import type { Outline } from '../linalg/input.js';
import { type Dense, isSingle, positionOf, readEntry, shapeText, widthOf } from '../matrix/index.js';
import { nonzerosOf } from '../sparse/constructors.js';
import { pickEntries } from '../sparse/dense.js';
import { isSparse, type Sparse } from '../sparse/stored.js';
import { partsAt } from './distance.js';
import { type Rule, ruleFor, type Settings } from './rules.js';

/** The most mismatches that a message lists. */
const LISTED = 12;

export interface Comparison {
  readonly x: Outline;
  readonly y: Outline;
  readonly rule: Rule;
  readonly mismatches: readonly EntryMismatch[];
}

function compareDense(x: Dense, y: Dense, settings: Settings): Comparison {
  const rule = ruleFor(settings, x, y);
  const mismatches: EntryMismatch[] = [];
  for (let row = 0; row < x.nrows && x.ncols > 0; row++) {
    for (let col = 0; col < x.ncols; col++) {
      const a = partsAt(x, row, col);
      const b = partsAt(y, row, col);
      if (rule.accepts(a, b)) continue;
      const entryOf = (m: Dense): EntryMismatch['x'] => readEntry(m, positionOf(m, row, col));
      mismatches.push({ row, col, x: entryOf(x), y: entryOf(y), error: rule.error(a, b) });
    }
  }
  return { x, y, rule, mismatches };
}

/** Every rule accepts two zeros, so it is enough to compare the places that either matrix stores, as two dense columns. */
function compareSparse(op: string, x: Sparse | Dense, y: Sparse | Dense, settings: Settings): Comparison {
  const [first, second] = [x, y].map((m) => transpose(isSparse(m) ? m.entries : nonzerosOf(op, m)));
  const { starts, rows: cols } = sum(op, moduli(first), moduli(second));
  const rows = new Int32Array(cols.length);
  for (let row = 0; row < x.nrows; row++) rows.fill(row, starts[row], starts[row + 1]);
  const column = (dtype: DType, entries: Compressed): Dense =>
    pickEntries(op, { dtype, entries }, cols.length, 1, (k) => find(entries, cols[k], rows[k]));
  const { rule, mismatches } = compareDense(column(x.dtype, first), column(y.dtype, second), settings);
  return { x, y, rule, mismatches: mismatches.map((each) => ({ ...each, row: rows[each.row], col: cols[each.row] })) };
}

/** Needs matrices of one shape and precision. */
export function compare(op: string, x: Sparse | Dense, y: Sparse | Dense, settings: Settings): Comparison {
  return isSparse(x) || isSparse(y) ? compareSparse(op, x, y, settings) : compareDense(x, y, settings);
}

/** The fewest digits that identify a single-precision number. */
function singleText(x: number): string {
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(x.toPrecision(digits));
    if (Math.fround(short) === x) return String(short);
  }
  return String(Number(x.toPrecision(9)));
}

/** An entry with all its digits, so that two that differ never look alike. */
function entryText(m: Outline, parts: ComplexLike): string {
  const digitsOf = isSingle(m.dtype) ? singleText : String;
  if (widthOf(m.dtype) === 2) return format(parts, digitsOf);
  return (signOf(parts.re) < 0 ? '-' : '') + digitsOf(Math.abs(parts.re));
}

export function pairText({ x, y, rule }: Comparison, mismatch: EntryMismatch): string {
  const [a, b] = [mismatch.x, mismatch.y].map((entry) => (typeof entry === 'number' ? { re: entry, im: 0 } : entry));
  return `x = ${entryText(x, a)}, y = ${entryText(y, b)}. ${rule.explain(a, b)}`;
}

export function criterionText({ rule }: Comparison): string {
  return `Criterion: ${rule.criterion}.`;
}

/** The worst mismatches, row by row. An error that is not defined is the worst of all. */
function worstOf(mismatches: readonly EntryMismatch[]): EntryMismatch[] {
  return [...mismatches]
    .sort((a, b) => Number(Number.isNaN(b.error)) - Number(Number.isNaN(a.error)) || b.error - a.error || 0)
    .slice(0, LISTED)
    .sort((a, b) => a.row - b.row || a.col - b.col);
}

export function failureText(op: string, comparison: Comparison): string {
  const { x, mismatches } = comparison;
  const count = mismatches.length;
  return [
    `${op}: ${count} mismatched ${count === 1 ? 'entry' : 'entries'} in ${shapeText(x)} matrices.`,
    '',
    ...worstOf(mismatches).map((each) => `(${each.row}, ${each.col}): ${pairText(comparison, each)}`),
    ...(count > LISTED ? [`… and ${count - LISTED} more, none of them worse.`] : []),
    '',
    criterionText(comparison),
  ].join('\n');
}
