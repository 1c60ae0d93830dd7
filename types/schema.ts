// Standard Schema (standardschema.dev) is matched by structure, so that the package depends on nothing.
import type { AnyMatrix } from './aliases.js';
import type { ComplexLike } from './complex.js';
import type { Dim } from './sizes/dim.js';
import type { DType } from './dtype.js';
import type { Matrix } from './matrix.js';
import type { StoredMatrix } from './matrix/json.js';

/** What a {@link MatrixSchema} takes: stored JSON, rows, the entries of a vector, any of those as JSON text, or a matrix. */
export type MatrixInput =
  | StoredMatrix
  | readonly (readonly (number | string | ComplexLike)[])[]
  | readonly (number | string | ComplexLike)[]
  | string
  | AnyMatrix;

/** One reason why a value was refused. */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** Where it is in the value, such as `[1, 2]` in rows or `['data', 5]` in stored JSON. Empty for the whole value. */
  readonly path: readonly (string | number)[];
}

/** The outcome of validating: a value, or the issues. */
export type SchemaResult<Value> =
  { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** Further demands of a {@link MatrixSchema}. */
export interface SchemaOptions {
  /** Whether to refuse NaN and infinities, which pass by default. */
  readonly finite?: boolean | undefined;
  /** The most entries, rows or columns to accept, 2^26 by default. Lower it for requests whose shape is not fixed. */
  readonly maxEntries?: number | undefined;
}

/**
 * A Standard Schema whose output is an R×C matrix of T.
 *
 * It validates any value, so it suits a form field of any type. That is why it is written in two halves: the first
 * alone meets a demand for a schema of, say, `string[][]`, and the second tells clients what to send.
 */
export type MatrixSchema<T extends DType, R extends Dim, C extends Dim> = {
  /** The interface that validators call. */
  readonly '~standard': {
    /** The version of Standard Schema. */
    readonly version: 1;
    /** The name of this package. */
    readonly vendor: 'conformable';
    /** Gives a new matrix, or up to 100 issues. It is synchronous, and never throws. */
    readonly validate: (value: unknown) => SchemaResult<Matrix<T, R, C>>;
  };
} & {
  /** The interface that validators call. */
  readonly '~standard': {
    /** For inference alone: it is absent at run time. */
    readonly types?: { readonly input: MatrixInput; readonly output: Matrix<T, R, C> } | undefined;
  };
};
