import { complex, Matrix, rowVector, vector } from 'conformable';

const [a, square] = [Matrix.zeros(2, 3), Matrix.identity(2)];
const [two, three] = [vector([1, 2]), vector([1, 2, 3])];

export default [
  () => two.dot(three),
  () => two.dotc(rowVector([1, 2])),
  () => two.dot(two.cast('f32')),
  () => a.trDot(a),
  () => two.axpy(1, three),
  () => two.axpy(1, two.cast('c128')),
  () => two.axpy(complex(0, 1), two),
  () => a.column(0).axpy(1, two),
  () => two.gemv(1, a, two, 0),
  () => three.gemv(1, a, three, 0),
  () => square.gemv(1, square, two, 0),
  () => two.gemv(1, square, square, 0),
  () => three.gemvTr(1, a, three, 0),
  () => two.gemvAd(1, a, two, 0),
  () => two.sygemv(1, a, three, 0),
  () => two.hegemv(1, square, three, 0),
  () => a.ger(1, three, two, 0),
  () => a.gerc(1, two, three.transpose(), 0),
  () => a.syger(1, two, three, 0),
  () => square.hegerc(1, two, three, 0),
  () => square.gemm(1, a, a, 0),
  () => square.gemm(1, square, a, 0),
  () => square.gemm(1, square.cast('f32'), square, 0),
  () => square.gemmTr(1, a, a, 0),
  () => square.gemmAd(1, a, three, 0),
  () => square.quadform(1, a, square, 0),
  () => square.quadform(1, square, three, 0),
  () => square.quadform(1, square, a, 0),
  () => square.quadformTr(1, a, square, 0),
  () => square.quadformTr(1, square, a, 0),
  () => a.quadformTr(1, square, square, 0),
];
