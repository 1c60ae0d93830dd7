// fast-check prints a counterexample with `toString`, which keeps six digits and the corners of a large matrix. A copy of
// that may pass, so each value is printed as the expression that makes it exactly.
import { stringify, toStringMethod } from 'fast-check';
import type { ComplexLike } from '../../../types/complex.js';
import { Complex } from '../../complex/index.js';
import { Isometry2, Isometry3, Rotation2, Rotation3 } from '../../geometry/index.js';
import { Dense } from '../../matrix/index.js';

function matrixSource(this: Dense & { toArray(): unknown }): string {
  const { nrows, ncols, dtype } = this;
  const type = dtype === 'f64' ? '' : `, '${dtype}'`;
  return nrows && ncols ? `matrix(${stringify(this.toArray())}${type})` : `Matrix.zeros(${nrows}, ${ncols}${type})`;
}

function sparseSource(this: { toJSON(): unknown }): string {
  return `SparseMatrix.fromJSON(${stringify(this.toJSON())})`;
}

function complexSource(this: ComplexLike): string {
  return `complex(${stringify(this.re)}, ${stringify(this.im)})`;
}

function rigidSource(this: { toJSON(): { type: string } }): string {
  const json = this.toJSON();
  return `${json.type}.fromJSON(${stringify(json)})`;
}

function printWith({ prototype }: { readonly prototype: object }, value: () => string): void {
  if (!(toStringMethod in prototype)) Reflect.defineProperty(prototype, toStringMethod, { value });
}

/**
 * Tells fast-check how to print the library's values. The methods go on the prototypes, so that they also serve what a
 * test derives with `map`. Making a generator calls this, since importing a module must have no effect.
 */
export function printInFull(): void {
  printWith(Dense, matrixSource);
  printWith(Complex, complexSource);
  for (const type of [Rotation2, Rotation3, Isometry2, Isometry3]) printWith(type, rigidSource);
}

/** The class is passed in, so that a program with no sparse matrix does not load it. */
export function printSparseInFull(type: { readonly prototype: object }): void {
  printWith(type, sparseSource);
}
