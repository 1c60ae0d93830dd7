// Small unitary transforms of two or three lines of a matrix. ../twins/planes.ts documents the arguments.

function swapLanes(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

function combine(a: v128, x: v128, b: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y));
}

export function rotate(count: usize, x: usize, gap: usize, step: usize, c: f64, s: f64): void {
  const cosine = f64x2.splat(c);
  x <<= 3;
  gap <<= 3;
  if (step === 1) {
    const sine = f64x2.splat(s);
    const minusSine = f64x2.splat(-s);
    for (const end = x + ((count & ~1) << 3); x !== end; x += 16) {
      const first = v128.load(x);
      const second = v128.load(x + gap);
      v128.store(x, combine(cosine, first, sine, second));
      v128.store(x + gap, combine(cosine, second, minusSine, first));
    }
    count &= 1;
  }
  // Across strided lines, the two lanes hold the two entries that meet.
  const sines = f64x2(s, -s);
  if (gap === 8) {
    for (; count > 0; count--, x += step << 3) {
      const pair = v128.load(x);
      v128.store(x, combine(cosine, pair, sines, swapLanes(pair)));
    }
  }
  for (; count > 0; count--, x += step << 3) {
    const first = load<f64>(x);
    const second = load<f64>(x + gap);
    store<f64>(x, c * first + s * second);
    store<f64>(x + gap, c * second - s * first);
  }
}

export function rotateComplex(count: usize, x: usize, gap: usize, step: usize, c: f64, re: f64, im: f64): void {
  const cosine = f64x2.splat(c);
  const sine = f64x2.splat(re);
  const minusSine = f64x2.splat(-re);
  const crossed = f64x2(-im, im);
  gap <<= 3;
  for (x <<= 3; count > 0; count--, x += step << 3) {
    const first = v128.load(x);
    const second = v128.load(x + gap);
    v128.store(x, f64x2.add(combine(cosine, first, sine, second), f64x2.mul(crossed, swapLanes(second))));
    v128.store(x + gap, f64x2.add(combine(cosine, second, minusSine, first), f64x2.mul(crossed, swapLanes(first))));
  }
}

export function reflect(count: usize, x: usize, gap: usize, step: usize, tau: f64, v1: f64, v2: f64): void {
  const u1 = f64x2.splat(v1);
  const u2 = f64x2.splat(v2);
  const scale = f64x2.splat(tau);
  x <<= 3;
  gap <<= 3;
  step <<= 3;
  const end = x + (count & ~1) * step;
  if (step === 8) {
    for (; x !== end; x += 16) {
      const a = v128.load(x);
      const b = v128.load(x + gap);
      const c = v128.load(x + 2 * gap);
      const w = f64x2.mul(scale, f64x2.add(a, combine(u1, b, u2, c)));
      v128.store(x, f64x2.sub(a, w));
      v128.store(x + gap, f64x2.sub(b, f64x2.mul(w, u1)));
      v128.store(x + 2 * gap, f64x2.sub(c, f64x2.mul(w, u2)));
    }
  } else {
    // Three adjacent rows: two columns are transposed into the lanes and back.
    for (; x !== end; x += 2 * step) {
      const y = x + step;
      const left = v128.load(x);
      const right = v128.load(y);
      let a = v128.shuffle<f64>(left, right, 0, 2);
      let b = v128.shuffle<f64>(left, right, 1, 3);
      let c = v128.load64_lane(y, v128.load64_zero(x, 16), 1, 16);
      const w = f64x2.mul(scale, f64x2.add(a, combine(u1, b, u2, c)));
      a = f64x2.sub(a, w);
      b = f64x2.sub(b, f64x2.mul(w, u1));
      c = f64x2.sub(c, f64x2.mul(w, u2));
      v128.store(x, v128.shuffle<f64>(a, b, 0, 2));
      v128.store(y, v128.shuffle<f64>(a, b, 1, 3));
      v128.store64_lane(x, c, 0, 16);
      v128.store64_lane(y, c, 1, 16);
    }
  }
  if (count & 1) {
    const w = tau * (load<f64>(x) + (v1 * load<f64>(x + gap) + v2 * load<f64>(x + 2 * gap)));
    store<f64>(x, load<f64>(x) - w);
    store<f64>(x + gap, load<f64>(x + gap) - w * v1);
    store<f64>(x + 2 * gap, load<f64>(x + 2 * gap) - w * v2);
  }
}
