import ts from 'typescript';
import { expect, it } from 'vitest';
import { errorsIn, scratchProject, userOptions } from './consumer.js';

const write = scratchProject();

it.each(['library.mts', 'library.cts'])('lets %s emit declarations for inferred types', (name) => {
  const path = write(
    name,
    `import { type Dim, dim, type DMatrix, type FloatType, Matrix, svd, trackedDim } from 'conformable';
    import { axis, diagonalOf, partsOf } from 'conformable';
    export const named = Matrix.zeros(dim('samples', 5), 3);
    export const grown = <N extends Dim>(a: Matrix<'f64', N, 3>) => [a.kronecker(a), a.insertRow(0), svd(a).u] as const;
    export const summed = Matrix.zeros(trackedDim('samples', 5), 3).insertRow(0).abs();
    export const parts = <T extends FloatType, N extends Dim>(a: Matrix<T, N, N>) =>
      [a.abs(), a.toHomogeneous(), a.asSlice(), a.column(0).toList(), Matrix.zeros(a.insertRow(0).nrows, 1)] as const;
    export const State = axis('State', { position: axis('world', ['x', 'y']), clock: 1 });
    export const spread = diagonalOf(State, { position: 1, clock: 2 }).inverse();
    export const picked = [State.clock, State.position, partsOf(State, spread.column(State.clock))] as const;
    export const wrapped = (data: Float64Array) => Matrix.wrap(2, 2, data);
    export const narrowed = (a: DMatrix) => (a.hasShape(2, 2) ? a : undefined);`,
  );
  const program = ts.createProgram([path], { ...userOptions, noEmit: false, declaration: true });
  expect(errorsIn(program, path)).toEqual([]);
  expect(program.getDeclarationDiagnostics().map(({ messageText }) => messageText)).toEqual([]);
});
