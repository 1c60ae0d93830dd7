import eig from 'eigen';
import { tabulate, toRows } from '../arrays.mjs';

await eig.ready;

const plain = (m) =>
  tabulate(
    m.rows(),
    m.cols(),
    (i, j) => m.get(i, j).real(),
    (i, j) => m.get(i, j).imag(),
  );

export function eigen(inputs) {
  const a = new eig.Matrix(toRows(inputs.a));
  return {
    run: () => eig.Solvers.eigenSolve(a, true),
    read: ({ eigenvalues, eigenvectors }) => ({ values: plain(eigenvalues), vectors: plain(eigenvectors) }),
    release: ({ eigenvalues, eigenvectors }) => [eigenvalues, eigenvectors].forEach((m) => m.delete()),
  };
}
