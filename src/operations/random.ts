import type { Dense } from '../storage/dense.js';
import { isSingle } from '../storage/dtype.js';

/** Uniform numbers in [0, 1) with all 53 bits, from Doty-Humphrey's small fast counting generator, sfc32. */
export function seededUniform(seed: number): () => number {
  let [a, b, c, counter] = [0, seed | 0, (seed / 2 ** 32) | 0, 1];
  const next = (): number => {
    const word = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return word;
  };
  // Neighbouring seeds give related words at first.
  while (counter <= 12) next();
  return () => ((next() >>> 0) + (next() >>> 11) / 2 ** 21) / 2 ** 32;
}

/** Fills a new matrix: each part in [0, 1), or for i32 with any 32 bits. */
export function fillUniform(out: Dense, uniform: () => number): Dense {
  const { data, dtype } = out;
  for (let k = 0; k < data.length; k++) {
    const u = uniform();
    // Rounding to single precision could reach 1, so the extra bits are dropped.
    data[k] = dtype === 'i32' ? u * 2 ** 32 : isSingle(dtype) ? Math.floor(u * 2 ** 24) / 2 ** 24 : u;
  }
  return out;
}
