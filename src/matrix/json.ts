import type { ReadOptions } from '../../types/loading.js';
import type { MatrixJson, MatrixJsonFactories, StoredMatrix } from '../../types/matrix/json.js';
import { checkClaim, checkReadOptions, convertLoaded, holds } from '../checks/loading.js';
import { describe } from '../checks/values.js';
import { partFromJson, partToJson } from '../complex/text.js';
import { ParseError } from '../errors.js';
import { allocate } from '../storage/allocation.js';
import { copyOf } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { DTYPES, isSingle, widthOf } from '../storage/dtype.js';
import type { Implementation, Wild } from '../storage/erasure.js';

/** Reports a fault at a field, or at an element of one. */
export type Refuse = (cause: string, ...path: [field: string, index?: number]) => never;

/** The matrix in the stored format, in its own type. Its size is bounded by that of the input before it is allocated. */
export function revive(op: string, json: unknown, options: ReadOptions, refuse: Refuse): Dense {
  const { version, dtype, shape, data } = Object(json) as StoredMatrix;
  if (version !== 1) refuse(`expected 1, got ${describe(version)}`, 'version');
  if (!DTYPES.includes(dtype)) refuse(`${describe(dtype)} is not one of ${DTYPES.join(', ')}`, 'dtype');
  const [nrows, ncols] = Array.isArray(shape) && shape.length === 2 ? shape : [NaN, NaN];
  if (![nrows, ncols].every((size) => Number.isInteger(size) && size >= 0)) refuse('expected [nrows, ncols]', 'shape');
  checkClaim(op, nrows, ncols, options);
  const length = nrows * ncols * widthOf(dtype);
  if (!Array.isArray(data) || data.length !== length) refuse(`expected an array of ${length} numbers`, 'data');

  const m = allocate(dtype, nrows + 0, ncols + 0, op);
  for (let k = 0; k < length; k++) {
    const part = partFromJson(data[k]);
    if (typeof part === 'number' && holds(dtype, part, 0, true)) m.data[k] = isSingle(dtype) ? Math.fround(part) : part;
    else refuse(`${dtype} cannot hold ${describe(data[k])}`, 'data', k);
  }
  return m;
}

export const json: Implementation<MatrixJson<Wild, Wild, Wild>> = {
  toJSON(): StoredMatrix {
    const data = Array.from(copyOf(this).data, partToJson);
    return { version: 1, dtype: this.dtype, shape: [this.nrows, this.ncols], data };
  },
};

/** Whether a call is one that `Array.from`, `map` or the like makes, with a key and perhaps the collection. */
export function isCallback(value: unknown, key: unknown, collection: unknown): boolean {
  if (typeof key === 'number') return typeof collection !== 'number';
  return typeof key === 'string' && (collection as Record<string, unknown> | undefined)?.[key] === value;
}

export const jsonFactories: Implementation<MatrixJsonFactories> = {
  fromJSON(value: unknown, given: ReadOptions = {}, collection?: unknown): Dense {
    const options = isCallback(value, given, collection) ? {} : given;
    checkReadOptions('fromJSON', options);
    if (typeof value === 'string') throw new TypeError('fromJSON: expected an object; call JSON.parse first');
    const m = revive('fromJSON', value, options, (cause, field, index) => {
      throw new ParseError(`fromJSON: ${field}${index === undefined ? '' : `[${index}]`}: ${cause}`);
    });
    return convertLoaded('fromJSON', m, options.dtype);
  },
};
