import { type Complex, complex, Matrix, rowVector, vector } from 'conformable';
import type { Dim, DimAdd, DimSub, DMatrix, FloatType, MatrixView, RealType, Scalar, Vector } from 'conformable';
import { expectAssignable, expectError, expectType } from 'tsd';

declare const n: number;
declare const indices: number[];
declare const grid: DMatrix[][];
const [a, two, dynamic] = [Matrix.zeros(2, 3), vector([1, 2]), Matrix.zeros(n, n)];

// prettier-ignore
expectType<Matrix<'c128', 3, 4>>(Matrix.block([[a, two], [a.row(0), vector([complex(0, 1)])]]));
// prettier-ignore
expectType<Matrix<'f64', 4, 4>>(Matrix.block([[dynamic, two], [a, dynamic]]));
expectType<DMatrix>(Matrix.block(grid));
expectType<Matrix<'f64', 4, 4>>(Matrix.blockDiagonal(a, two));
expectType<Matrix<'c128', 4, 6>>(Matrix.blockDiagonal([a, a.toComplex()]));
expectType<DMatrix>(Matrix.blockDiagonal([...a.rowIter()]));

expectType<MatrixView<'f64', 2, 1>>(a.partition([2], [2, 1])[0][1]);
expectType<MatrixView<'f64', 1, 4>>(dynamic.partition([3, 1], [4])[1][0]);
expectType<MatrixView<'f64', number, 3>[]>(a.partition(indices, [3]).map(([block]) => block));
a.partitionMut([1, 1], [3])[0][0].fill(1);
expectError(a.partition([1, 1], [3])[0][0].fill(1));

expectType<MatrixView<'f64', 2, 5>>(two.broadcast(2, 5));
expectType<MatrixView<'f64', 4, 5>>(vector([1]).broadcast(4, 5));
expectType<MatrixView<'f64', 4, 5>>(dynamic.broadcast(4, 5));
expectType<Matrix<'c128', 3, 3>>(a.mapColumns((column) => column.push(1).toComplex()));
expectType<Matrix<'f64', 2, 1>>(a.mapRows((row) => row.columnSum()));

a.setAt(indices, [0], dynamic);
a.addAtMut(new Int32Array(2), [0, 1, 1], a);
expectType<Matrix<'f64', 2, 1>>(a.removeColumnsAt([2, 0]));
expectType<Matrix<'f64', 0, 3>>(a.removeRowsAt([n, n]));
expectType<Matrix<'f64', number, 3>>(a.removeRowsAt(indices));

expectType<Matrix<'c128', 2, 2>>(a.mulTr(a.toComplex()));
expectType<Matrix<'f64', 2, 3>>(dynamic.sup(a).inf(a));
expectType<Complex>(a.toComplex().product());
expectType<Matrix<'f64', 1, 3>>(a.rowMax().sub(a.rowMin()));
expectType<Matrix<'f64', 2, 1>>(a.columnMax().sub(a.columnMin()));
expectType<[number, number]>(two.toList());
expectType<[Complex, Complex, Complex]>(a.toComplex().row(0).toList());
expectType<number[]>(Matrix.zeros(17, 1).toList());
expectType<number[]>(dynamic.toList());
expectType<Matrix<'f64', 3, 3>>(Matrix.fromDiagonal([1, 2, 3]));
expectType<Matrix<'c128', 2, 2>>(Matrix.fromDiagonal([1, complex(0, 1)]));
expectType<Matrix<'f32', 2, 2>>(Matrix.fromDiagonal(rowVector([1, 2], 'f32')));
expectType<DMatrix>(Matrix.fromDiagonal(indices));
expectType<boolean>(a.isSymmetric() && dynamic.isHermitian(1e-9));
expectType<string>(a.toString({ digits: 3, maxRows: Infinity }));

export function generic<T extends FloatType, N extends Dim, M extends Dim, L extends number[]>(
  p: Matrix<T, N, N>,
  b: Matrix<T, N, M>,
  list: L,
) {
  const [rows, columns] = b.shape;
  // prettier-ignore
  const whole = Matrix.block([[p, b], [b.transpose(), b.trMul(b)]]);
  expectType<Matrix<T, DimAdd<N, M>, DimAdd<N, M>>>(whole);
  expectType<Matrix<T, DimAdd<N, N>, DimAdd<N, M>>>(Matrix.blockDiagonal(p, b));
  expectType<MatrixView<T, M, N>>(whole.partition([columns, rows], [rows, columns])[0][0]);
  expectType<Matrix<T, N, M>>(b.sub(b.rowMean().broadcast(...b.shape)).sub(b.columnMean().broadcast(...b.shape)));
  expectType<Matrix<T, N, M>>(b.mapColumns((column) => p.mul(column)));
  expectType<Matrix<T, N, M>>(p.mapRows((row) => row.mul(b)));
  expectType<Matrix<T, N, N>>(b.mulTr(b));
  expectType<Matrix<T, DimSub<N, 2>, M>>(b.removeRowsAt([0, columns]));
  expectType<Matrix<T, M, M>>(Matrix.fromDiagonal(b.row(0)));
  expectAssignable<Scalar<T>[]>(b.column(0).toList());
  b.removeRowsAt(list);
  p.addAtMut([0, 1], [0, 1], Matrix.identity(2, p.dtype));
}

export function clamp<T extends RealType, N extends Dim>(v: Vector<T, N>, bound: Vector<T, N>): Vector<T, N> {
  return v.inf(bound).sup(bound.neg());
}
