/** The sizes at which the Schur and QZ algorithms work in blocks. Tests lower them, so that small problems get there. */
export const blocking = {
  /** Smaller blocks do not repay the work on a window for early deflation. */
  earlyDeflationFrom: 64,
  /** Smaller problems fit in the cache, where a transform is faster applied than recorded. */
  tapeFrom: 250,
  /** The columns that are reduced, or the rows of the eigenvectors that are found, before the rest is updated. */
  panel: 32,
  /** The rows by which a chain of bulges moves before the rest is updated. */
  stride: 48,
};
