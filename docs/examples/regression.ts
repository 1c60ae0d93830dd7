// Fits the fuel use of cars to their weight and power, with an intercept. The table's sizes are known only at run time,
// yet the compiler follows them: `x.mul(coefficients)` would be an error, since it forgets the intercept.
import assert from 'node:assert/strict';
import { leastSquares, Matrix, trackedDim, vector } from 'conformable';
import type { Dim, DimAdd, MatrixView } from 'conformable';

// Made-up cars: tonnes and kilowatts, and litres per 100 km that follow 1.5 + 3·weight + 0.02·power but for some noise.
const cars = [
  { features: [0.9, 50], litres: 5.23 },
  { features: [1.1, 85], litres: 6.47 },
  { features: [1.25, 66], litres: 6.55 },
  { features: [1.4, 110], litres: 7.93 },
  { features: [1.55, 96], litres: 8.05 },
  { features: [1.7, 190], litres: 10.41 },
  { features: [2.1, 140], litres: 10.61 },
];

const samples = trackedDim('samples', cars.length);
const features = trackedDim('features', cars[0].features.length);
const x = Matrix.fromRowSlice(
  samples,
  features,
  cars.flatMap((car) => car.features),
);
const y = Matrix.fromColumnSlice(
  samples,
  1,
  cars.map((car) => car.litres),
);

// The columns are centred on the means of the training data, and so is every table that the model is later given.
const means = x.rowMean();

/** A column of ones, and then the centred features: rows×(features+1). */
function designOf<Rows extends Dim>(
  table: MatrixView<'f64', Rows, typeof features>,
): Matrix<'f64', Rows, DimAdd<typeof features, 1>> {
  return table.sub(means.broadcast(...table.shape)).insertColumn(0, 1);
}

const design = designOf(x);
const coefficients = leastSquares(design, y);
const [[level], [slopes]] = coefficients.partition([1, features], [1]);
const intercept = level.sub(means.mul(slopes));

const residuals = y.sub(design.mul(coefficients));
const explained = 1 - residuals.variance() / y.variance();
const forecast = designOf(Matrix.fromRowSlice(1, features, [1.5, 100])).mul(coefficients);

const terms = slopes.toList().map((slope) => slope.toFixed(4));
console.log(`intercept ${intercept.x.toFixed(3)}, slopes ${terms.join(' and ')}, R² = ${explained.toFixed(4)}`);
console.log(`a car of 1.5 t and 100 kW uses ${forecast.x.toFixed(2)} l per 100 km`);

assert.ok(Math.abs(level.x - y.mean()) < 1e-12, 'on centred features, the constant term is the mean');
assert.ok(design.trMul(residuals).norm() < 1e-10, 'the residuals are orthogonal to every column');
assert.ok(Math.abs(forecast.x - vector([1.5, 3, 0.02]).dot(vector([1, 1.5, 100]))) < 0.05);
