// What is timed. A is m×k, and B is k×n for a product; `size` sets all three. The ratio is to the fastest of `peers`.
const row = (name, op, size, peers, extra) => ({
  name,
  op,
  m: size,
  k: size,
  n: size,
  dtype: 'f64',
  peers,
  ...extra,
});

export const headline = [
  row('4×4 mul, new result', 'mul', 4, ['gl-matrix']),
  row('4×4 mulTo', 'mulTo', 4, ['gl-matrix']),
  row('4×4 inverse', 'inverse', 4, ['gl-matrix']),
  row('Complex mul', 'complexMul', 1, ['complex.js'], { dtype: 'c128' }),
  row('Complex div', 'complexDiv', 1, ['complex.js'], { dtype: 'c128' }),
  row('f64 mul, 256', 'mul', 256, ['numpy-ts']),
  row('f64 mul, 1024', 'mul', 1024, ['numpy-ts']),
  row('f32 mul, 1024', 'mul', 1024, ['tfjs'], { dtype: 'f32' }),
  row('c128 mul, 256', 'mul', 256, ['numpy-ts'], { dtype: 'c128' }),
  row('solve, 1000', 'solve', 1000, ['numpy-ts'], { n: 1 }),
  row('cholesky, 300', 'cholesky', 300, ['numpy-ts']),
  row('qr, 300', 'qr', 300, ['emlapack']),
  row('svd, 300', 'svd', 300, ['emlapack']),
  row('symmetricEigen, 300', 'symmetricEigen', 300, ['emlapack']),
  row('eigen, 300', 'eigen', 300, ['eigen', 'emlapack']),
  row('qz, 300', 'qz', 300, ['emlapack']),
  row('generalizedEigen, 300', 'generalizedEigen', 300, ['emlapack']),
];

const PEERS = {
  mul: ['numpy-ts', 'ml-matrix'],
  solve: ['numpy-ts', 'ml-matrix'],
  cholesky: ['numpy-ts', 'ml-matrix'],
  qr: ['emlapack', 'ml-matrix'],
  svd: ['emlapack', 'ml-matrix'],
  symmetricEigen: ['emlapack', 'ml-matrix'],
  eigen: ['emlapack', 'ml-matrix'],
  qz: ['emlapack'],
};

const shaped = (op, m, k, n) =>
  row(`${op}, ${m}×${k}${op === 'mul' ? ` by ${k}×${n}` : ''}`, op, 0, PEERS[op], {
    m,
    k,
    n,
  });

/** Products that do little arithmetic for each entry. */
export const thin = [
  shaped('mul', 1000, 1000, 1),
  shaped('mul', 10000, 8, 8),
  shaped('mul', 8, 10000, 8),
  row('4×4 by 4×1', 'mul', 4, ['gl-matrix'], { n: 1 }),
];

/** Sizes, shapes and storage that the kernel was not tuned for. */
export const general = [
  ...Object.entries(PEERS).flatMap(([op, peers]) =>
    [5, 17, 100, 333].map((size) => row(`${op}, ${size}`, op, size, peers, op === 'solve' ? { n: 1 } : {})),
  ),
  shaped('mul', 500, 3, 500),
  shaped('qr', 5000, 20),
  shaped('svd', 5000, 20),
  row('mul, 256, strided views', 'mul', 256, ['numpy-ts'], { views: true }),
  row('4×4 mul, views', 'mul', 4, ['gl-matrix'], { views: true }),
  row('4×4 mul, f32', 'mul', 4, ['gl-matrix'], { dtype: 'f32' }),
  row('4×4 mul, after every other dtype', 'mul', 4, ['gl-matrix'], { mixed: true }),
  row('mul, 100, after every other dtype', 'mul', 100, ['numpy-ts'], { mixed: true }),
];
