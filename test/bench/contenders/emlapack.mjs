// LAPACK through Emscripten. Every argument is a pointer into a fixed heap, and the routines overwrite their input,
// so a timed call copies it in first. Results are left in the heap.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { fromColumnMajor, tabulate, unpackPairs } from '../arrays.mjs';

const require = createRequire(import.meta.url);
const lapack = { printErr() {}, wasmBinary: readFileSync(require.resolve('emlapack/emlapack.wasm')) };
// Its own loader fails on Node 20.
await new Promise((resolve) => {
  lapack.onRuntimeInitialized = resolve;
  compileFunction(readFileSync(require.resolve('emlapack/wasm.js'), 'utf8'), ['Module', 'require', 'module'])(
    lapack,
    require,
    {},
  );
});

const doubles = (count) => lapack._malloc(8 * count);
const heapAt = (pointer) => lapack.HEAPF64.subarray(pointer / 8);
const matrixAt = (pointer, rows, cols = 1) => fromColumnMajor(rows, cols, heapAt(pointer));
const complexAt = (re, im, n) => ({ ...matrixAt(re, n), im: matrixAt(im, n).re });

/** A pointer to a whole number or a letter. */
function to(value) {
  const pointer = lapack._malloc(4);
  lapack.HEAP32[pointer / 4] = typeof value === 'string' ? value.charCodeAt(0) : value;
  return pointer;
}

const WORK = 800_000;
const [work, workSize, info, V, N] = [doubles(WORK), to(WORK), to(0), to('V'), to('N')];

function input({ re }) {
  const pointer = doubles(re.length);
  return [pointer, () => lapack.HEAPF64.set(re, pointer / 8)];
}

const timed = (read, ...steps) => ({ run: () => steps.forEach((step) => step()), read });

export function qr(inputs, { m, k }) {
  const [[a, load], r, tau, M, K] = [input(inputs.a), doubles(k * k), doubles(k), to(m), to(k)];
  return timed(
    () => ({ q: matrixAt(a, m, k), r: tabulate(k, k, (i, j) => (i <= j ? heapAt(r)[i + k * j] : 0)) }),
    load,
    () => lapack._dgeqrf_(M, K, a, M, tau, work, workSize, info),
    () => {
      for (let j = 0; j < k; j++) lapack.HEAPF64.copyWithin(r / 8 + k * j, a / 8 + m * j, a / 8 + m * j + j + 1);
    },
    () => lapack._dorgqr_(M, K, K, a, M, tau, work, workSize, info),
  );
}

export function svd(inputs, { m, k }) {
  const [[a, load], u, values, vh, integers] = [
    input(inputs.a),
    doubles(m * k),
    doubles(k),
    doubles(k * k),
    doubles(4 * k),
  ];
  const [M, K, S] = [to(m), to(k), to('S')];
  return timed(
    () => ({ u: matrixAt(u, m, k), values: matrixAt(values, k), vh: matrixAt(vh, k, k) }),
    load,
    () => lapack._dgesdd_(S, M, K, a, M, values, u, M, vh, K, work, workSize, integers, info),
  );
}

export function symmetricEigen(inputs, { n }) {
  const [[a, load], values, integers, size, L, count] = [
    input(inputs.a),
    doubles(n),
    doubles(3 * n + 2),
    to(n),
    to('L'),
    to(5 * n + 3),
  ];
  return timed(
    () => ({ values: matrixAt(values, n), vectors: matrixAt(a, n, n) }),
    load,
    () => lapack._dsyevd_(V, L, size, a, size, values, work, workSize, integers, count, info),
  );
}

export function eigen(inputs, { n }) {
  const [[a, load], re, im, vectors, size] = [input(inputs.a), doubles(n), doubles(n), doubles(n * n), to(n)];
  return timed(
    () => ({ values: complexAt(re, im, n), vectors: unpackPairs(matrixAt(vectors, n, n), heapAt(im)) }),
    load,
    () => lapack._dgeev_(N, V, size, a, size, re, im, vectors, size, vectors, size, work, workSize, info),
  );
}

function pencil(inputs, n) {
  const [[a, loadA], [b, loadB]] = [input(inputs.a), input(inputs.b)];
  const [re, im, beta, q, z] = [n, n, n, n * n, n * n].map(doubles);
  return { a, b, re, im, beta, q, z, size: to(n), loads: [loadA, loadB] };
}

export function qz(inputs, { n }) {
  const { a, b, re, im, beta, q, z, size, loads } = pencil(inputs, n);
  const selected = to(0);
  return timed(
    () => ({ q: matrixAt(q, n, n), s: matrixAt(a, n, n), t: matrixAt(b, n, n), z: matrixAt(z, n, n) }),
    ...loads,
    () =>
      lapack._dgges_(
        V,
        V,
        N,
        0,
        size,
        a,
        size,
        b,
        size,
        selected,
        re,
        im,
        beta,
        q,
        size,
        z,
        size,
        work,
        workSize,
        0,
        info,
      ),
  );
}

export function generalizedEigen(inputs, { n }) {
  const { a, b, re, im, beta, q, z, size, loads } = pencil(inputs, n);
  return timed(
    () => ({
      alpha: complexAt(re, im, n),
      beta: matrixAt(beta, n),
      vectors: unpackPairs(matrixAt(z, n, n), heapAt(im)),
    }),
    ...loads,
    () => lapack._dggev_(N, V, size, a, size, b, size, re, im, beta, q, size, z, size, work, workSize, info),
  );
}
