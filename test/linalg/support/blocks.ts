// Lowers the block sizes of the Schur and QZ algorithms, so that small problems take the paths of large ones.
import { blocking } from '../../../src/kernel/spectral/schur/blocking.js';

/** Runs a computation with these block sizes. */
export function withBlocking(sizes, compute) {
  const before = { ...blocking };
  Object.assign(blocking, sizes);
  try {
    return compute();
  } finally {
    Object.assign(blocking, before);
  }
}

/** Small block sizes, which vary with the seed. */
export function smallBlocks(seed) {
  return { earlyDeflationFrom: 4 + (seed % 3), tapeFrom: 2, panel: 1 + (seed % 5), stride: 1 + (seed % 11) };
}
