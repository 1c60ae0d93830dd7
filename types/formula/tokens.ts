/** The words of a formula, as the compiler reads them. Each reader gives the text that is left after its word. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace FormulaTokens {
  /** The union of the characters of a text. */
  type CharactersOf<S, Found = never> = S extends `${infer C}${infer Rest}` ? CharactersOf<Rest, Found | C> : Found;

  /** A decimal digit. */
  type Digit = CharactersOf<'0123456789'>;

  /** What a name may start with. */
  type Letter =
    | CharactersOf<'_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'>
    | CharactersOf<'αβγδεζηθικλμνξοπρςστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩϑϕϖϰϱϵµ'>;

  /** What follows a run of these characters. */
  type After<S, Characters> = S extends `${infer C}${infer Rest}`
    ? C extends Characters
      ? After<Rest, Characters>
      : S
    : S;

  /** The text with a space in the place of each `Blank`. */
  type Spaced<S, Blank extends string> = S extends `${infer Left}${Blank}${infer Right}`
    ? Spaced<`${Left} ${Right}`, Blank>
    : S;

  /** The dot of `2.*A` belongs to the operator. */
  type AfterFraction<S> = S extends `.${infer Rest}`
    ? Rest extends `${'*' | '/' | '\\' | '^' | "'"}${string}`
      ? S
      : After<Rest, Digit>
    : S;

  /** What follows the `e-3` of a number, if it has one. */
  type AfterScale<S> = S extends `${'e' | 'E'}${infer Signed}`
    ? (Signed extends `${'+' | '-'}${infer Digits}` ? Digits : Signed) extends `${Digit}${infer Rest}`
      ? After<Rest, Digit>
      : S
    : S;

  /** The formula with one space for each run of white space. */
  type Tidy<S> = Spaced<Spaced<Spaced<Spaced<Spaced<S, '\n'>, '\r'>, '\t'>, '        '>, '  '>;

  /** Tidy text from its next word on. */
  type Skip<S> = S extends ` ${infer Rest}` ? Rest : S;

  /** The text from one place to a later one. A place is told by the text that is left there. */
  type Between<From, To> = From extends `${infer Text}${To & string}` ? Text : never;

  /** What follows a name, or `false` if none starts here. */
  type AfterName<S> = S extends `${infer C}${infer Rest}`
    ? C extends Letter
      ? After<Rest, Letter | Digit>
      : false
    : false;

  /** What follows a number, or `false` if none starts here. */
  type AfterNumber<S> = S extends `${'' | '.'}${Digit}${string}` ? AfterScale<AfterFraction<After<S, Digit>>> : false;

  /** What follows a number that is digits alone, or `false` if none starts here. */
  type AfterWhole<S> = AfterNumber<S> extends After<S, Digit> ? After<S, Digit> : false;

  /** The next operator, bracket or other character, and what follows it. Both are empty at the end. */
  type Mark<S> = S extends `.${infer C extends '*' | '/' | "'"}${infer Rest}`
    ? [`.${C}`, Rest]
    : S extends `${infer C}${infer Rest}`
      ? [C, Rest]
      : ['', ''];

  /** Whether a whole number, as it is written, is other than 0. */
  type IsNonzero<Digits> = After<Digits, '0'> extends '' ? false : true;
}
