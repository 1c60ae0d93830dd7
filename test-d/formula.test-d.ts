import { Complex, dim, Matrix, trackedDim, vector } from 'conformable';
import type { AnyMatrix, ComplexOf, Dim, DimAdd, DimMul, DMatrix, DType, Dynamic, FloatType } from 'conformable';
import type { Matrix3, MatrixView, Named, RealOf, RealType, Scalar, Vector } from 'conformable';
import { calc } from 'conformable/formula';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

const [A, B, v, z] = [Matrix.zeros(2, 3), Matrix.identity(3), vector([1, 2, 3]), Complex.I];
declare const D: DMatrix;

// Shapes and entry types
expectType<Matrix<'f64', 2, 2>>(calc("A * B * A'", { A, B }));
expectType<Matrix<'f64', 2, 3>>(calc('A / B', { A, B }));
expectType<Matrix<'f64', 1, 1>>(calc("v' * (B \\ v)", { B, v }));
expectType<Matrix<'f64', 6, 9>>(calc('kron(A, B^-2)', { A, B }));
expectType<Matrix<'f64', 3, 1>>(calc('c', { c: B.column(0) }));
expectType<Matrix<'c64', 3, 3>>(calc('z * S + S', { S: B.cast('f32'), z: { re: 0, im: 1 } }));
expectType<Matrix<'c128', 2, 3>>(calc('A * Z', { A, Z: B.toComplex() }));
expectType<Matrix<'i32', 3, 3>>(calc('2 * K^2 ./ K', { K: B.cast('i32') }));
expectType<Matrix<'f64', 2, 3>>(calc('D + A', { A, D }));
expectType<Matrix<'f64', 2, Dynamic>>(calc('A * D', { A, D }));
expectType<Matrix<'f64', 3, 1>>(calc('D \\ v', { D, v }));
expectType<Matrix<'f64', Named<'n'>, Named<'n'>>>(calc("X * X'", { X: Matrix.zeros(dim('n', 5), 3) }));
const tracked = Matrix.identity(trackedDim('n', 2));
export const doubled = Matrix.identity(2).kronecker(tracked);
expectType<typeof doubled>(calc('kron(I, X)', { I: Matrix.identity(2), X: tracked }));

// Scalars
expectType<number>(calc('2^3 * (k + 1e-3)', { k: 2 }));
expectType<Complex>(calc("λ * z'", { λ: 2, z: { re: 0, im: 1 } }));
declare const either: number | Complex;
expectType<number | Complex>(calc('2 * k', { k: either }));
expectType<Complex>(calc('k * z', { k: either, z }));
expectType<Matrix<'c128', 3, 3>>(calc('k * Z', { k: either, Z: B.toComplex() }));
expectError(calc('k * B', { k: either, B }));

// Formulas that are not one literal
declare const text: string, k: number, flag: boolean;
expectAssignable<AnyMatrix | number | Complex>(calc(text, { A }));
expectNotAssignable<AnyMatrix>(calc(text, { A }));
expectAssignable<AnyMatrix | number | Complex>(calc(`B^${k}`, { B }));
expectType<Matrix<'f64', 2, 2> | Matrix<'f64', 3, 3>>(calc(flag ? "A * A'" : "A' * A", { A }));
expectError(calc(flag ? "A * A'" : 'A * A', { A }));

// Operands in other containers
interface Model {
  title: string;
  F: Matrix3;
  G?: Matrix3;
}
declare const model: Model, table: Record<string, DMatrix>, loose: AnyMatrix<'f64'>;
expectType<Matrix3>(calc('F * F', model));
expectError(calc('F * G', model));
expectType<DMatrix>(calc('X * Y', table));
expectAssignable<Matrix3>(calc('X * B', { X: loose, B }));
expectAssignable<Matrix3>(calc('X * B', { X: JSON.parse(text), B }));

export class Filter<N extends Dim> {
  constructor(
    public F: Matrix<'f64', N, N>,
    public x: Vector<'f64', N>,
  ) {}

  predict(): void {
    this.x = calc('F * x', { F: this.F, x: this.x });
    expectError(calc('F * x', this));
  }
}

// Generic code
export function kalman<T extends FloatType, N extends Dim, M extends Dim>(
  P: Matrix<T, N, N>,
  H: MatrixView<T, M, N>,
  R: Matrix<T, M, M>,
  U: DMatrix<T>,
) {
  const K = calc("P * H' / (H * P * H' + R)", { P, H, R });
  expectType<Matrix<T, N, M>>(K);
  expectType<Matrix<T, M, N>>(calc('inv(R)^-2 * (R \\ H) * U + H / 2', { R, H, U }));
  expectError(calc('H * P * H + R', { H, P, R }));
  expectError(calc('R / P', { R, P }));
  return calc('P - K * H * P', { P, K, H });
}
expectType<Matrix3>(kalman(B, A, Matrix.identity(2), D));

export function scalars<T extends FloatType, N extends Dim>(x: Vector<T, N>, w: Vector<RealOf<T>, N>) {
  const [α, ρ] = [x.dot(x), w.dot(w)];
  expectType<Vector<T, N>>(calc("x + α' / (2 * α + ρ) * x .* w", { x, w, α, ρ }));
  expectType<Scalar<T>>(calc('α / (α + 1)', { α }));
  expectType<Vector<ComplexOf<T>, N>>(calc('z * x + x', { x, z }));
}

export function bounded<T extends RealType, X extends Matrix3, K extends number>(S: Matrix3<T>, X: X, k: K) {
  expectType<Matrix3<ComplexOf<T>>>(calc('S - z * S', { S, z }));
  expectType<Matrix<X['dtype'], X['ncols'], X['ncols']>>(calc("k * X' * X", { X, k }));
}

export function integers<T extends DType, N extends Dim>(S: Matrix<T, N, N>) {
  expectType<Matrix<T, N, N>>(calc('S^2 - 2 * S', { S }));
  expectError(calc('inv(S)', { S }));
}

export function laws<N extends Dim, M extends Dim>(
  X: Matrix<'f64', N, N>,
  Y: Matrix<'f64', M, M>,
  S: Matrix<'f64', DimAdd<N, M>, DimAdd<M, N>>,
  u: Vector<'f64', DimAdd<M, N>>,
) {
  expectAssignable<Matrix<'f64', DimMul<N, M>, DimMul<N, M>>>(calc('kron(X, Y) + kron(Y, X)', { X, Y }));
  expectAssignable<Vector<'f64', DimAdd<N, M>>>(calc("S \\ (S' * S * u) + u", { S, u }));
  expectError(calc('S * S * kron(X, Y)', { S, X, Y }));
}

// Length and depth
export function long<T extends FloatType, N extends Dim, M extends Dim>(P: Matrix<T, N, N>, H: Matrix<T, M, N>) {
  const sum = calc(
    `P + P*P + H'*H + P*H'*H + P*H'*H*P + 2*P*P' - P/P + P\\P + P.*P + inv(P)*P + (H*P)'*(H*P) + P^2*P*P*P + P + P*P`,
    { P, H },
  );
  const nested = calc(
    'P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P*(P+P)))))))))))))))))',
    { P },
  );
  expectType<Matrix<T, N, N>>(sum);
  expectType<Matrix<T, N, N>>(nested);
}
