// The two halves of a packed matrix product (Goto and van de Geijn). ../twins/gemm.ts documents the arguments.
// A panel is 32 bytes tall: two vectors, which hold 4 doubles or 8 singles.

const PANEL_BYTES: usize = 32;
/** The start of the arena has a workspace for each thread. A module for shared memory imports the address of its own. */
declare const workspace: usize;
/** First comes one tile that overhangs the edge of C. */
const EDGE_TILE: usize = ASC_FEATURE_THREADS ? workspace : 0;
/** Next come the four columns of B in use, a fixed gap apart, so that the inner loop needs only one address. */
const SLIVER: usize = EDGE_TILE + 4 * PANEL_BYTES;
const GAP: usize = 256 * 8;

function pack<T extends number>(
  rows: usize,
  depth: usize,
  a: usize,
  rowStep: usize,
  depthStep: usize,
  panel: usize,
  panelStep: usize,
): void {
  const size: usize = sizeof<T>();
  const height = PANEL_BYTES / size;
  for (let i: usize = 0; i < rows; i += height, panel += panelStep) {
    const count = min(height, rows - i);
    let out = panel;
    let from = (a + i * rowStep) * size;
    // Rows past the last are zeroed, since whatever lies there might be subnormal and slow.
    const bytes = i8x16.splat(<i8>(count * size));
    const top = i8x16.lt_s(v128(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), bytes);
    const bottom = i8x16.lt_s(v128(16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31), bytes);
    for (let p: usize = 0; p < depth; p++, from += depthStep * size, out += PANEL_BYTES) {
      if (rowStep === 1) {
        v128.store(out, v128.and(v128.load(from), top));
        v128.store(out, v128.and(v128.load(from, 16), bottom), 16);
      } else {
        v128.store(out, i32x4.splat(0));
        v128.store(out, i32x4.splat(0), 16);
        for (let r: usize = 0; r < count; r++) store<T>(out + r * size, load<T>(from + r * rowStep * size));
      }
    }
  }
}

function packComplex<T extends number>(
  rows: usize,
  depth: usize,
  a: usize,
  rowStep: usize,
  depthStep: usize,
  signA: T,
  signB: T,
  panel: usize,
  panelStep: usize,
): void {
  const size: usize = sizeof<T>();
  const height = PANEL_BYTES / size / 2;
  for (let i: usize = 0; i < rows; i += height, panel += panelStep) {
    for (let r: usize = 0; r < height; r++) {
      let from = (a + min(i + r, rows - 1) * rowStep) * size;
      let out = panel + 2 * r * size;
      for (let p = depth; p > 0; p--, from += depthStep * size, out += 2 * PANEL_BYTES) {
        const re = load<T>(from);
        const im = <T>(signA * load<T>(from, sizeof<T>()));
        store<T>(out, re);
        store<T>(out, im, sizeof<T>());
        store<T>(out, -signB * im, PANEL_BYTES);
        store<T>(out, signB * re, PANEL_BYTES + sizeof<T>());
      }
    }
  }
}

function addProduct<T>(sum: v128, x: v128, y: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(x, y));
}

function addToColumn<T>(c: usize, alpha: v128, top: v128, bottom: v128): void {
  v128.store(c, addProduct<T>(v128.load(c), alpha, top));
  v128.store(c, addProduct<T>(v128.load(c, 16), alpha, bottom), 16);
}

function keepColumn(j: usize, top: v128, bottom: v128): void {
  v128.store(EDGE_TILE + j * PANEL_BYTES, top);
  v128.store(EDGE_TILE + j * PANEL_BYTES, bottom, 16);
}

/** Copies `count` columns of B, and the last again to make four. Steps are in bytes. */
function packSliver<T>(count: usize, depth: usize, b: usize, step: usize, pairStep: usize, bStep: usize): void {
  const toB1 = count > 1 ? bStep : 0;
  const toB2 = count > 2 ? 2 * bStep : 0;
  const toB3 = (count - 1) * bStep;
  const end = SLIVER + depth * sizeof<T>();
  if (step === sizeof<T>() && pairStep === 2 * step) {
    for (let out = SLIVER; out < end; out += 16, b += 16) {
      v128.store(out, v128.load(b));
      v128.store(out, v128.load(b + toB1), GAP);
      v128.store(out, v128.load(b + toB2), 2 * GAP);
      v128.store(out, v128.load(b + toB3), 3 * GAP);
    }
    return;
  }
  for (let out = SLIVER; out < end; out += sizeof<T>(), b += step, step = pairStep - step) {
    store<T>(out, load<T>(b));
    store<T>(out, load<T>(b + toB1), GAP);
    store<T>(out, load<T>(b + toB2), 2 * GAP);
    store<T>(out, load<T>(b + toB3), 3 * GAP);
  }
}

/** Adds one panel times four columns of B to `bytes` of each of `count` columns of C. The sums stay in registers. */
function tile<T extends number>(
  a: usize,
  end: usize,
  scale: T,
  c: usize,
  cStep: usize,
  bytes: usize,
  count: usize,
): void {
  const zero = i32x4.splat(0);
  // prettier-ignore
  let c00 = zero, c10 = zero, c01 = zero, c11 = zero, c02 = zero, c12 = zero, c03 = zero, c13 = zero;
  let b = SLIVER;
  do {
    const a0 = v128.load(a);
    const a1 = v128.load(a, 16);
    let x = v128.load_splat<T>(b);
    c00 = addProduct<T>(c00, a0, x);
    c10 = addProduct<T>(c10, a1, x);
    x = v128.load_splat<T>(b, GAP);
    c01 = addProduct<T>(c01, a0, x);
    c11 = addProduct<T>(c11, a1, x);
    x = v128.load_splat<T>(b, 2 * GAP);
    c02 = addProduct<T>(c02, a0, x);
    c12 = addProduct<T>(c12, a1, x);
    x = v128.load_splat<T>(b, 3 * GAP);
    c03 = addProduct<T>(c03, a0, x);
    c13 = addProduct<T>(c13, a1, x);
    b += sizeof<T>();
    a += PANEL_BYTES;
  } while (a !== end);
  if (count === 4 && bytes === PANEL_BYTES) {
    const alpha = v128.splat<T>(scale);
    addToColumn<T>(c, alpha, c00, c10);
    addToColumn<T>(c + cStep, alpha, c01, c11);
    addToColumn<T>(c + 2 * cStep, alpha, c02, c12);
    addToColumn<T>(c + 3 * cStep, alpha, c03, c13);
    return;
  }
  keepColumn(0, c00, c10);
  keepColumn(1, c01, c11);
  keepColumn(2, c02, c12);
  keepColumn(3, c03, c13);
  for (let sums = EDGE_TILE; count > 0; count--, sums += PANEL_BYTES, c += cStep) {
    for (let i: usize = 0; i < bytes; i += sizeof<T>()) store<T>(c + i, load<T>(c + i) + scale * load<T>(sums + i));
  }
}

function multiply<T extends number>(
  rows: usize,
  columns: usize,
  depth: usize,
  alpha: T,
  panels: usize,
  panelStep: usize,
  b: usize,
  step: usize,
  pairStep: usize,
  bStep: usize,
  c: usize,
  cStep: usize,
): void {
  const size: usize = sizeof<T>();
  const columnBytes = rows * size;
  for (let j: usize = 0; j < columns; j += 4) {
    const count = min<usize>(4, columns - j);
    packSliver<T>(count, depth, (b + j * bStep) * size, step * size, pairStep * size, bStep * size);
    for (let i: usize = 0, a = panels; i < columnBytes; i += PANEL_BYTES, a += panelStep) {
      const bytes = min(PANEL_BYTES, columnBytes - i);
      tile<T>(a, a + depth * PANEL_BYTES, alpha, (c + j * cStep) * size + i, cStep * size, bytes, count);
    }
  }
}

export function packPanels(
  single: i32,
  rows: usize,
  depth: usize,
  a: usize,
  rowStep: usize,
  depthStep: usize,
  signA: i32,
  signB: i32,
  panels: usize,
  panelStep: usize,
): void {
  panels <<= 3;
  panelStep <<= 3;
  if (single) {
    if (signA) packComplex<f32>(rows, depth, a, rowStep, depthStep, <f32>signA, <f32>signB, panels, panelStep);
    else pack<f32>(rows, depth, a, rowStep, depthStep, panels, panelStep);
  } else if (signA) packComplex<f64>(rows, depth, a, rowStep, depthStep, <f64>signA, <f64>signB, panels, panelStep);
  else pack<f64>(rows, depth, a, rowStep, depthStep, panels, panelStep);
}

export function multiplyPanels(
  single: i32,
  rows: usize,
  columns: usize,
  depth: usize,
  alpha: f64,
  panels: usize,
  panelStep: usize,
  b: usize,
  step: usize,
  pairStep: usize,
  bStep: usize,
  c: usize,
  cStep: usize,
): void {
  panels <<= 3;
  panelStep <<= 3;
  if (single) multiply<f32>(rows, columns, depth, <f32>alpha, panels, panelStep, b, step, pairStep, bStep, c, cStep);
  else multiply<f64>(rows, columns, depth, alpha, panels, panelStep, b, step, pairStep, bStep, c, cStep);
}
