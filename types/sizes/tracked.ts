import type { Decimal } from './decimal.js';
import type { Dim, DimName, Dynamic, Named } from './dim.js';
import type { Labels } from './labelled.js';
import type { Terms } from './terms.js';

/** The mark that holds what a {@link Tracked} size is the sum of. It exists only in the types. */
export interface DimForm<Form> {
  /** The terms. They are never present at run time. */
  readonly '~form': Form;
}

/** The mark of a {@link Tracked} size. It is one interface, so that the compiler prints the name alone. */
export interface DimTracked<Name extends string> extends DimName<Name>, DimForm<[[Name, '+', 1]]> {}

/** The mark of a sum of {@link Tracked} sizes, such as `features+1`. It reads its terms back from that text. */
export interface DimSum<Text extends string> extends DimName<`(${Text})`>, DimForm<Forms.Read<Text>> {}

/**
 * A run-time size with a name, made by `trackedDim('features', n)`, that the compiler follows through sums, differences
 * and literal multiples. Each result, such as `features+1`, agrees only with itself and with {@link Dynamic}.
 */
export type Tracked<Name extends string> = number & DimTracked<Name>;

/**
 * Arithmetic on tracked sizes. A form lists its terms by name, with the constant last, so equal sums are one type.
 * The operations take forms and not sizes, so that in generic code a named size and Dynamic still give one type.
 */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace Forms {
  /** The form of a literal or of one tracked size, and `undefined` for any other. The constant's name is `1`. */
  type Of<D extends Dim, Whole extends Dim = D> =
    D extends DimForm<infer Form>
      ? [Whole] extends [D]
        ? Form
        : undefined
      : Decimal.Of<Whole> extends string
        ? D extends 0
          ? []
          : [[1, '+', Labels.Without<D>]]
        : undefined;

  /** The characters that names are sorted by. */
  type Alphabet =
    ' #$%&()*+,-./:;<=>?@[]^_|~0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzαβγδεζηθικλμνξοπρστυφχψω';

  /** Whether character A comes before B. One outside the alphabet comes last, and two of those have no order. */
  type Precedes<A extends string, B extends string> = Alphabet extends `${infer Earlier}${B}${string}`
    ? Earlier extends `${string}${A}${string}`
      ? true
      : false
    : Alphabet extends `${string}${A}${string}`
      ? true
      : undefined;

  /** Whether name X sorts before another name, Y, or `undefined` if they have no order. */
  type IsBefore<X, Y> = [X, Y] extends [`${infer A}${infer XRest}`, `${infer B}${infer YRest}`]
    ? A extends B
      ? IsBefore<XRest, YRest>
      : Precedes<A, B>
    : X extends ''
      ? true
      : Y extends 1
        ? true
        : false;

  /** The form of a sum, or `undefined` if its names cannot be sorted. */
  type Merge<F, G, Done extends unknown[] = []> = F extends [infer X extends Terms.Term, ...infer FRest]
    ? G extends [infer Y extends Terms.Term, ...infer GRest]
      ? X[0] extends Y[0]
        ? Merge<FRest, GRest, [...Done, ...Terms.Collect<X, Y>]>
        : IsBefore<X[0], Y[0]> extends true
          ? Merge<FRest, G, [...Done, X]>
          : IsBefore<X[0], Y[0]> extends false
            ? Merge<F, GRest, [...Done, Y]>
            : undefined
      : [...Done, ...F]
    : [...Done, ...Extract<G, unknown[]>];

  /** The terms as text, each with its sign. */
  type Spelled<F> = F extends [infer X extends Terms.Term, ...infer Rest]
    ? `${X[1]}${X[0] extends string ? `${X[2] extends 1 ? '' : `${X[2]}*`}${X[0]}` : X[2]}${Spelled<Rest>}`
    : '';

  /** The form that a text spells. `Term` is what has been read since the last sign. */
  type Read<
    Text,
    Sign = '+',
    Term extends string = '',
    Done extends unknown[] = [],
  > = Text extends `${infer Next}${infer Rest}`
    ? Next extends '+' | '-'
      ? Read<Rest, Next, '', Term extends '' ? Done : [...Done, ReadTerm<Sign, Term>]>
      : Read<Rest, Sign, `${Term}${Next}`, Done>
    : [...Done, ReadTerm<Sign, Term>];

  /** The term that a text such as `2*n`, `n` or `2` spells. */
  type ReadTerm<Sign, Text> = Text extends `${infer Count extends number}*${infer Name}`
    ? [Name, Sign, Count]
    : Text extends `${infer Count extends number}`
      ? [1, Sign, Count]
      : [Text, Sign, 1];

  /** The size of a sum. A name such as `hold-out` cannot be read back from the text, so its form is kept beside it. */
  type Marked<F, Text extends string> = [F, Read<Text>] extends [Read<Text>, F]
    ? number & DimSum<Text>
    : Named<`(${Text})`> & DimForm<F>;

  /** The size with this form. One in which every name has cancelled is a literal again. */
  type Size<F> = F extends []
    ? 0
    : F extends [[1, '+', infer Count]]
      ? Count
      : F extends [[infer Name extends string, '+', 1]]
        ? Tracked<Name>
        : F extends [[string, ...unknown[]], ...unknown[]]
          ? Marked<F, Spelled<F> extends `+${infer Text}` ? Text : Spelled<F>>
          : Dynamic;

  /** The size F + G. */
  type Sum<F, G> = undefined extends F | G ? Dynamic : Size<Merge<F, G>>;

  /** The size F − G. */
  type Difference<F, G> = undefined extends F | G ? Dynamic : Size<Merge<F, Terms.Negated<G>>>;

  /** The size F·G. Only a literal factor is followed, so that forms stay linear. */
  type Product<F, G> = undefined extends F | G
    ? Dynamic
    : [] extends F | G
      ? 0
      : G extends [infer Factor extends [1, '+', number]]
        ? Size<Terms.Scaled<F, Factor>>
        : F extends [infer Factor extends [1, '+', number]]
          ? Size<Terms.Scaled<G, Factor>>
          : Dynamic;

  /** The size min(F, G), where that is the same whatever the names stand for. */
  type Least<F, G> = undefined extends F | G
    ? Dynamic
    : Size<Terms.Lesser<Merge<F, Terms.Negated<G>>, F, G, undefined>>;
}
