// Gives a slice to a shader as it is, and reads back the point that the shader transformed.
import { matrix } from './node_modules/conformable/dist/index.js';

const VERTEX = `#version 300 es
  uniform mat4 transform;
  out vec4 moved;
  void main() { moved = transform * vec4(1, 10, 100, 1000); }`;
const FRAGMENT = '#version 300 es\nvoid main() {}';

function link(gl) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.transformFeedbackVaryings(program, ['moved'], gl.SEPARATE_ATTRIBS);
  gl.linkProgram(program);
  return program;
}

export default () => {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) throw new Error('this browser has no WebGL 2');
  const program = link(gl);
  gl.useProgram(program);
  const transform = matrix(
    [
      [1, 2, 3, 4],
      [5, 6, 7, 8],
      [9, 0, 1, 2],
      [0, 0, 0, 1],
    ],
    'f32',
  );
  gl.uniformMatrix4fv(gl.getUniformLocation(program, 'transform'), false, transform.asSlice());

  const moved = new Float32Array(4);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, moved, gl.STATIC_READ);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, 1);
  gl.endTransformFeedback();
  gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, moved);
  return [...moved];
};
