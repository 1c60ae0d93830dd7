// Replays a tape of rotations and reflectors. ../twins/tape.ts documents the arguments.
// A few rows at a time are packed into a strip, so that each transform works on adjacent memory that is in the cache.

const RECORD_BYTES: usize = 32;
/** The bytes in a column of the strip: 32 real entries, or 16 complex ones. */
const HEIGHT: usize = 256;
/** The bytes of a column that a real transform takes at a time: four vectors. */
const BUNDLE: usize = 64;
/** Transforms that are applied in place go this many at a time. A processor prefetches down only so many columns at once. */
const STREAMS: usize = 16;

function combine(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y));
}

function oppose(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.sub(f64x2.mul(a, x), f64x2.mul(b, y));
}

function swapLanes(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

/** Rotates the vector at `at` with the one that is carried, stores the second result, and carries the first on. */
function passOn(at: usize, gap: usize, c: v128, s: v128, carried: v128): v128 {
  const x = v128.load(at);
  v128.store(at + gap, oppose(c, carried, s, x));
  return combine(c, x, s, carried);
}

/**
 * Applies to one bundle a run of rotations whose columns descend from the pair at `at`. Each hands a column to the next,
 * which stays in registers, so the run needs half the loads and stores. Returns the record after the run.
 */
function rotateRun(record: usize, end: usize, at: usize, gap: usize): usize {
  let code = load<usize>(record);
  let y0 = v128.load(at + gap);
  let y1 = v128.load(at + gap, 16);
  let y2 = v128.load(at + gap, 32);
  let y3 = v128.load(at + gap, 48);
  do {
    const c = v128.load64_splat(record, 8);
    const s = v128.load64_splat(record, 16);
    y0 = passOn(at, gap, c, s, y0);
    y1 = passOn(at + 16, gap, c, s, y1);
    y2 = passOn(at + 32, gap, c, s, y2);
    y3 = passOn(at + 48, gap, c, s, y3);
    at -= gap;
    code -= 2;
  } while ((record += RECORD_BYTES) !== end && load<usize>(record) === code);
  v128.store(at + gap, y0);
  v128.store(at + gap, y1, 16);
  v128.store(at + gap, y2, 32);
  v128.store(at + gap, y3, 48);
  return record;
}

function rotateComplex(at: usize, end: usize, gap: usize, c: v128, re: v128, crossed: v128): void {
  do {
    const x = v128.load(at);
    const y = v128.load(at + gap);
    v128.store(at, f64x2.add(combine(c, x, re, y), f64x2.mul(crossed, swapLanes(y))));
    v128.store(at + gap, f64x2.add(oppose(c, y, re, x), f64x2.mul(crossed, swapLanes(x))));
  } while ((at += 16) < end);
}

function reflectOne(at: usize, gap: usize, tau: v128, v1: v128, v2: v128): void {
  const x = v128.load(at);
  const y = v128.load(at + gap);
  const z = v128.load(at + 2 * gap);
  const w = f64x2.mul(tau, f64x2.add(x, combine(v1, y, v2, z)));
  v128.store(at, f64x2.sub(x, w));
  v128.store(at + gap, f64x2.sub(y, f64x2.mul(w, v1)));
  v128.store(at + 2 * gap, f64x2.sub(z, f64x2.mul(w, v2)));
}

function reflect(at: usize, end: usize, gap: usize, tau: v128, v1: v128, v2: v128): void {
  do {
    reflectOne(at, gap, tau, v1, v2);
    reflectOne(at + 16, gap, tau, v1, v2);
    reflectOne(at + 32, gap, tau, v1, v2);
    reflectOne(at + 48, gap, tau, v1, v2);
  } while ((at += BUNDLE) < end);
}

/** Works on the bundles that hold the first `bytes` of each column. Column k starts at `origin + k * gap`. */
function play(record: usize, end: usize, imSign: f64, origin: usize, gap: usize, bytes: usize): void {
  while (record !== end) {
    const code = load<usize>(record);
    const at = origin + (code >> 1) * gap;
    const first = v128.load64_splat(record, 8);
    const second = v128.load64_splat(record, 16);
    const third = v128.load64_splat(record, 24);
    let next = record + RECORD_BYTES;
    if (imSign) rotateComplex(at, at + bytes, gap, first, second, f64x2.mul(third, f64x2(-imSign, imSign)));
    else if (code & 1) reflect(at, at + bytes, gap, first, second, third);
    else for (let row: usize = 0; row < bytes; row += BUNDLE) next = rotateRun(record, end, at + row, gap);
    record = next;
  }
}

/** Copies `bytes` of each column, from a block into the strip or back. `entry` is the bytes of one entry. */
function copy(
  entry: usize,
  bytes: usize,
  columns: usize,
  from: usize,
  fromRowStep: usize,
  fromColStep: usize,
  to: usize,
  toRowStep: usize,
  toColStep: usize,
): void {
  const isEven = bytes % 16 === 0;
  if (isEven && columns % 2 === 0 && min(fromColStep, toColStep) === 8) {
    // The block is real and stored by rows, so each 2×2 part is transposed.
    const fromGap = max(fromRowStep, fromColStep);
    const toGap = max(toRowStep, toColStep);
    for (; columns > 0; columns -= 2, from += 2 * fromColStep, to += 2 * toColStep) {
      for (let left = bytes, p = from, q = to; left > 0; left -= 16, p += 2 * fromRowStep, q += 2 * toRowStep) {
        const x = v128.load(p);
        const y = v128.load(p + fromGap);
        v128.store(q, v128.shuffle<f64>(x, y, 0, 2));
        v128.store(q + toGap, v128.shuffle<f64>(x, y, 1, 3));
      }
    }
    return;
  }
  // Adjacent real entries go two at a time.
  if (isEven && fromRowStep === 8 && toRowStep === 8) entry = fromRowStep = toRowStep = 16;
  for (; columns > 0; columns--, from += fromColStep, to += toColStep) {
    for (let left = bytes, p = from, q = to; left > 0; left -= entry, p += fromRowStep, q += toRowStep) {
      if (entry === 8) store<f64>(q, load<f64>(p));
      else v128.store(q, v128.load(p));
    }
  }
}

export function replay(
  tape: usize,
  end: usize,
  imSign: f64,
  a: usize,
  rows: usize,
  rowStep: usize,
  colStep: usize,
  first: usize,
  columns: usize,
  strip: usize,
): void {
  tape <<= 3;
  end <<= 3;
  rowStep <<= 3;
  colStep <<= 3;
  strip <<= 3;
  const entry: usize = imSign ? 16 : 8;
  // Packing does not pay unless there are several transforms to a column. Otherwise the whole bundles stay in place.
  const inPlace = rowStep === entry && end - tape <= columns * RECORD_BYTES ? (rows * entry) & -BUNDLE : 0;
  for (let record = tape; inPlace > 0 && record < end; record += STREAMS * RECORD_BYTES) {
    play(record, min(end, record + STREAMS * RECORD_BYTES), imSign, a << 3, colStep, inPlace);
  }
  for (let i = inPlace / entry; i < rows; i += HEIGHT / entry) {
    const corner = (a << 3) + i * rowStep + first * colStep;
    const bytes = min(HEIGHT, (rows - i) * entry);
    // A short strip is packed tightly, so that it takes less of the cache.
    const gap = (bytes + BUNDLE - 1) & -BUNDLE;
    // The last real rows share their bundle with whatever lies in the strip, which might be subnormal and slow.
    if (bytes < gap) memory.fill(strip, 0, columns * gap);
    copy(entry, bytes, columns, corner, rowStep, colStep, strip, entry, gap);
    play(tape, end, imSign, strip - first * gap, gap, bytes);
    copy(entry, bytes, columns, strip, entry, gap, corner, rowStep, colStep);
  }
}
