import { complex, Matrix, matrix, vector } from 'conformable';

const a = Matrix.zeros(2, 3);
const two = vector([1, 2]);

export default [
  // prettier-ignore
  () => matrix([[1, 2], [3]]),
  () => matrix([[complex(0, 1)]], 'f64'),
  () => vector([1, complex(0, 1)], 'f32'),
  () => Matrix.zeros(-1, 2),
  () => Matrix.axis(3, 3),
  () => Matrix.fromElement(2, 2, complex(0, 1), 'i32'),
  () => Matrix.fromFn(2, 2, (i, j) => complex(i, j)),
  () => Matrix.fromFn(2, 2, (i, j) => (i === j ? 1 : complex(i, j)), 'f32'),
  () => Matrix.fromIterator(1, 1, [complex(0, 1)]),
  () => Matrix.fromRowSlice(2, 2, [1, 2, 3]),
  () => Matrix.fromPartialDiagonal(2, 3, [1, 2, 3]),
  () => Matrix.fromDiagonal(a),
  () => Matrix.fromParts(a, two),
  () => Matrix.fromParts(a.toComplex(), a),
  () => Matrix.fromParts(a, a.toComplex()),
  () => Matrix.fromHomogeneous(a),
  () => Matrix.fromHomogeneous(vector([])),
  () => Matrix.hstack(a, two, vector([1, 2, 3])),
  () => Matrix.hstack([a, two.cast('f32')]),
  () => Matrix.vstack(a, two),
  () => Matrix.fromRows([two, two]),
  () => Matrix.fromColumns([two, vector([1])]),
  () => Matrix.wrap(1, 1, new Float32Array(2), 'c128'),
];
