// Finds Kepler's third law in the orbits of the planets, by fitting ln(period) = c + p·ln(distance).
import assert from 'node:assert/strict';
import { cholesky, dim, fit, Matrix } from 'conformable';

// Semi-major axes in astronomical units, and periods in years.
const orbits = [
  { planet: 'Mercury', distance: 0.3871, period: 0.2408 },
  { planet: 'Venus', distance: 0.7233, period: 0.6152 },
  { planet: 'Earth', distance: 1, period: 1 },
  { planet: 'Mars', distance: 1.5237, period: 1.8808 },
  { planet: 'Jupiter', distance: 5.2029, period: 11.862 },
  { planet: 'Saturn', distance: 9.5367, period: 29.457 },
  { planet: 'Uranus', distance: 19.189, period: 84.02 },
  { planet: 'Neptune', distance: 30.07, period: 164.79 },
];

// Named sizes are known only at run time, yet the compiler keeps them apart: `design.mul(observed)` is an error.
const planets = dim('planets', orbits.length);
const terms = dim('terms', 2);

const design = Matrix.fromFn(planets, terms, (i, j) => (j === 0 ? 1 : Math.log(orbits[i].distance)));
const observed = Matrix.fromFn(planets, 1, (i) => Math.log(orbits[i].period));

// The coefficients are a Vector<'f64', Named<'terms'>>, and the residuals a Vector<'f64', Named<'planets'>>.
const { solution: coefficients, rank, residuals } = fit(design, observed);

// The covariance of the coefficients is s²·(XᵀX)⁻¹.
const variance = residuals.norm() ** 2 / (planets - rank);
const spread = cholesky(design.transpose().mul(design)).inverse();
const exponent = coefficients.get(1, 0);
const standardError = Math.sqrt(variance * spread.get(1, 1));

console.log(`period ∝ distance^p, with p = ${exponent.toFixed(5)} ± ${standardError.toFixed(5)}`);
orbits.forEach(({ planet }, i) =>
  console.log(`${planet.padEnd(8)} ${(100 * residuals.get(i, 0)).toFixed(3).padStart(6)}% off the fit`),
);

assert.ok(Math.abs(exponent - 3 / 2) < 1e-3, 'the square of the period goes as the cube of the distance');
assert.ok(design.transpose().mul(residuals).norm() < 1e-12, 'the residuals are orthogonal to every term');
