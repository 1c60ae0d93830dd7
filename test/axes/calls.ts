// Calls that between them reach every public signature with a size in it. They are written for the names of `prelude`.
// Many compile for only some lengths, and `labels.test.ts` compares the verdicts with a label and without.

/** Declares the operands for a size N, and the literal `Length`, which `declaration` defines. */
export const prelude = (declaration) => `
import * as lib from 'conformable';
import { Isometry2, Isometry3, Matrix, Rotation2, Rotation3 } from 'conformable';
import type { Dim, Labelled, Tracked } from 'conformable';
import { calc } from 'conformable/formula';
type Mat<R extends Dim, C extends Dim> = Matrix<'f64', R, C>;
${declaration}
declare const n: N, k: Tracked<'k'>;
declare const a: Mat<N, N>, v: Mat<N, 1>, r: Mat<1, N>, tall: Mat<7, N>, wide: Mat<N, 7>, z: Matrix<'c128', N, N>;
declare const plain: Mat<Length, Length>, p: Mat<Length, 1>, loose: Mat<number, number>, long: Mat<Tracked<'k'>, N>;
declare const one: Mat<1, 1>, up: Mat<3, 1>, points: Mat<3, N>, m3: Mat<3, 3>, m4: Mat<4, 4>;
declare const pose2: Isometry2, pose3: Isometry3;
declare function spread<R extends Dim, C extends Dim>(j: Mat<R, C>, c: Mat<C, C>): Mat<R, R>;
declare function grown<R extends Dim>(x: Mat<R, 1>): Mat<lib.DimAdd<R, 1>, 1>;
`;

const words = (text) => text.trim().split(/\s+/);
const lines = (text) => text.trim().split(/\s*(?:\n|;)\s*/);
const each = (names, ...forms) => words(names).flatMap((name) => forms.map((form) => form.replaceAll('#', name)));

const TRIANGULAR = each('solve trSolve adSolve', '#LowerTriangular', '#UpperTriangular').join(' ');

export const CALLS = [
  ...each(
    `abs adjoint clone columnMax columnMean columnNorms columnSum columnVariance crossMatrix determinant diagonal
     hermitianPart imax iamin argmax inverse isInvertible isSpecialOrthogonal lowerTriangle neg normalize rowMin rowMean
     rowMeanTr rowNorms rowSum rowSumTr symmetricPart toHomogeneous toList trace transpose transposeMut tryInverse
     tryInverseMut fillLowerTriangleWithUpperTriangle`,
    ...['a.#()', 'v.#()', 'r.#()'],
  ),
  ...each('x y z w size shape', 'a.#', 'v.#', 'r.#'),
  ...each(
    `add subMut angle componentMul copyFrom cross dot equals inf kronecker metricDistance mul mulTr perp setDiagonal
     solve trCopyFrom trDot trMul convolveFull convolveSame convolveValid`,
    ...['a.#(a)', 'a.#(v)', 'v.#(v)', 'r.#(r)', 'v.#(r)', 'v.#(p)', 'p.#(v)', 'plain.#(a)', 'v.#(loose)', 'loose.#(v)'],
  ),
  ...each(TRIANGULAR, 'a.#(v)', 'a.#Mut(v)', 'plain.#(v)', 'a.#Mut(p)'),
  ...each('appendTranslation prependNonuniformScaling transformPoint transformVector', 'm3.#(v)', 'm4.#(v)', 'a.#(up)'),
  ...each(
    `balance bidiagonalize cholesky colPivQr correlation covariance eigen eigenvalues eigenvectors expm fullPivLu
     hessenberg ldl logm lu nonuniformScaling nullSpace polar pseudoInverse qr rotation schur singularValues sqrtm
     standardDeviations svd symmetricEigen symmetricTridiagonalize translation decomposeTransform`,
    ...['lib.#(a)', 'lib.#(v)', 'lib.#(tall)'],
  ),
  ...each(
    'fit generalizedEigen generalizedSymmetricEigen leastSquares qz solveLyapunov alignPoints rotationWrtPoint',
    ...['lib.#(a, a)', 'lib.#(a, plain)', 'lib.#(plain, a)', 'lib.#(v, v)'],
  ),
  ...each('lu qr cholesky ldl', 'lib.#(a).solve(v)', 'lib.#(a).solve(p)', 'lib.#(plain).solve(v)'),
  ...each('hstack vstack blockDiagonal', 'Matrix.#(a, v)', 'Matrix.#(a, r)', 'Matrix.#(plain, a)', 'Matrix.#(long, a)'),
  ...each('fromDiagonal fromHomogeneous', 'Matrix.#(v)', 'Matrix.#(r)', 'Matrix.#(a)'),
  ...each('Isometry2 Isometry3', '#.exp(v)', '#.rightJacobian(v)', '#.fromHomogeneous(a)'),
  ...each('pose2 pose3 pose2.rotation pose3.rotation', '#.retract(v)', '#.transformVector(a)'),
  ...lines(`
    a.get(0, 0); a.get(2, 2); v.get(1); r.get(3); a.row(1); a.columns(0, 2); a.view(0, 0, n, n); a.view(1, 0, n, n)
    a.selectRows([0, 1]); a.removeColumnsAt([0]); a.insertRow(n); a.removeRow(0); a.insertColumns(0, n); v.push(1)
    a.removeRows(0, n); v.reshape(1, n); a.reshape(lib.mulDims(n, n), 1); a.resize(n, 2); a.asShape(n, n)
    v.copyFromSlice([1, 2, 3]); a.setAt([0], [0], one); a.setAt([0, 1], [0, 1], a); a.setRow(0, r); a.setColumn(0, v)
    v.broadcast(n, n); r.broadcast(5, n); v.broadcast(5, 5); a.broadcast(n, 4); one.broadcast(n, n)
    a.partition([n], [n]); a.partition([1, 2], [n]); plain.partition([n], [n]); a.pow(2); a.appendScaling(2)
    a.mulTo(a, plain); a.transposeTo(a); v.gemv(1, a, v, 0); v.sygemv(1, a, p, 0); a.ger(1, v, v, 0); a.gemm(1, v, r, 0)
    a.syger(1, v, v, 0); a.quadform(1, a, a, 0); a.quadformTr(1, a, plain, 0); v.gemv(1, a, a, 0)
    a.mapColumns((c) => c); a.mapRows((c) => c); a.mapColumns(() => a); a.zipMap(plain, Math.max); a.mapDiagonal(Math.abs)
    a.compressColumns(v, () => {}); z.mul(a).real(); Matrix.fromParts(a, plain); a.cast('f32')
    Matrix.zeros(n, n); Matrix.identity(n); Matrix.axis(n, 1); Matrix.fromRowSlice(n, 1, [1, 2]); Matrix.random(n, 2)
    Matrix.fromPartialDiagonal(n, n, [1, 2]); Matrix.block([[a, v], [r, one]]); Matrix.fromRows([r, r])
    Matrix.fromColumns([v, p]); Matrix.fromColumns([a]); Matrix.wrap(n, n, new Float64Array(9))
    lib.addDims(n, n); lib.addDims(k, n); lib.subDims(k, n); lib.mulDims(k, n); lib.subDims(n, 2); lib.scaling(n, 2)
    Matrix.vstack(long, a).add(Matrix.vstack(plain, long)); lib.svd(long).u; lib.matrixSchema('f64', n, 1).parse(0)
    lib.svd(wide).u.mul(Matrix.fromDiagonal(lib.svd(wide).singularValues)).mul(lib.svd(wide).vh).sub(wide)
    lib.qr(tall).r.solveUpperTriangular(lib.qr(tall).q.trMul(tall)); lib.qr(wide, { full: true }).q
    lib.lu(a).l.mul(lib.lu(a).u); lib.lu(a).inverse(); lib.lu(a).rcond(); lib.cholesky(a).rankOneUpdate(v, 1).l
    lib.symmetricTridiagonalize(a).offDiagonal; lib.polynomialEigen([a, plain, a]).eigenvectors
    lib.solveRiccati(a, wide, a, tall.mul(wide)).gain; lib.solveRiccati(m3, points, m3, a).gain
    lib.solveRiccati(a, wide, a, tall.mul(wide), { cross: wide }).gain; lib.covariance(wide, { weights: v })
    lib.solveSylvester(a, a, plain); lib.fit(wide, v, { weights: v }).residuals; lib.lookAtRh(v, v, v)
    lib.alignPoints(points, points, { weights: v }); lib.alignPoints(points, points, { weights: r })
    lib.alignPoints(points, points, { weights: p.transpose() }); Rotation3.fromMatrix(a); Rotation2.between(v, v)
    Rotation3.fromAxisAngle(v, 1); Isometry3.fromParts(v, pose3.rotation); pose3.transformPoint(points)
    lib.linspace(0, 1, n); lib.seededRandom(1).normal(n, n); lib.jacobian((x) => tall.mul(x), v); lib.jacobian(() => a, v)
    calc("a * v + v", { a, v }); calc("a' / a", { a }); calc('a \\\\ p', { a, p }); calc('inv(a) * a^2', { a })
    calc("r / a * v", { r, a, v }); calc('kron(a, v)', { a, v }); spread(tall, a); spread(a, a); grown(v)
  `),
];

/** Steps that take the last result, `#`, to another. A random chain of them is a program. */
export const STEPS = lines(`
  #.transpose(); #.mul(a); a.mul(#); #.mul(v); #.add(a); #.add(plain); plain.mul(#); #.sub(v); #.mulTr(#); #.inverse()
  a.solve(#); #.solve(v); #.diagonal(); #.column(0); #.rowSum(); #.insertRow(0); #.removeRow(0); #.kronecker(v)
  Matrix.vstack(#, r); Matrix.hstack(#, v); Matrix.fromDiagonal(#.column(0)); lib.svd(#).u; lib.qr(#).r; lib.lu(#).l
  lib.expm(#); lib.pseudoInverse(#); lib.covariance(#); tall.mul(#); #.add(loose); calc("x * x'", { x: # })
`);
