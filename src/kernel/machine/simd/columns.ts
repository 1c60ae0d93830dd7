// Passes down contiguous columns of doubles. ../twins/columns.ts documents the arguments and the order of each sum.

function swapLanes(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

function addProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}

function axpy(bytes: usize, alpha: f64, x: usize, y: usize): void {
  const scale = f64x2.splat(alpha);
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16) v128.store(y + i, addProduct(v128.load(y + i), v128.load(x + i), scale));
  if (i < bytes) store<f64>(y + i, load<f64>(y + i) + load<f64>(x + i) * alpha);
}

export function addColumns(
  rows: usize,
  count: i32,
  alpha: f64,
  a: usize,
  aStep: usize,
  x: usize,
  xStep: usize,
  y: usize,
  yStep: usize,
): void {
  const bytes = rows << 3;
  a <<= 3;
  aStep <<= 3;
  x <<= 3;
  xStep <<= 3;
  y <<= 3;
  // Four columns at a time load and store y a quarter as often.
  for (; yStep === 0 && count >= 4; count -= 4, a += 4 * aStep, x += 4 * xStep) {
    const x0 = f64x2.splat(alpha * load<f64>(x));
    const x1 = f64x2.splat(alpha * load<f64>(x + xStep));
    const x2 = f64x2.splat(alpha * load<f64>(x + 2 * xStep));
    const x3 = f64x2.splat(alpha * load<f64>(x + 3 * xStep));
    for (let i: usize = 0; i < bytes; i += 16) {
      const at = a + i;
      let sum = addProduct(v128.load(y + i), v128.load(at), x0);
      sum = addProduct(sum, v128.load(at + aStep), x1);
      sum = addProduct(sum, v128.load(at + 2 * aStep), x2);
      sum = addProduct(sum, v128.load(at + 3 * aStep), x3);
      if (i + 8 === bytes) v128.store64_lane(y + i, sum, 0);
      else v128.store(y + i, sum);
    }
  }
  for (; count > 0; count--, a += aStep, x += xStep, y += yStep << 3) axpy(bytes, alpha * load<f64>(x), a, y);
}

export function addSizes(rows: usize, count: i32, a: usize, aStep: usize, x: usize, y: usize): void {
  const bytes = rows << 3;
  y <<= 3;
  for (; count > 0; count--, a += aStep, x++) {
    const factor = f64x2.splat(load<f64>(x << 3));
    for (let i: usize = 0; i < bytes; i += 16) {
      const sum = addProduct(v128.load(y + i), f64x2.abs(v128.load((a << 3) + i)), factor);
      if (i + 8 === bytes) v128.store64_lane(y + i, sum, 0);
      else v128.store(y + i, sum);
    }
  }
}

export function addComplexColumns(
  rows: usize,
  count: i32,
  alpha: f64,
  a: usize,
  aStep: usize,
  aSign: f64,
  x: usize,
  xStep: usize,
  xSign: f64,
  y: usize,
  yStep: usize,
): void {
  for (; count > 0; count--, a += aStep, x += xStep, y += yStep) {
    const re = alpha * load<f64>(x << 3);
    const im = alpha * xSign * load<f64>(x << 3, 8);
    const straight = f64x2(re, aSign * re);
    const crossed = f64x2(-aSign * im, im);
    for (let i: usize = 0; i < rows << 4; i += 16) {
      const entry = v128.load((a << 3) + i);
      const to = (y << 3) + i;
      v128.store(to, addProduct(addProduct(v128.load(to), entry, straight), swapLanes(entry), crossed));
    }
  }
}

function finishDot(sums: v128, isOdd: bool, a: usize, x: usize, alpha: f64, y: usize): void {
  let sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  if (isOdd) sum += load<f64>(a) * load<f64>(x);
  store<f64>(y, load<f64>(y) + alpha * sum);
}

export function dotColumns(
  rows: usize,
  count: i32,
  alpha: f64,
  a: usize,
  aStep: usize,
  x: usize,
  y: usize,
  yStep: usize,
): void {
  const bytes = (rows & ~1) << 3;
  const isOdd = <bool>(rows & 1);
  const zero = f64x2.splat(0);
  a <<= 3;
  aStep <<= 3;
  x <<= 3;
  y <<= 3;
  yStep <<= 3;
  // Four columns at a time share the loads of x and hide the latency of each sum.
  for (; count >= 4; count -= 4, a += 4 * aStep, y += 4 * yStep) {
    // prettier-ignore
    let s0 = zero, s1 = zero, s2 = zero, s3 = zero;
    for (let i: usize = 0; i < bytes; i += 16) {
      const pair = v128.load(x + i);
      const at = a + i;
      s0 = addProduct(s0, v128.load(at), pair);
      s1 = addProduct(s1, v128.load(at + aStep), pair);
      s2 = addProduct(s2, v128.load(at + 2 * aStep), pair);
      s3 = addProduct(s3, v128.load(at + 3 * aStep), pair);
    }
    finishDot(s0, isOdd, a + bytes, x + bytes, alpha, y);
    finishDot(s1, isOdd, a + aStep + bytes, x + bytes, alpha, y + yStep);
    finishDot(s2, isOdd, a + 2 * aStep + bytes, x + bytes, alpha, y + 2 * yStep);
    finishDot(s3, isOdd, a + 3 * aStep + bytes, x + bytes, alpha, y + 3 * yStep);
  }
  for (; count > 0; count--, a += aStep, y += yStep) {
    let sums = zero;
    for (let i: usize = 0; i < bytes; i += 16) sums = addProduct(sums, v128.load(a + i), v128.load(x + i));
    finishDot(sums, isOdd, a + bytes, x + bytes, alpha, y);
  }
}

export function scaleColumns(
  rows: usize,
  count: i32,
  alpha: f64,
  x: usize,
  xStep: usize,
  y: usize,
  yStep: usize,
): void {
  const scale = f64x2.splat(alpha);
  for (; count > 0; count--, x += xStep, y += yStep) {
    let i: usize = 0;
    for (; i + 1 < rows; i += 2) v128.store((y + i) << 3, f64x2.mul(v128.load((x + i) << 3), scale));
    if (i < rows) store<f64>((y + i) << 3, load<f64>((x + i) << 3) * alpha);
  }
}

export function largestPart(rows: usize, count: i32, a: usize, aStep: usize): f64 {
  let largest = f64x2.splat(0);
  // The lane maximum skips NaN, so a sum of magnitudes watches for it.
  let total = largest;
  for (; count > 0; count--, a += aStep) {
    for (let i: usize = 0; i < rows; i += 2) {
      const sizes = f64x2.abs(i + 1 < rows ? v128.load((a + i) << 3) : v128.load64_zero((a + i) << 3));
      largest = f64x2.pmax(largest, sizes);
      total = f64x2.add(total, sizes);
    }
  }
  if (v128.any_true(f64x2.ne(total, total))) return NaN;
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

function loadPair(at: usize, toSecond: usize): v128 {
  return v128.load64_lane(at + toSecond, v128.load64_zero(at), 1);
}

export function substitute(
  rows: usize,
  count: i32,
  isUnit: i32,
  t: usize,
  tRowStep: usize,
  tColStep: usize,
  b: usize,
  bRowStep: usize,
  bColStep: usize,
): void {
  // Each lane takes a column. A last odd column fills both.
  for (b <<= 3; count > 0; count -= 2, b += bColStep << 4) {
    const toSecond = count > 1 ? bColStep << 3 : 0;
    for (let i: usize = 0, to = b; i < rows; i++, to += bRowStep << 3) {
      let sum = loadPair(to, toSecond);
      let factor = (t + i * tRowStep) << 3;
      for (let from = b; from !== to; from += bRowStep << 3, factor += tColStep << 3) {
        sum = f64x2.sub(sum, f64x2.mul(loadPair(from, toSecond), v128.load64_splat(factor)));
      }
      if (!isUnit) sum = f64x2.div(sum, v128.load64_splat(factor));
      v128.store64_lane(to, sum, 0);
      v128.store64_lane(to + toSecond, sum, 1);
    }
  }
}

export function divideColumn(rows: usize, divisor: f64, x: usize): void {
  const divisors = f64x2.splat(divisor);
  for (x <<= 3; rows > 1; rows -= 2, x += 16) v128.store(x, f64x2.div(v128.load(x), divisors));
  if (rows) store<f64>(x, load<f64>(x) / divisor);
}

export function exchange(rows: usize, count: i32, gaps: usize, a: usize, aStep: usize): void {
  // Eight columns at a time share the reading of each gap, and still fit in the cache.
  for (; count > 0; count -= 8, a += 8 * aStep) {
    for (let i: usize = 0; i < rows; i++) {
      const gap = (<usize>load<f64>((gaps + i) << 3)) << 3;
      for (let left = min(count, 8), at = (a + i) << 3; left > 0; left--, at += aStep << 3) {
        const kept = load<f64>(at);
        store<f64>(at, load<f64>(at + gap));
        store<f64>(at + gap, kept);
      }
    }
  }
}
