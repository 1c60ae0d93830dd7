// The two halves of a packed matrix product (Goto and van de Geijn). ../twins/gemm.ts documents the arguments.
// A panel is 32 bytes tall: two vectors, which hold 4 doubles or 8 singles.

const PANEL_BYTES: usize = 32;
/** The start of the arena is kept free for one tile that overhangs the edge of C. */
const EDGE_TILE: usize = 0;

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
    for (let p: usize = 0; p < depth; p++, from += depthStep * size, out += PANEL_BYTES) {
      if (count === height && rowStep === 1) {
        v128.store(out, v128.load(from));
        v128.store(out, v128.load(from, 16), 16);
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
    for (let p: usize = 0, out = panel; p < depth; p++, out += PANEL_BYTES) {
      for (let r = i; r < i + height; r++, out += 2 * size) {
        const from = (a + min(r, rows - 1) * rowStep + p * depthStep) * size;
        const re = load<T>(from);
        const im = <T>(signA * load<T>(from + size));
        store<T>(out, re);
        store<T>(out + size, im);
        store<T>(out, -signB * im, PANEL_BYTES);
        store<T>(out + size, signB * re, PANEL_BYTES);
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

/** One panel times four columns of B, with the eight sums held in registers. Steps are in bytes. */
function tile<T>(
  a: usize,
  end: usize,
  b: usize,
  toB1: usize,
  toB2: usize,
  toB3: usize,
  step: usize,
  pairStep: usize,
  c: usize,
  cStep: usize,
  scale: T,
): void {
  const zero = i32x4.splat(0);
  // prettier-ignore
  let c00 = zero, c10 = zero, c01 = zero, c11 = zero, c02 = zero, c12 = zero, c03 = zero, c13 = zero;
  do {
    const a0 = v128.load(a);
    const a1 = v128.load(a, 16);
    let x = v128.load_splat<T>(b);
    c00 = addProduct<T>(c00, a0, x);
    c10 = addProduct<T>(c10, a1, x);
    x = v128.load_splat<T>(b + toB1);
    c01 = addProduct<T>(c01, a0, x);
    c11 = addProduct<T>(c11, a1, x);
    x = v128.load_splat<T>(b + toB2);
    c02 = addProduct<T>(c02, a0, x);
    c12 = addProduct<T>(c12, a1, x);
    x = v128.load_splat<T>(b + toB3);
    c03 = addProduct<T>(c03, a0, x);
    c13 = addProduct<T>(c13, a1, x);
    b += step;
    step = pairStep - step;
    a += PANEL_BYTES;
  } while (a !== end);
  const alpha = v128.splat<T>(scale);
  addToColumn<T>(c, alpha, c00, c10);
  addToColumn<T>(c + cStep, alpha, c01, c11);
  addToColumn<T>(c + 2 * cStep, alpha, c02, c12);
  addToColumn<T>(c + 3 * cStep, alpha, c03, c13);
}

function copyTile(bytes: usize, columns: usize, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  for (let j: usize = 0; j < columns; j++, from += fromStep, to += toStep) {
    for (let i: usize = 0; i < bytes; i += 4) store<i32>(to + i, load<i32>(from + i));
  }
}

function multiply<T>(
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
    let a = panels;
    for (let i: usize = 0; i < columnBytes; i += PANEL_BYTES) {
      const corner = (c + j * cStep) * size + i;
      const bytes = min(PANEL_BYTES, columnBytes - i);
      const whole = count === 4 && bytes === PANEL_BYTES;
      const end = a + depth * PANEL_BYTES;
      if (!whole) copyTile(bytes, count, corner, cStep * size, EDGE_TILE, PANEL_BYTES);
      tile<T>(
        a,
        end,
        (b + j * bStep) * size,
        min<usize>(1, count - 1) * bStep * size,
        min<usize>(2, count - 1) * bStep * size,
        (count - 1) * bStep * size,
        step * size,
        pairStep * size,
        whole ? corner : EDGE_TILE,
        whole ? cStep * size : PANEL_BYTES,
        alpha,
      );
      if (!whole) copyTile(bytes, count, EDGE_TILE, PANEL_BYTES, corner, cStep * size);
      a += panelStep;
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
