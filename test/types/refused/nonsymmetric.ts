import { eigen, eigenvalues, eigenvectors, generalizedEigen, hessenberg, Matrix, qz, schur } from 'conformable';

const wide = Matrix.zeros(2, 3);
const two = Matrix.identity(2);
const three = Matrix.identity(3);

export default [
  () => qz(wide, wide),
  () => qz(two, three),
  () => qz(two, wide),
  () => qz(two, two.cast('f32')),
  () => generalizedEigen(two, three),
  () => eigenvalues(wide),
  () => eigenvectors(two, three),
  () => eigen(wide),
  () => eigen(two.cast('i32')),
  () => schur(wide),
  () => hessenberg(wide),
];
