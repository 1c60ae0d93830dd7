// One mistake for each rule, in code whose sizes or entry types are type parameters.
import { addDims, expm, Matrix, mulDims, vector } from 'conformable';
import type { Complex, Dim, DType, FloatType, MatrixView, RealType, Vector } from 'conformable';

type Mat<R extends Dim, C extends Dim> = Matrix<'f64', R, C>;

// prettier-ignore
export function sizes<N extends Dim, M extends Dim>(a: Mat<N, N>, h: Mat<M, N>, r: Mat<M, M>, x: Mat<N, 1>, u: Mat<M, 1>) {
  h.mul(h);
  a.add(r);
  x.push(1).add(x);
  h.inverse();
  expm(h);
  a.solve(u);
  a.mulTo(a, r);
  x.gemvTr(1, h, x, 0);
  x.gemv(1, h, x, 0);
  h.trDot(h);
  h.push(1);
  h.argmax();
  x.perp(x);
  x.cross(x);
  h.toHomogeneous();
  a.transformPoint(x);
  Matrix.hstack(a, r);
  Matrix.vstack(a, r);
  Matrix.fromRows([h]);
  Matrix.block([[a, a], [h, r]]);
  a.partition([a.nrows, 1], [a.ncols]);
  x.broadcast(...h.shape);
  h.mapColumns(() => h);
  a.addAtMut([0], [0], r);
  Matrix.zeros(mulDims(h.nrows, h.ncols), 1).add(x);
  h.reshape(h.size, 1).add(x);
  a.kronecker(a).rows(0, h.size).add(a);
  Matrix.identity(addDims(h.nrows, 1)).mul(x);
}

export function entries<T extends FloatType, R extends RealType, D extends DType, N extends Dim>(
  a: Matrix<T, N, N>,
  h: Matrix<T, N, 2>,
  real: Vector<R, N>,
  any: Vector<D, N>,
  view: MatrixView<T, N, N>,
  z: Complex,
) {
  h.inverse();
  a.mul(2);
  a.add(Matrix.identity(a.nrows));
  real.addMut(real.toComplex());
  any.norm();
  a.max();
  a.cast('f64');
  vector([z], real.dtype);
  Matrix.wrap(1, 1, new Float64Array(1), a.dtype);
  view.fill(0);
}
