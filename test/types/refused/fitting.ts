import { correlation, covariance, fit, Matrix, operatorNorm, polar, standardDeviations } from 'conformable';

const design = Matrix.zeros(4, 2);
const observed = Matrix.zeros(4, 1);
const short = Matrix.zeros(3, 1);
const single = Matrix.zeros(4, 1, 'f32');
const phases = Matrix.zeros(4, 1, 'c128');
const whole = Matrix.zeros(4, 2, 'i32');

export default [
  () => fit(whole, whole),
  () => fit(design, short),
  () => fit(design, single),
  () => fit(design, observed, { weights: short }),
  () => fit(design, observed, { weights: phases }),
  () => polar(whole),
  () => operatorNorm(whole, 1),
  () => covariance(whole),
  () => covariance(design, { weights: short }),
  () => standardDeviations(design, { weights: phases }),
  () => correlation(whole),
  () => standardDeviations(whole),
];
