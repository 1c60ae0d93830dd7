import { complex, type Complex, Matrix } from 'conformable';

export const z: Complex = complex(1, 2);
export const wide = Matrix.zeros(2, 3);
export const gram = (m: Matrix<'f64', 3, 2>) => wide.mul(m);
