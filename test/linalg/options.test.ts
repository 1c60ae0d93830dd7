import {
  bidiagonalize,
  colPivQr,
  eigen,
  Matrix,
  nullSpace,
  pseudoInverse,
  qr,
  rank,
  svd,
  symmetricEigen,
} from 'conformable';
import { expect, it } from 'vitest';

it.each(
  [bidiagonalize, colPivQr, eigen, nullSpace, pseudoInverse, qr, rank, svd, symmetricEigen].map((f) => [f.name, f]),
)('%s refuses a bare value in the place of its options', (name, f) => {
  for (const value of [1e-3, true]) {
    expect(() => f(Matrix.identity(2), value)).toThrow(
      new TypeError(`${name}: expected an object of options, got ${value}`),
    );
  }
});
