// Joins the topics into the Matrix class.
import type { MatrixConstructor } from '../../types/matrix.js';
import { ComplexDense, Dense, isDense } from '../storage/dense.js';
import { access, complexAccess } from './access.js';
import { arithmetic } from './arithmetic.js';
import { axes } from './axes.js';
import { blas } from './blas.js';
import { blocks } from './blocks.js';
import { factories } from './constructors.js';
import { conversion } from './conversion.js';
import { display } from './display.js';
import { editing } from './editing.js';
import { extrema } from './extrema.js';
import { iteration } from './iteration.js';
import { json, jsonFactories } from './json.js';
import { norms } from './norms.js';
import { parts } from './parts.js';
import { predicates } from './predicates.js';
import { products } from './products.js';
import { resizing } from './resizing.js';
import { scattering } from './scattering.js';
import { solving } from './solving.js';
import { stacking } from './stacking.js';
import { statistics } from './statistics.js';
import { transforms } from './transforms.js';
import { transposition } from './transposition.js';
import { triangular } from './triangular.js';
import { vectors } from './vectors.js';
import { views } from './views.js';
import { wrapping } from './wrapping.js';

/** Copies members as a class body would declare them: getters stay getters, and none is enumerable. */
function install(target: object, topics: readonly object[]): object {
  for (const topic of topics) {
    for (const key of Reflect.ownKeys(topic)) {
      Object.defineProperty(target, key, { ...Object.getOwnPropertyDescriptor(topic, key), enumerable: false });
    }
  }
  return target;
}

install(Dense.prototype, [
  access,
  conversion,
  views,
  blocks,
  axes,
  iteration,
  editing,
  scattering,
  resizing,
  arithmetic,
  transposition,
  parts,
  products,
  blas,
  solving,
  triangular,
  extrema,
  statistics,
  norms,
  vectors,
  predicates,
  transforms,
  json,
  display,
]);

install(ComplexDense.prototype, [{ constructor: Dense }, complexAccess]);

export const Matrix = install(Dense, [
  { [Symbol.hasInstance]: isDense },
  factories,
  stacking,
  wrapping,
  jsonFactories,
]) as MatrixConstructor;
