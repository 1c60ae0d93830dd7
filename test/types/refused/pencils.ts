import { balance, Matrix, polynomialEigen } from 'conformable';

const wide = Matrix.zeros(2, 3);
const two = Matrix.identity(2);
const three = Matrix.identity(3);
const whole = two.cast('i32');

export default [
  () => balance(wide),
  () => balance(two, three),
  () => balance(whole),
  () => polynomialEigen([]),
  () => polynomialEigen([wide, wide]),
  () => polynomialEigen([two, two, three]),
  () => polynomialEigen([two, two.cast('f32')]),
  () => polynomialEigen([whole, whole]),
];
