// Compares two matrices with their shapes erased, and words the outcome.
import type { EntryMismatch } from '../../types/testing.js';
import { signOf } from '../complex/parts.js';
import { format } from '../complex/text.js';
import { type Dense, isSingle, positionOf, readEntry, shapeText, widthOf } from '../matrix/index.js';
import { partsAt } from './distance.js';
import { type Rule, ruleFor, type Settings } from './rules.js';

/** The most mismatches that a message lists. */
const LISTED = 12;

export interface Comparison {
  readonly x: Dense;
  readonly y: Dense;
  readonly rule: Rule;
  readonly mismatches: readonly EntryMismatch[];
}

/** Needs matrices of one shape and precision. */
export function compare(x: Dense, y: Dense, settings: Settings): Comparison {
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

/** The fewest digits that identify a single-precision number. */
function singleText(x: number): string {
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(x.toPrecision(digits));
    if (Math.fround(short) === x) return String(short);
  }
  return String(Number(x.toPrecision(9)));
}

/** An entry with all its digits, so that two that differ never look alike. */
function entryText(m: Dense, row: number, col: number): string {
  const parts = partsAt(m, row, col);
  const digitsOf = isSingle(m.dtype) ? singleText : String;
  if (widthOf(m.dtype) === 2) return format(parts, digitsOf);
  return (signOf(parts.re) < 0 ? '-' : '') + digitsOf(Math.abs(parts.re));
}

export function pairText({ x, y, rule }: Comparison, row: number, col: number): string {
  const explanation = rule.explain(partsAt(x, row, col), partsAt(y, row, col));
  return `x = ${entryText(x, row, col)}, y = ${entryText(y, row, col)}. ${explanation}`;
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
    ...worstOf(mismatches).map(({ row, col }) => `(${row}, ${col}): ${pairText(comparison, row, col)}`),
    ...(count > LISTED ? [`… and ${count - LISTED} more, none of them worse.`] : []),
    '',
    criterionText(comparison),
  ].join('\n');
}
