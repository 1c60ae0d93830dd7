import { complex, type Complex, Matrix } from 'conformable';
import { calc } from 'conformable/formula';

export const z: Complex = complex(1, 2);
export const wide = Matrix.zeros(2, 3);
export const outer: Matrix<'f64', 2, 2> = calc("wide * wide'", { wide });
export const gram = (m: Matrix<'f64', 3, 2>) => wide.mul(m);
