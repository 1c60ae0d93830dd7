import type { Axis } from '../../types/axes/axis.js';
import type { AxisLayouts } from '../../types/axes/layouts.js';
import type { Labelled } from '../../types/sizes/labelled.js';
import { describe, STRETCH, type Stretch, stretchOf } from '../matrix/index.js';
import { isEntry, isRecord } from './arguments.js';

/** The names of a layout in order, each with the length or the axis that it was given. */
function entriesOf(layout: unknown): [name: unknown, part: unknown][] {
  if (Array.isArray(layout)) return Array.from(layout, (name) => [name, 1]);
  if (isRecord(layout)) return Object.entries(layout);
  throw new TypeError(`axis: expected a list of names or a record of sizes, got ${describe(layout)}`);
}

function checkString(name: unknown): string {
  if (typeof name === 'string') return name;
  throw new TypeError(`axis: expected a name, got ${describe(name)}`);
}

function checkName(name: string, earlier: ReadonlyMap<string, Stretch>): string {
  if (name === 'dim') throw new RangeError('axis: the name dim is taken by the size of the axis');
  if (/^(0|-?[1-9]\d*)$/.test(name)) {
    throw new RangeError('axis: a number cannot be a name, because objects reorder such keys');
  }
  if (earlier.has(name)) throw new RangeError(`axis: ${name} is named twice`);
  return name;
}

/** A part that is placed at the end of `whole`. It has a label if it is an axis. */
function nextPart(whole: Stretch, name: string, part: unknown): Stretch {
  const inner = stretchOf(part);
  const size = inner?.parts ? inner.size : (part as number);
  if (Number.isSafeInteger(size) && size >= 1) return { start: whole.size, size, label: inner?.label, whole };
  throw new RangeError(`axis: the size of ${name} is not a literal from 1 up; it is ${describe(size)}`);
}

function frozenWith(stretch: Stretch, members: object): object {
  return Object.freeze(Object.defineProperty(members, STRETCH, { value: stretch }));
}

/**
 * Makes an axis: a size whose entries or blocks have names. The layout is a list of the names of entries, or a record
 * that gives each name a length or another axis, in order. A length of 1 makes an entry.
 *
 * The compiler tells axes apart by `name` alone, so give each layout a name of its own.
 *
 * @example
 * ```ts
 * import { axis, Matrix } from 'conformable';
 *
 * const World = axis('world', ['x', 'y', 'z']);
 * const State = axis('State', { position: World, velocity: World, bias: 3, clock: 1 });
 * State.dim; // => 10
 * State.clock; // => 9
 * Matrix.zeros(State.dim, 1).get(World.z); // error: an entry of world is not an index into State
 * ```
 */
export function axis<const Name extends string, const Layout extends AxisLayouts.Any>(
  name: Name & AxisLayouts.Literal<Layout, Name>,
  layout: Layout & AxisLayouts.Sound<Layout>,
): Axis<Labelled<Name, AxisLayouts.Length<Layout>>, AxisLayouts.Sizes<Layout>>;
export function axis(name: unknown, layout: unknown): unknown {
  const parts = new Map<string, Stretch>();
  const whole = { start: 0, size: 0, label: checkString(name), parts };
  for (const [given, part] of entriesOf(layout)) {
    const key = checkName(checkString(given), parts);
    const next = nextPart(whole, key, part);
    parts.set(key, next);
    whole.size += next.size;
  }

  const result = { dim: whole.size };
  for (const [key, part] of parts) {
    const { start, size } = part;
    const value = isEntry(part) ? start : frozenWith(part, { start, size, axisSize: whole.size });
    // An assignment would not make a property of the name `__proto__`.
    Object.defineProperty(result, key, { value, enumerable: true });
  }
  return frozenWith(whole, result);
}
