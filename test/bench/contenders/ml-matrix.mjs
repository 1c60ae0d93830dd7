import * as ml from 'ml-matrix';
import { fromRows, toRows, unpackPairs } from '../arrays.mjs';

const plain = (m) => fromRows(m.to2DArray());
const column = (values) => fromRows(values.map((value) => [value]));
const readOne = (c) => ({ c: plain(c) });

/** It has real doubles only. */
const timed =
  (compute, read) =>
  (inputs, { dtype }) => {
    if (dtype !== 'f64') return undefined;
    const [a, b] = [inputs.a, inputs.b].map((m) => m && new ml.Matrix(toRows(m)));
    return { run: () => compute(a, b), read };
  };

export const mul = timed((a, b) => a.mmul(b), readOne);
export const inverse = timed((a) => ml.inverse(a), readOne);
export const solve = timed((a, b) => ml.solve(a, b), readOne);
export const cholesky = timed(
  (a) => new ml.CholeskyDecomposition(a).lowerTriangularMatrix,
  (l) => ({ l: plain(l) }),
);
export const qr = timed(
  (a) => {
    const { orthogonalMatrix, upperTriangularMatrix } = new ml.QrDecomposition(a);
    return [orthogonalMatrix, upperTriangularMatrix];
  },
  ([q, r]) => ({ q: plain(q), r: plain(r) }),
);
export const svd = timed(
  (a) => new ml.SingularValueDecomposition(a),
  (result) => ({
    u: plain(result.leftSingularVectors),
    values: column(result.diagonal),
    vh: plain(result.rightSingularVectors.transpose()),
  }),
);
export const symmetricEigen = timed(
  (a) => new ml.EigenvalueDecomposition(a, { assumeSymmetric: true }),
  (result) => ({ values: column(result.realEigenvalues), vectors: plain(result.eigenvectorMatrix) }),
);
export const eigen = timed(
  (a) => new ml.EigenvalueDecomposition(a),
  ({ realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix }) => ({
    values: { re, im },
    vectors: unpackPairs(plain(eigenvectorMatrix), im),
  }),
);
