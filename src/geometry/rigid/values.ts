// What the four classes share as values: telling them apart, comparing, printing and reading them back.
import { ParseError } from '../../errors.js';
import { EPSILON } from '../../kernel/machine/float.js';
import { checkAtLeast, describe } from '../../matrix/index.js';
import { dot, largestOf, lengthOf, plus, rescaled, type Tuple } from '../space.js';

export type Kind = 'Rotation2' | 'Rotation3' | 'Isometry2' | 'Isometry3';

/** Holds the kind, in every copy of the package. Copies read each other's fields, so a change of layout needs a new key. */
const KIND: symbol = /* @__PURE__ */ Symbol.for('conformable.rigid.1');

/** How far a squared length may stray from 1 before it is mended. Mending less often keeps a unit value's bits. */
export const DRIFT: number = 8.881784197001252e-16;

export function kindOf(value: unknown): Kind | undefined {
  return (value as Record<symbol, Kind> | null | undefined)?.[KIND];
}

/**
 * Gives a class its kind, an `instanceof` that knows other copies, and a form for `console.log`. Written in the class's
 * body, members with such keys would stop a bundler from dropping it, and so would passing the class as `this` in Vite.
 */
export function named(type: { readonly prototype: object }, kind: Kind): string {
  Object.defineProperty(type, Symbol.hasInstance, { value: (value: unknown) => kindOf(value) === kind });
  Object.defineProperties(type.prototype, {
    [KIND]: { value: kind },
    [Symbol.for('nodejs.util.inspect.custom')]: Object.getOwnPropertyDescriptor(type.prototype, 'toString')!,
  });
  return kind;
}

/** The length of a rotation's parts. Only a call of `new` from plain JavaScript can give parts that have none. */
export function lengthToDivideBy(kind: Kind, square: number): number {
  if (square > 0 && square < Infinity) return Math.sqrt(square);
  throw new TypeError(`${kind}: use a static method, not new`);
}

/** Finite parts of a rotation, scaled so that their squares are in range. Parts of unit length stay as they are. */
export function nearUnit(op: string, parts: Tuple, cause: string): Tuple {
  return Math.abs(dot(parts, parts) - 1) < 0.5 ? parts : rescaled(op, parts, cause);
}

/** An argument that must be of the given kind. */
export function checkKind<Value>(op: string, kind: Kind, value: unknown): Value {
  return kindOf(value) === kind ? (value as Value) : refuseKind(op, kind, value);
}

function refuseKind(op: string, kind: Kind, value: unknown): never {
  throw new TypeError(`${op}: expected ${kind}, got ${kindOf(value) ?? describe(value)}`);
}

/** Whether a gap between two quantities of at most the given size is within either tolerance. */
export function isClose(gap: number, size: number, eps = 16 * EPSILON, maxRelative = 16 * EPSILON): boolean {
  checkAtLeast('relativeEq', 'eps', eps);
  checkAtLeast('relativeEq', 'maxRelative', maxRelative);
  return gap <= eps || gap <= maxRelative * size;
}

export function arePointsClose(a: Tuple, b: Tuple, eps?: number, maxRelative?: number): boolean {
  return isClose(lengthOf(plus(a, b, -1)), Math.max(lengthOf(a), lengthOf(b)), eps, maxRelative);
}

/** The point a fraction t of the way from a to b. Starting from the nearer end makes both ends exact. */
export function lerp(a: Tuple, b: Tuple, t: number): Tuple {
  return t > 0.5 ? plus(b, plus(a, b, -1), 1 - t) : plus(a, plus(b, a, -1), t);
}

/** A translation to keep: finite, and with no −0, which JSON would lose. */
export function checkOrigin(kind: Kind, origin: Tuple): Tuple {
  if (largestOf(origin) < Infinity) return origin.map((value) => value + 0);
  throw new RangeError(`${kind}: the translation overflows`);
}

/** Six significant digits, but all those before the point. */
export function numberText(x: number): string {
  return String(Math.abs(x) < 1e6 ? Number(x.toPrecision(6)) : Math.round(x));
}

export function tupleText(v: Tuple): string {
  return `[${v.map(numberText).join(', ')}]`;
}

/** The numbers in the stored form: the rotation's fields of the given names, and a translation of `size` entries. */
export function readStored(
  json: unknown,
  kind: Kind,
  names: readonly string[],
  size: number = 0,
): { parts: Tuple; origin: Tuple } {
  if (typeof json === 'string') throw new TypeError('fromJSON: expected an object; call JSON.parse first');
  const refuse = (field: string, cause: string): never => {
    throw new ParseError(`fromJSON: ${field}: ${cause}`);
  };
  const finite = (field: string, value: unknown): number =>
    Number.isFinite(value) ? (value as number) : refuse(field, `expected a finite number, got ${describe(value)}`);

  const { version, type, rotation, translation } = Object(json) as Record<string, unknown>;
  if (version !== 1) refuse('version', `expected 1, got ${describe(version)}`);
  if (type !== kind) refuse('type', `expected '${kind}', got ${describe(type)}`);
  const parts = names.map((name) => finite(`rotation.${name}`, (Object(rotation) as Record<string, unknown>)[name]));
  if (largestOf(parts) === 0) refuse('rotation', 'every part is zero');
  const list = size ? translation : [];
  if (!Array.isArray(list) || list.length !== size)
    return refuse('translation', `expected an array of ${size} numbers`);
  return { parts, origin: Array.from(list, (value, k) => finite(`translation[${k}]`, value)) };
}
