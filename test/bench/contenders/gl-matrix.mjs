// At its best: plain arrays for a new f64 result, and Float64Array for writing into one that exists.
import { glMatrix, mat4, vec4 } from 'gl-matrix';
import { fromColumnMajor } from '../arrays.mjs';

const read = (c) => ({ c: fromColumnMajor(4, c.length / 4, c) });

export function mul(inputs, { dtype, n }) {
  const Type = dtype === 'f32' ? Float32Array : Array;
  glMatrix.setMatrixArrayType(Type);
  const [a, b] = [Type.from(inputs.a.re), Type.from(inputs.b.re)];
  return {
    run: n === 1 ? () => vec4.transformMat4(vec4.create(), b, a) : () => mat4.multiply(mat4.create(), a, b),
    read,
  };
}

export function mulTo({ a: { re: a }, b: { re: b } }) {
  const out = new Float64Array(16);
  return { run: () => mat4.multiply(out, a, b), read };
}

export function inverse(inputs) {
  glMatrix.setMatrixArrayType(Array);
  const a = Array.from(inputs.a.re);
  return { run: () => mat4.invert(mat4.create(), a), read };
}
