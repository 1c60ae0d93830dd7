import type { FormulaTokens as Tokens } from './tokens.js';

/**
 * The compiler's parser of formulas, by the shunting-yard method. It takes the grammar of src/formula/parse.ts and has
 * its sentences. Every step is a tail call, so neither length nor nesting adds to the compiler's depth.
 *
 * `S` is the text that is left, and `From` is where the latest operand began. `Pending` are the operators of this group
 * that wait for their right operand, and `Groups` the open brackets, each with the operators that wait outside it.
 */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace FormulaSyntax {
  /** A stack, with its top first, or the steps so far. */
  type List = unknown[];

  /** The operators of a sum. */
  type Additive = '+' | '-';

  /** The operators of a product. */
  type Multiplicative = '*' | '/' | '\\' | '.*' | './';

  /** The sentence for a fault at S. */
  type Expected<What extends string, S> = `calc: expected ${What} at ${S extends '' ? 'the end' : `'${S & string}'`}`;

  /** Where an operand must start. */
  type Operand<S, Pending extends List, Groups extends List, Steps extends List> = S extends `-${infer Rest}`
    ? Operand<Tokens.Skip<Rest>, [['neg', S], ...Pending], Groups, Steps>
    : S extends `(${infer Rest}`
      ? Open<Rest, [['(', S, Pending], ...Groups], Steps>
      : Tokens.AfterName<S> extends infer Rest extends string
        ? Named<Tokens.Between<S, Rest>, S, Rest, Pending, Groups, Steps>
        : Tokens.AfterNumber<S> extends infer Rest extends string
          ? Postfix<S, Rest, Pending, Groups, [...Steps, ['number', '']]>
          : Expected<'a name, a number or (', S>;

  /** After a name, which is that of a function if a bracket follows. */
  type Named<Name extends string, From, S, Pending extends List, Groups extends List, Steps extends List> =
    Tokens.Skip<S> extends `(${infer Rest}`
      ? Name extends 'inv' | 'kron'
        ? Open<Rest, [[Name extends 'kron' ? ',' : Name, From, Pending], ...Groups], Steps>
        : `calc: ${Name} is not a function; there are inv and kron`
      : Postfix<From, S, Pending, Groups, [...Steps, ['name', Name]]>;

  /** After an opening bracket. */
  type Open<S, Groups extends List, Steps extends List> = Groups['length'] extends 65
    ? 'calc: the formula is nested more than 64 deep'
    : Operand<Tokens.Skip<S>, [], Groups, Steps>;

  /** After an operand, where transposes and powers may follow. */
  type Postfix<From, S, Pending extends List, Groups extends List, Steps extends List> =
    Tokens.Mark<Tokens.Skip<S>> extends [infer Mark, infer Rest]
      ? Mark extends "'" | ".'"
        ? Postfix<From, Rest, Pending, Groups, [...Steps, ["'", '']]>
        : Mark extends '^'
          ? Exponent<Tokens.Skip<Rest>> extends [infer Power, infer Rest]
            ? Postfix<From, Rest, Pending, Groups, [...Steps, [Power, Tokens.Between<From, Rest>]]>
            : Exponent<Tokens.Skip<Rest>>
          : Infix<From, S, Mark, Rest, Pending, Groups, Steps>
      : never;

  /** A whole number, which may be negative and in brackets. It gives `'^'` or `'^-'`, and what follows. */
  type Exponent<S> = S extends `(${infer Inner}`
    ? Signed<Tokens.Skip<Inner>> extends [infer Power, infer Rest]
      ? Tokens.Skip<Rest> extends `)${infer Rest}`
        ? [Power, Rest]
        : Expected<')', Tokens.Skip<Rest>>
      : Signed<Tokens.Skip<Inner>>
    : Signed<S>;

  /** An exponent with no brackets. */
  type Signed<S> = S extends `-${infer Digits}` ? Whole<Tokens.Skip<Digits>, '^-'> : Whole<S, '^'>;

  /** The digits of an exponent. −0 is not negative. */
  type Whole<S, Power> =
    Tokens.AfterWhole<S> extends infer Rest extends string
      ? [Tokens.IsNonzero<Tokens.Between<S, Rest>> extends true ? Power : '^', Rest]
      : Expected<'a whole number', S>;

  /** At a mark. The waiting operators that bind at least as tightly as it does have their operands now. */
  type Infix<From, S, Mark, Rest, Pending extends List, Groups extends List, Steps extends List> = Pending extends [
    [infer Operator, infer Start],
    ...infer Earlier,
  ]
    ? [Operator, Mark] extends [Additive, Multiplicative]
      ? Operand<Tokens.Skip<Rest>, [[Mark, From], ...Pending], Groups, Steps>
      : Infix<Start, S, Mark, Rest, Earlier, Groups, [...Steps, [Operator, Tokens.Between<Start, S>]]>
    : Mark extends Additive | Multiplicative
      ? Operand<Tokens.Skip<Rest>, [[Mark, From]], Groups, Steps>
      : Close<Tokens.Skip<S>, Mark, Rest, Groups, Steps>;

  /** At the end of a sum. The group of `kron` is called `','` until its comma has come. */
  type Close<S, Mark, Rest, Groups extends List, Steps extends List> = Groups extends [
    [infer Group, infer From, infer Pending extends List],
    ...infer Outer,
  ]
    ? [Group, Mark] extends [',', ',']
      ? Operand<Tokens.Skip<Rest>, [], [['kron', From, Pending], ...Outer], Steps>
      : [Group, Mark] extends ['(' | 'inv' | 'kron', ')']
        ? Postfix<
            From,
            Rest,
            Pending,
            Outer,
            Group extends '(' ? Steps : [...Steps, [Group, Tokens.Between<From, Rest>]]
          >
        : Expected<Group extends ',' ? 'an operator or ,' : 'an operator or )', S>
    : Mark extends ''
      ? Steps
      : Expected<'an operator', S>;

  /** The steps of a formula in postfix order, each `[operator, text]`, or the sentence for its first fault. */
  type Parse<S> = Operand<Tokens.Skip<Tokens.Tidy<S>>, [], [], []>;
}
