// A three-qubit circuit. Each `kronecker` multiplies the sizes in the type, so a layer that misses a qubit does not compile.
import assert from 'node:assert/strict';
import { Complex, Matrix, matrix } from 'conformable';

const wire = Matrix.identity(2);
const hadamard = matrix([
  [1, 1],
  [1, -1],
]).scale(Math.SQRT1_2);
const phase = matrix([
  [1, 0],
  [0, Complex.I],
]); // Matrix<'c128', 2, 2>
const controlledNot = Matrix.identity(4).selectRows([0, 1, 3, 2]);

// Layers act from right to left. Real and complex gates mix, and the circuit's type says complex.
const circuit = wire
  .kronecker(wire)
  .kronecker(phase)
  .mul(wire.kronecker(controlledNot))
  .mul(controlledNot.kronecker(wire))
  .mul(hadamard.kronecker(wire).kronecker(wire)); // Matrix<'c128', 8, 8>

// (|000⟩ + i·|111⟩) / √2
const state = circuit.mul(Matrix.axis(8, 0));
[...state].forEach((amplitude, k) => {
  if (!amplitude.isZero()) console.log(`|${k.toString(2).padStart(3, '0')}⟩  ${amplitude.toFixed(4)}`);
});

assert.ok(circuit.adMul(circuit).isIdentity(1e-15));
assert.ok(state.get(0).sub(Math.SQRT1_2).abs() < 1e-15);
assert.ok(state.get(7).sub(Complex.imag(Math.SQRT1_2)).abs() < 1e-15);
