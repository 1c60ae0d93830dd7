// Compiled, not run: the two copies of the package have one Matrix type, which still checks shapes.
import { type Complex, Matrix } from 'conformable';
import { calc } from 'conformable/formula';
import { readNpy, writeNpy } from 'conformable/io';
import { gram, wide, z } from './required.cjs';

const tall = Matrix.zeros(3, 2);
export const product: Matrix<'f64', 3, 3> = tall.mul(wide);
export const square: Matrix<'f64', 2, 2> = gram(readNpy(writeNpy(tall), { shape: [3, 2], dtype: 'f64' }));
export const written: Matrix<'c128', 3, 3> = calc('z * tall * wide', { z, tall, wide });
export const scalar: Complex = z;
// @ts-expect-error 2×3 by 2×3
Matrix.zeros(2, 3).mul(wide);
