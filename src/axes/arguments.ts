// Checks of the axes and records that the builders take. They are the run-time twins of types/axes/records.ts.
import { describe, sizeText, type Stretch, stretchOf } from '../matrix/index.js';

/** The stretch of a whole axis. */
export type Whole = Stretch & { readonly parts: ReadonlyMap<string, Stretch> };

export type NamedValues = Readonly<Record<string, unknown>>;

export function checkAxis(op: string, value: unknown): Whole {
  const stretch = stretchOf(value);
  if (stretch?.parts) return stretch as Whole;
  throw new TypeError(`${op}: expected an axis, got ${stretch ? 'a block of one' : describe(value)}`);
}

/** Whether a part is one plain entry. An axis of one entry makes a block, which keeps its label. */
export function isEntry({ size, label }: Stretch): boolean {
  return size === 1 && label === undefined;
}

/** Lists, maps and matrices are objects too, but their own properties are not their contents. */
export function isRecord(value: unknown): value is NamedValues {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

export function checkRecord(op: string, along: Whole, value: unknown): NamedValues {
  if (isRecord(value)) return value;
  throw new TypeError(`${op}: expected a record of blocks, by the names of ${sizeText(along)}, got ${describe(value)}`);
}

export function partNamed(op: string, along: Whole, name: string): Stretch {
  const part = along.parts.get(name);
  if (part) return part;
  throw new RangeError(`${op}: ${sizeText(along)} has no ${name}`);
}

/** A record that has every name of the axis and no other. A misspelt name is reported before the one that it leaves out. */
export function checkComplete(op: string, along: Whole, value: unknown): NamedValues {
  const record = checkRecord(op, along, value);
  for (const name of Object.keys(record)) partNamed(op, along, name);
  for (const name of along.parts.keys()) {
    if (!Object.hasOwn(record, name) || record[name] === undefined) throw new TypeError(`${op}: ${name} is missing`);
  }
  return record;
}
