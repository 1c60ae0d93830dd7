import { dim, Matrix, vector } from 'conformable';

const a = Matrix.zeros(2, 3);
const two = vector([1, 2]);
const design = Matrix.zeros(dim('samples', 5), dim('features', 2));
const whole = a.cast('i32');

export default [
  () => a.add(two),
  () => design.sub(design.transpose()),
  () => a.componentMul(whole),
  () => a.addMut(a.toComplex()),
  () => a.componentDivMut(two),
  () => a.row(0).scaleMut(2),
  () => a.addTo(a, two),
  () => a.subTo(a.toComplex(), a),
  () => two.addTo(two, a.column(0)),
  () => a.cmpy(1, a, two, 0),
  () => a.transposeMut(),
  () => a.adjointTo(a),
  () => a.symmetricPart(),
  () => whole.arg(),
  () => whole.toComplex(),
  () => a.zipMap(two, (x) => x),
  () => a.zipZipApply(a, two, (x) => x),
  () => a.zipFold(two, 0, (x) => x),
  () => a.row(0).apply(Math.abs),
  () => a.compressColumns(vector([1, 2, 3]), () => {}),
  () => a.compressColumns(a, () => {}),
  () => a.trace(),
  () => whole.mean(),
  () => whole.columnVariance(),
  () => a.toComplex().max(),
  () => two.toComplex().imax(),
  () => a.argmin(),
  () => a.iamax(),
  () => whole.norm(),
  () => a.lpNorm(0.5),
  () => a.metricDistance(two),
  () => a.row(0).normalizeMut(),
  () => a.isSpecialOrthogonal(),
  () => a.equals(whole),
];
