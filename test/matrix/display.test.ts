import { inspect } from 'node:util';
import { complex, Matrix, matrix, symmetricEigen, vector } from 'conformable';
import { expect, it } from 'vitest';

it('aligns the columns under the type and the shape', () => {
  expect(
    String(
      matrix([
        [1, -2.5],
        [1234567, 1 / 3],
      ]),
    ),
  ).toBe('Matrix<f64, 2×2>\n[       1      -2.5 ]\n[ 1234567  0.333333 ]');
  expect(String(matrix([[complex(0.1, -2), NaN]], 'c64'))).toBe('Matrix<c64, 1×2>\n[ 0.1-2i  NaN+0i ]');
  expect(String(Matrix.zeros(0, 3))).toBe('Matrix<f64, 0×3> []');
});

it('leaves out the middle of a large matrix', () => {
  const lines = String(Matrix.fromFn(500, 300, (i, j) => i + j)).split('\n');
  expect(lines).toHaveLength(10);
  expect(lines[5]).toBe('[   ⋮    ⋮    ⋮    ⋮  ⋱    ⋮    ⋮    ⋮    ⋮ ]');
  expect(lines[9]).toBe('[ 499  500  501  502  ⋯  795  796  797  798 ]');
});

it('prints the same through console.log, for a view too', () => {
  const view = Matrix.identity(3).column(1);
  expect(inspect(view)).toBe('Matrix<f64, 3×1>\n[ 0 ]\n[ 1 ]\n[ 0 ]');
  expect(view.constructor.name).toBe('Matrix');
});

it('prints the factors of a factorization', () => {
  expect(inspect(symmetricEigen(matrix([[7]])))).toMatch(
    /eigenvalues: Matrix<f64, 1×1>\s+\[ 7 \],\s+eigenvectors: Matrix/,
  );
});

it('never pads a rounded entry with zeros', () => {
  expect(String(vector([123456789.5, 2 ** 60]))).toBe('Matrix<f64, 2×1>\n[  1.23457e+8 ]\n[ 1.15292e+18 ]');
  expect(String(vector([complex(1, -123456789.5)]))).toContain('1-1.23457e+8i');
});
