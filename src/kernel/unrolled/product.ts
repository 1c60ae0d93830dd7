// Unrolled products for the sizes that graphics and robotics use. They work on column-major arrays where those lie.
// Each sum starts at 0 and runs in order, as in every other product, so the bits are the same.
// A is read first and each column of B before it is written, so the output may be either factor.

/** Plain or typed. */
export type Numbers = Record<number, number>;

function multiply2(a: Numbers, b: Numbers, out: Numbers, length: number): void {
  // prettier-ignore
  const a00 = a[0], a10 = a[1],
    a01 = a[2], a11 = a[3];
  for (let k = 0; k < length; k += 2) {
    const x = b[k];
    const y = b[k + 1];
    out[k] = 0 + a00 * x + a01 * y;
    out[k + 1] = 0 + a10 * x + a11 * y;
  }
}

function multiply3(a: Numbers, b: Numbers, out: Numbers, length: number): void {
  // prettier-ignore
  const a00 = a[0], a10 = a[1], a20 = a[2],
    a01 = a[3], a11 = a[4], a21 = a[5],
    a02 = a[6], a12 = a[7], a22 = a[8];
  for (let k = 0; k < length; k += 3) {
    const x = b[k];
    const y = b[k + 1];
    const z = b[k + 2];
    out[k] = 0 + a00 * x + a01 * y + a02 * z;
    out[k + 1] = 0 + a10 * x + a11 * y + a12 * z;
    out[k + 2] = 0 + a20 * x + a21 * y + a22 * z;
  }
}

function multiply4(a: Numbers, b: Numbers, out: Numbers, length: number): void {
  // prettier-ignore
  const a00 = a[0], a10 = a[1], a20 = a[2], a30 = a[3],
    a01 = a[4], a11 = a[5], a21 = a[6], a31 = a[7],
    a02 = a[8], a12 = a[9], a22 = a[10], a32 = a[11],
    a03 = a[12], a13 = a[13], a23 = a[14], a33 = a[15];
  for (let k = 0; k < length; k += 4) {
    const x = b[k];
    const y = b[k + 1];
    const z = b[k + 2];
    const w = b[k + 3];
    out[k] = 0 + a00 * x + a01 * y + a02 * z + a03 * w;
    out[k + 1] = 0 + a10 * x + a11 * y + a12 * z + a13 * w;
    out[k + 2] = 0 + a20 * x + a21 * y + a22 * z + a23 * w;
    out[k + 3] = 0 + a30 * x + a31 * y + a32 * z + a33 * w;
  }
}

/** The commonest case, with no loop. It is also too long for V8 to inline, which would crowd out the checks before it. */
function multiply4x4(a: Numbers, b: Numbers, out: Numbers): void {
  // prettier-ignore
  const a00 = a[0], a10 = a[1], a20 = a[2], a30 = a[3],
    a01 = a[4], a11 = a[5], a21 = a[6], a31 = a[7],
    a02 = a[8], a12 = a[9], a22 = a[10], a32 = a[11],
    a03 = a[12], a13 = a[13], a23 = a[14], a33 = a[15];
  // prettier-ignore
  let x = b[0], y = b[1], z = b[2], w = b[3];
  out[0] = 0 + a00 * x + a01 * y + a02 * z + a03 * w;
  out[1] = 0 + a10 * x + a11 * y + a12 * z + a13 * w;
  out[2] = 0 + a20 * x + a21 * y + a22 * z + a23 * w;
  out[3] = 0 + a30 * x + a31 * y + a32 * z + a33 * w;
  x = b[4];
  y = b[5];
  z = b[6];
  w = b[7];
  out[4] = 0 + a00 * x + a01 * y + a02 * z + a03 * w;
  out[5] = 0 + a10 * x + a11 * y + a12 * z + a13 * w;
  out[6] = 0 + a20 * x + a21 * y + a22 * z + a23 * w;
  out[7] = 0 + a30 * x + a31 * y + a32 * z + a33 * w;
  x = b[8];
  y = b[9];
  z = b[10];
  w = b[11];
  out[8] = 0 + a00 * x + a01 * y + a02 * z + a03 * w;
  out[9] = 0 + a10 * x + a11 * y + a12 * z + a13 * w;
  out[10] = 0 + a20 * x + a21 * y + a22 * z + a23 * w;
  out[11] = 0 + a30 * x + a31 * y + a32 * z + a33 * w;
  x = b[12];
  y = b[13];
  z = b[14];
  w = b[15];
  out[12] = 0 + a00 * x + a01 * y + a02 * z + a03 * w;
  out[13] = 0 + a10 * x + a11 * y + a12 * z + a13 * w;
  out[14] = 0 + a20 * x + a21 * y + a22 * z + a23 * w;
  out[15] = 0 + a30 * x + a31 * y + a32 * z + a33 * w;
}

/** out = A·B for an n×n A, with n from 2 to 4. */
export function multiplyUnrolled(n: number, a: Numbers, b: Numbers, out: Numbers, columns: number): void {
  if (n === 4 && columns === 4) multiply4x4(a, b, out);
  else if (n === 4) multiply4(a, b, out, 4 * columns);
  else if (n === 3) multiply3(a, b, out, 3 * columns);
  else multiply2(a, b, out, 2 * columns);
}
