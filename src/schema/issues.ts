// How a validation collects its issues and stops.
import type { ReadOptions } from '../../types/loading.js';
import type { DType } from '../../types/dtype.js';
import type { SchemaIssue, SchemaOptions } from '../../types/schema.js';
import type { Dim } from '../../types/sizes/dim.js';
import { ShapeError } from '../errors.js';
import { describe } from '../matrix/index.js';

export const OP = 'matrixSchema';
const MOST_ISSUES = 100;

export type Path = SchemaIssue['path'];

export interface Demands extends ReadOptions, SchemaOptions {
  readonly dtype: DType;
  readonly shape: readonly [Dim | null, Dim | null];
  /** Whether the value came as JSON text, which has no infinities: one in it is a number that overflowed. */
  readonly isJsonText: boolean;
}

/** Ends a validation early. */
class Refusal extends Error {
  constructor(readonly issues: readonly SchemaIssue[]) {
    super();
  }
}

export function refuse(message: string, path: Path = []): never {
  throw new Refusal([{ message, path }]);
}

/** Runs a check that may report many issues, and refuses the value if it reports any. */
export function gather(check: (report: (message: string, path: Path) => void) => void): void {
  const issues: SchemaIssue[] = [];
  check((message, path) => {
    if (issues.push({ message, path }) === MOST_ISSUES) throw new Refusal(issues);
  });
  if (issues.length > 0) throw new Refusal(issues);
}

/** The issues for anything that a validation threw. A getter or a proxy in the value may throw too, as memory may. */
export function issuesOf(error: unknown): readonly SchemaIssue[] {
  if (error instanceof Refusal) return error.issues;
  const cause = error instanceof Error ? String(error.message) : error;
  const isOurs = (error instanceof ShapeError || error instanceof RangeError) && error.message.startsWith(`${OP}: `);
  const message = isOurs ? error.message.replace(`${OP}: `, '') : `the value cannot be read: ${describe(cause)}`;
  return [{ message, path: [] }];
}
