import type { Mismatch } from '../rules/constraints.js';
import type { DimAdd } from '../sizes/arithmetic.js';
import type { Decimal } from '../sizes/decimal.js';
import type { Dim, IfSame } from '../sizes/dim.js';
import type { IsProven } from '../sizes/laws.js';
import type { AnyAxis } from './axis.js';
import type { RecordMismatch } from './records.js';

/** Reading the layout that is given to `axis`. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace AxisLayouts {
  /** A list of the names of entries, or a record with a length or another axis for each name. */
  type Any = readonly string[] | Readonly<Record<string, number | AnyAxis>>;

  /** The size of one part of a layout. The number 1 makes an entry even if it has a label, which run time cannot see. */
  type SizeOf<Part> = Part extends AnyAxis<infer D> ? D : Part extends 1 ? 1 : Extract<Part, Dim>;

  /**
   * Refuses the name `string`, with which all axes of one length would agree. While the layout, X, is not yet written,
   * it is left to `Sound` to refuse the call.
   */
  type Literal<X, Name extends string> =
    IsProven<X, IfSame<Name, string, 'yes', 'no'>> extends true
      ? IsProven<X, unknown extends X ? 'no' : IfSame<X, Any, 'yes', 'no'>> extends true
        ? unknown
        : Mismatch<'axis: the name must be a literal, or a type parameter that extends string'>
      : unknown;

  /** The size of each part of a layout, by name. */
  type Sizes<X> = X extends readonly string[] ? { [K in X[number]]: 1 } : { -readonly [K in keyof X]: SizeOf<X[K]> };

  /** Some one member of a union of keys. */
  type SomeKey<K> = (K extends unknown ? (f: () => K) => void : never) extends (f: infer All) => void
    ? All extends () => infer One
      ? One
      : never
    : never;

  /** The sum of the sizes. The order of a record's keys is not in its type, but a sum does not need it. */
  type Sum<S, K extends keyof S = keyof S, Total extends Dim = 0> = [K] extends [never]
    ? Total
    : SomeKey<K> extends infer One extends keyof S
      ? Sum<S, Exclude<K, One>, DimAdd<Total, Extract<S[One], Dim>>>
      : never;

  /** The number of entries in a layout. */
  type Length<X> = X extends readonly string[] ? X['length'] : Sum<Sizes<X>>;

  /** The first name that a list holds twice. */
  type NamedTwice<X, Seen = never> = X extends readonly [infer First extends string, ...infer Rest]
    ? First extends Seen
      ? First
      : NamedTwice<Rest, Seen | First>
    : never;

  /** The names whose size is not a literal from 1 up, or may be absent. */
  type Unsized<S> = {
    [K in keyof S]-?: S extends Record<K, unknown>
      ? Decimal.Of<Extract<S[K], Dim>> extends '0' | undefined
        ? K & string
        : never
      : K & string;
  }[keyof S];

  /** What an open call asks for, where no layout has been inferred. No value has it. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would be printed as the complaint
  interface WithLiteralNames extends RecordMismatch<'axis: the names must be literals'> {}

  /** Passes if the compiler can read X as a layout. It goes beside X, which would not stay constant inside it. */
  type Sound<X, S = Sizes<X>> = string extends keyof S
    ? IfSame<
        X,
        Any,
        WithLiteralNames,
        RecordMismatch<'axis: the names must be literals; for a size known at run time, use trackedDim()'>
      >
    : number extends (X extends readonly string[] ? X['length'] : 0)
      ? RecordMismatch<'axis: the list must have a fixed length; write it in the call, or add as const'>
      : [Fault<X, S>] extends [never]
        ? unknown
        : RecordMismatch<`axis: ${Fault<X, S>}`>;

  /** What is wrong with the names or the sizes of a layout, if anything. */
  type Fault<X, S> = 'dim' extends keyof S
    ? 'the name dim is taken by the size of the axis'
    : [Extract<keyof S, number | `${bigint}`>] extends [never]
      ? `${NamedTwice<X>} is named twice` | `the size of ${Unsized<S>} is not a literal from 1 up`
      : 'a number cannot be a name, because objects reorder such keys';
}
