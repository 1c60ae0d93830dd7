// Optional arguments that decide the type of a result. With a plain `dtype?: T`, a caller could name T and pass nothing,
// or pass what may be `undefined`, and get a type that is false. As a rest parameter, the argument can be required.
import type { DType } from '../dtype.js';
import type { Exactly } from '../sizes/dim.js';
import type { Within } from './operands.js';

/**
 * The rest parameter for an optional `dtype`, whose type T may include `undefined`. It can be left out only if T allows
 * for that. `Param` is T with any rules on it.
 */
export type DTypeArgument<T, Default, Param = T> =
  Within<Default> extends Within<T> ? [dtype?: Param] : undefined extends T ? [dtype?: Param] : [dtype: Param];

/** The entry type that a {@link DTypeArgument} gives: T, or the default too if T may be `undefined`. */
export type DTypeOr<T extends DType | undefined, Default extends DType> =
  Exactly<T> extends Exactly<infer Given extends DType> ? Given : NoInfer<(T & DType) | Default>;

/**
 * The rest parameter for options, of which `Key` is a `Value` and decides a type. `Passed` is the signature's last type
 * parameter, with the default `never`. It is inferred as the argument's own type; if the caller names the type
 * arguments it is not, and any value but the default has to be passed.
 */
export type OptionsArgument<Options, Key extends string, Value, Default, Passed> = [Passed] extends [never]
  ? Within<Default> extends Within<Value>
    ? [options?: Options]
    : [options: Options & Record<Key, NoInfer<Value>>]
  : [options: Options | Extract<Passed, undefined>];

/** The value that an {@link OptionsArgument} gives its option: `Value`, or the default too if it may be absent. */
export type OptionOr<Key extends string, Value, Default, Passed> = NoInfer<
  Within<Passed> extends Within<Record<Key, Value>> ? Value : Value | Default
>;
