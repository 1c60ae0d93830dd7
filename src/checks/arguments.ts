// The options of a call. Other libraries take a number, a flag or data in their place, which must not pass for none.
import { isDense } from '../storage/dense.js';
import { describe } from './values.js';

export function checkOptions<Options>(op: string, options: Options): Options {
  if (options === undefined) return options;
  const isData = isDense(options) || Array.isArray(options) || ArrayBuffer.isView(options);
  if (typeof options === 'object' && options && !isData) return options;
  throw new TypeError(`${op}: expected an object of options, got ${describe(options)}`);
}
