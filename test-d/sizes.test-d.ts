import { addDims, dim, expm, Matrix, mulDims, subDims, svd, trackedDim, vector } from 'conformable';
import type { AnyMatrix, Dim, DimAdd, DimMin, DimMul, DimSub, Dynamic, Named, Tracked } from 'conformable';
import type { DimForm } from 'conformable/internal';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

type Mat<R extends Dim, C extends Dim> = Matrix<'f64', R, C>;
declare function of<X>(): X;
declare function column<N extends Dim>(): Mat<N, 1>;
declare const count: number;

export function laws<N extends Dim, M extends Dim, K extends Dim>(a: Mat<N, N>, b: Mat<N, M>, loose: Mat<Dynamic, 1>) {
  const [x, u, w] = [column<N>(), column<M>(), column<K>()];
  const [n, m] = b.shape;

  // The result keeps the receiver's size, so it goes on agreeing.
  const sum = Matrix.vstack(x, u).add(Matrix.vstack(u, x));
  expectType<Mat<DimAdd<N, M>, 1>>(sum);
  expectType<Mat<DimAdd<N, M>, 1>>(loose.add(sum).add(loose).sub(Matrix.vstack(u, x)));
  expectType<Mat<N, 1>>(x.add(x.insertRows(0, 2).removeRows(0, 2)));
  Matrix.vstack(x, u, w).add(Matrix.vstack(w, Matrix.vstack(x, u)));
  x.push(1).push(1).add(x.insertRows(0, 2));
  x.removeRow(0).push(1).dot(x);
  Matrix.vstack(x, x).add(vector([1, 1]).kronecker(x));
  Matrix.vstack(x, u)
    .kronecker(w)
    .add(Matrix.vstack(w.kronecker(u), x.kronecker(w)));
  Matrix.hstack(a, b).diagonal().add(x);
  svd(b).singularValues.sub(svd(b.transpose()).singularValues);
  a.insertRow(0)
    .insertColumn(0)
    .inverse()
    .solve(Matrix.vstack(vector([1]), x));
  expm(Matrix.identity(addDims(n, 1))).mul(Matrix.vstack(vector([1]), x));
  Matrix.zeros(mulDims(2, n), subDims(n, 1)).trMul(Matrix.vstack(x, x)).push(1).add(x);

  expectError(Matrix.vstack(x, u).add(Matrix.vstack(x, x)));
  expectError(x.insertRows(0, 2).removeRow(0).add(x));
  expectError(x.kronecker(u).add(Matrix.vstack(x, u)));
  expectError(Matrix.zeros(subDims(n, m), subDims(m, n)).inverse());
  expectError(b.diagonal().add(x));
  expectNotAssignable<Mat<DimAdd<M, N>, 1>>(sum);

  expectType<DimAdd<N, M>>(addDims(n, m));
  expectAssignable<Mat<DimAdd<N, 1>, DimAdd<N, 1>>>(a.toHomogeneous());
  a.toHomogeneous().inverse().mul(a.toHomogeneous()).mul(x.push(1));
  loose.transpose().mul(expm(a.toHomogeneous()));
}

// A 1×1 counts as a vector, in a generic function too.
const homogeneous = <N extends Dim>(a: Mat<N, N>) => a.toHomogeneous();
expectType<Mat<4, 4>>(homogeneous(Matrix.identity(3)));
expectType<Mat<2, 1>>(homogeneous(Matrix.identity(1)));

expectType<5>(addDims(2, 3));
expectType<1>(subDims(3, 2));
expectType<6>(mulDims(2, 3));
expectType<Dynamic>(addDims(count, 3));
expectAssignable<Mat<Dynamic, Dynamic>>(Matrix.identity(2).add(of<AnyMatrix<'f64'>>()));

type F = Tracked<'features'>;
type S = Tracked<'samples'>;
expectType<F>(trackedDim('features', count));
expectAssignable<Mat<DimAdd<F, 1>, 1>>(column<DimAdd<1, F>>());
expectAssignable<Mat<F, 1>>(column<DimAdd<DimSub<F, 1>, 1>>());
expectAssignable<Mat<DimAdd<DimAdd<S, 1>, F>, 1>>(column<DimAdd<F, DimAdd<1, S>>>());
expectAssignable<Mat<DimMul<2, DimAdd<F, 1>>, 1>>(column<DimAdd<DimAdd<F, F>, 2>>());
expectAssignable<Mat<F, 1>>(column<DimMin<DimAdd<F, S>, F>>());
expectType<3>(of<DimSub<DimAdd<F, 3>, F>>());
expectType<0>(of<DimMul<F, 0>>());
expectType<'(2*features+samples-1)'>(of<DimAdd<DimSub<S, 1>, DimMul<F, 2>>['~name']>());
expectType<'(n+n 2+é)'>(of<DimAdd<DimAdd<Tracked<'é'>, Tracked<'n 2'>>, Tracked<'n'>>['~name']>());
expectError(column<DimAdd<F, 1>>().add(column<F>()));
expectError(column<F>().add(Matrix.zeros(dim('features', count), 1)));

// What is not a sum of names is Dynamic.
expectType<Dynamic>(of<DimMul<F, S>>());
expectType<Dynamic>(of<DimMin<F, S>>());
expectType<Dynamic>(of<DimAdd<F, Named<'samples'>>>());
expectType<Dynamic>(of<DimAdd<F | S, 1>>());
expectType<Dynamic>(of<DimAdd<F, 2 | 3>>());
expectType<Dynamic>(of<DimSub<F, DimAdd<F, 1>>>());
expectType<Dynamic>(of<DimAdd<Tracked<'行'>, Tracked<'列'>>>());

// A tracked size is printed by its name, and is still the type that spells out its terms.
type Spelt<Name extends string, Form> = Mat<Named<Name> & DimForm<Form>, 1>;
expectAssignable<Spelt<'n', [['n', '+', 1]]>>(column<Tracked<'n'>>());
expectAssignable<Mat<Tracked<'n'>, 1>>(of<Spelt<'n', [['n', '+', 1]]>>());
expectAssignable<Spelt<'(-2*n+3)', [['n', '-', 2], [1, '+', 3]]>>(column<DimSub<3, DimMul<Tracked<'n'>, 2>>>());
expectAssignable<Mat<DimAdd<Tracked<'n'>, 1>, 1>>(of<Spelt<'(n+1)', [['n', '+', 1], [1, '+', 1]]>>());

// Names that look like arithmetic are not read as such.
expectType<Tracked<'a-b'>>(of<DimSub<DimAdd<Tracked<'a-b'>, 1>, 1>>());
expectType<Tracked<'2*a'>>(of<DimSub<DimAdd<Tracked<'2*a'>, 1>, 1>>());
expectType<Tracked<'7'>>(of<DimSub<DimAdd<Tracked<'7'>, 1>, 1>>());
expectNotAssignable<Mat<DimAdd<DimSub<Tracked<'a'>, Tracked<'b'>>, 1>, 1>>(column<DimAdd<Tracked<'a-b'>, 1>>());
