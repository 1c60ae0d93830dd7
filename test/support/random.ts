import { complex, Matrix } from 'conformable';

export const FLOAT_TYPES = ['f64', 'f32', 'c128', 'c64'] as const;
export const DTYPES = [...FLOAT_TYPES, 'i32'] as const;

export const isComplexType = (dtype) => dtype[0] === 'c';
export const epsilonOf = (dtype) => (dtype === 'f32' || dtype === 'c64' ? 2 ** -23 : 2 ** -52);

/** Uniform numbers in [0, 1) with all 53 bits, from Marsaglia's xorshift128. */
export function seeded(seed) {
  let [x, y, z, w] = [Math.imul(seed + 1, 0x9e3779b1), 362436069, 521288629, 88675123];
  const next = () => {
    const t = x ^ (x << 11);
    [x, y, z, w] = [y, z, w, w ^ (w >>> 19) ^ t ^ (t >>> 8)];
    return w >>> 0;
  };
  for (let k = 0; k < 16; k++) next();
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}

/** Parts uniform in [−1, 1), or small whole numbers for i32. */
export function randomMatrix(random, nrows, ncols, dtype = 'f64') {
  const part = () => (dtype === 'i32' ? Math.floor(19 * random()) - 9 : 2 * random() - 1);
  return Matrix.fromFn(nrows, ncols, () => (isComplexType(dtype) ? complex(part(), part()) : part()), dtype);
}
