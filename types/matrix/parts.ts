/* eslint-disable */
import type { Dim } from '../dim.js';
import type { DType } from '../dtype.js';

export interface MatrixParts<_T extends DType, _R extends Dim, _C extends Dim> {}
