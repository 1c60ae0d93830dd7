/** A number of rows or columns: a literal such as `3`, {@link Dynamic}, or a {@link Named} or {@link Labelled} size. */
export type Dim = number;

/** A size that is known only at run time. It agrees with every other size, and is checked when the program runs. */
export type Dynamic = number;

/** The mark that tells one {@link Named} size from another. It exists only in the types. */
export interface DimName<Name extends string> {
  /** The name. It is never present at run time. */
  readonly '~name': Name;
}

/** A run-time size with a name, made by `dim('samples', n)`. It agrees only with itself and with {@link Dynamic}. */
export type Named<Name extends string> = number & DimName<Name>;

/** The mark of a {@link Labelled} size. It exists only in the types. */
export interface DimLabel<Name extends string, N extends Dim> extends DimName<Name> {
  /** The plain length, where inference finds it even inside `NoInfer`. It is never present at run time. */
  readonly '~length': N;
}

/** An invariant wrapper, so that one `extends` tests for sameness. */
export interface Exactly<in out X> {
  /** A function, because the compiler would treat a plain property of a union as its discriminant. */
  same: (value: X) => X;
}

/**
 * `Yes` if A and B are the same type. Unlike `A extends B`, it resolves at once when both are one type parameter.
 * While it stays undecided, a value is accepted only if it suits both branches.
 */
export type IfSame<A, B, Yes, No> = Exactly<A> extends Exactly<B> ? Yes : No;

/** A size as it appears in a message. */
export type SizeText<D extends Dim> = number extends D ? '?' : D extends DimName<infer Name> ? Name : `${D}`;

/** A shape as it appears in a message: `2×3`. */
export type ShapeText<R extends Dim, C extends Dim> = `${SizeText<R>}×${SizeText<C>}`;

/** The key under which a matrix's type holds its exact shape. It exists only in the types. */
export declare const exactShape: unique symbol;

/** A shape that is assignable only to itself. Its name is the advice that the compiler then prints. */
export interface ChangeWithToDynamicOrAsShape<in out R, in out C> {
  /** A function, so that both sizes are invariant. */
  same: (shape: [R, C]) => [R, C];
}
