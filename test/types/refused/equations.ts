import { logm, Matrix, solveLyapunov, solveRiccati, solveSylvester, sqrtm } from 'conformable';

const wide = Matrix.zeros(2, 3);
const two = Matrix.identity(2);
const three = Matrix.identity(3);

export default [
  () => solveSylvester(wide, three, wide),
  () => solveSylvester(two, wide, wide),
  () => solveSylvester(three, two, wide),
  () => solveSylvester(two, three, wide.cast('f32')),
  () => solveLyapunov(two, three),
  () => solveLyapunov(two.cast('i32'), two.cast('i32')),
  () => solveRiccati(three, wide, three, three),
  () => solveRiccati(two, wide, three, three),
  () => solveRiccati(two, wide, two, two),
  () => solveRiccati(two, wide, two, three.cast('f32')),
  () => solveRiccati(two, wide, two, three, { cross: two }),
  () => solveRiccati(two, wide, two, three, { cross: wide.toComplex() }),
  () => sqrtm(wide),
  () => logm(wide),
  () => logm(two.cast('i32')),
];
