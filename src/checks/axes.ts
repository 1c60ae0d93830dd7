// What an axis is at run time, and the twins of the rules in types/axes/parts.ts.
import { ShapeError } from '../errors.js';
import type { Dense } from '../storage/dense.js';
import type { Side } from '../storage/windows.js';
import { checkIndex } from './bounds.js';
import { nounOf } from './constraints.js';
import { describe } from './values.js';

/** The key of the `Stretch` of an axis or a block. Copies of the package share it, so new fields need a new key. */
export const STRETCH: unique symbol = /* @__PURE__ */ Symbol.for('conformable.axis.1');

/** Neighbouring entries of an axis: a block, one entry, or all of them. */
export interface Stretch {
  readonly start: number;
  readonly size: number;
  /** The name of the axis that these entries form, if they form one. */
  readonly label?: string | undefined;
  /** The axis that they are a part of. A whole axis has none. */
  readonly whole?: Stretch;
  /** The parts of a whole axis, in order. A map has no inherited keys, so any name will do. */
  readonly parts?: ReadonlyMap<string, Stretch>;
}

export function stretchOf(value: unknown): Stretch | undefined {
  return (value as { readonly [STRETCH]?: Stretch } | null | undefined)?.[STRETCH];
}

/** The size of a stretch as the compiler spells it. */
export function sizeText({ label, size }: Stretch): string {
  return label ?? String(size);
}

/** The rows or columns of `m` that a block, an entry or a whole axis picks. An entry is only a number by now. */
export function checkPart(op: string, m: Dense, side: Side, part: unknown): Stretch {
  if (typeof part === 'number') return { start: checkIndex(op, part, m[side]), size: 1 };
  const stretch = stretchOf(part);
  if (!stretch) throw new TypeError(`${op}: expected an axis, or a block or entry of one, got ${describe(part)}`);
  const whole = stretch.whole ?? stretch;
  if (whole.size === m[side]) return stretch;
  throw new ShapeError(`${op}: the ${nounOf(side)} are ${m[side]}, not ${sizeText(whole)}`);
}
