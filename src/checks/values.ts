// Checks of single arguments. Each returns at once when it holds, and builds its message only when it does not.
import { attached, type Dense, isDense } from '../storage/dense.js';

export function shapeText(m: { readonly nrows: number; readonly ncols: number }): string {
  return `${m.nrows}×${m.ncols}`;
}

/** The most characters of the caller's text that a message quotes. */
const LONGEST_QUOTE = 80;

function clipped(text: string): string {
  return text.length <= LONGEST_QUOTE ? text : `${text.slice(0, LONGEST_QUOTE - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A value as a message names it. It never runs the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${clipped(value)}'`;
  if (typeof value === 'bigint') return `${clipped(String(value))}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return clipped(String(value));
  return isDense(value)
    ? `a ${shapeText(value)} matrix`
    : Array.isArray(value) || ArrayBuffer.isView(value)
      ? 'an array'
      : 'an object';
}

/** The methods that take a number, by those that are given one by mistake. */
const FOR_NUMBERS: Record<string, string | undefined> = {
  mul: 'scale(x)',
  add: 'addScalar(x)',
  sub: 'addScalar(-x)',
  componentMul: 'scale(x)',
  componentDiv: 'unscale(x)',
};

/** An argument that must be a matrix. */
export function operand(op: string, value: unknown): Dense {
  if (isDense(value)) return attached(value);
  const isSparse = (value as { storage?: unknown } | null | undefined)?.storage === 'sparse';
  const advice = isSparse ? '; use toDense()' : FOR_NUMBERS[op] ? `; for a number, use ${FOR_NUMBERS[op]}` : '';
  throw new TypeError(`${op}: expected a matrix, got ${describe(value)}${advice}`);
}

/** A real argument, such as a tolerance, with a lower bound. */
export function checkAtLeast(op: string, name: string, value: number, least: number = 0): number {
  if (typeof value === 'number' && value >= least) return value;
  throw new RangeError(`${op}: ${name} must be at least ${least}, not ${describe(value)}`);
}

export function checkFunction<F>(op: string, f: F): F {
  if (typeof f === 'function') return f;
  throw new TypeError(`${op}: expected a function, got ${describe(f)}`);
}
