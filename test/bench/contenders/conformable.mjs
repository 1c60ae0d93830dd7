import * as lib from '../../../dist/index.js';
import { fromRows } from '../arrays.mjs';

export const { setBackend } = lib;

function make({ rows, cols, re, im }, { dtype, views }) {
  const entry = (i, j) => (im ? lib.complex(re[i + rows * j], im[i + rows * j]) : re[i + rows * j]);
  if (!views) return lib.Matrix.fromFn(rows, cols, entry, dtype);
  return lib.Matrix.fromFn(2 * rows, cols, (i, j) => entry(i >> 1, j), dtype).view(0, 0, rows, cols, [2, 1]);
}

/** Runs a product in every type and storage, so that the engine has seen them all at each shared call site. */
function mixTypes({ m }) {
  for (const dtype of ['f32', 'i32', 'c64', 'c128', 'f64']) {
    const [plain, typed] = [lib.Matrix.identity(m, dtype), lib.Matrix.identity(m, dtype)];
    typed.asSlice();
    for (let k = 0; k < 1e7 / (100 + m ** 3); k++) plain.mul(typed).mul(plain);
  }
}

const plain = (m) => fromRows(m.toArray());
const readAll = (result) => Object.fromEntries(Object.entries(result).map(([name, m]) => [name, plain(m)]));
const readOne = (c) => ({ c: plain(c) });

export function mul(inputs, workload) {
  const [a, b] = [make(inputs.a, workload), make(inputs.b, workload)];
  if (workload.mixed) mixTypes(workload);
  return { run: () => a.mul(b), read: readOne };
}

export function mulTo(inputs, workload) {
  const [a, b, out] = [inputs.a, inputs.b, inputs.a].map((m) => make(m, workload));
  return { run: () => a.mulTo(b, out), read: readOne };
}

export function inverse(inputs, workload) {
  const a = make(inputs.a, workload);
  return { run: () => a.inverse(), read: readOne };
}

const scalar = ({ re, im }) => lib.complex(re[0], im[0]);
const readScalar = (z) => ({ c: fromRows([[z]]) });

export function complexMul(inputs) {
  const [x, y] = [scalar(inputs.a), scalar(inputs.b)];
  return { run: () => x.mul(y), read: readScalar };
}

export function complexDiv(inputs) {
  const [x, y] = [scalar(inputs.a), scalar(inputs.b)];
  return { run: () => x.div(y), read: readScalar };
}

/** `factorize` reads every factor, since they are formed on first use. */
const timed = (factorize) => (inputs, workload) => {
  const [a, b] = [make(inputs.a, workload), inputs.b && make(inputs.b, workload)];
  return { run: () => factorize(a, b), read: readAll };
};

export const solve = timed((a, b) => ({ c: a.solve(b) }));
export const cholesky = timed((a) => ({ l: lib.cholesky(a).l }));
export const qr = timed((a) => {
  const { q, r } = lib.qr(a);
  return { q, r };
});
export const svd = timed((a) => {
  const { u, singularValues, vh } = lib.svd(a);
  return { u, values: singularValues, vh };
});

const eigenpairs = ({ eigenvalues, eigenvectors }) => ({ values: eigenvalues, vectors: eigenvectors });

export const symmetricEigen = timed((a) => eigenpairs(lib.symmetricEigen(a)));
export const eigen = timed((a) => eigenpairs(lib.eigen(a)));
export const qz = timed((a, b) => {
  const { q, s, t, z, alpha, beta } = lib.qz(a, b);
  return { q, s, t, z, alpha, beta };
});
export const generalizedEigen = timed((a, b) => {
  const { alpha, beta, eigenvectors } = lib.generalizedEigen(a, b);
  return { alpha, beta, vectors: eigenvectors };
});
