import { Complex, dim, Matrix, vector } from 'conformable';
import { calc } from 'conformable/formula';

const [A, B, v] = [Matrix.zeros(2, 3), Matrix.identity(3), vector([1, 2, 3])];
const [S, K, X] = [B.cast('f32'), B.cast('i32'), Matrix.zeros(dim('samples', 5), 3)];

export default [
  () => calc("B + A' * (A * A)", { A, B }),
  () => calc('B*(v-B)', { B, v }),
  () => calc('X * B * X', { B, X }),
  () => calc("A' / B", { A, B }),
  () => calc('B / A', { A, B }),
  () => calc('2 * inv(A)', { A }),
  () => calc('-A^2', { A }),
  () => calc('B .* S', { B, S }),
  () => calc('K^-1', { K }),
  () => calc('z * K', { K, z: Complex.I }),
  () => calc('B - λ', { B, λ: 2 }),
  () => calc('1 / B', { B }),
  () => calc('B * C', { B }),
  () => calc('B * t', { B, t: '2' }),
  () => calc('B * (B + B', { B }),
  () => calc('2B', { B }),
  () => calc('B + * B', { B }),
  () => calc('B^0.5', { B }),
  () => calc('kron(B)', { B }),
  () => calc('det(B)', { B }),
];
