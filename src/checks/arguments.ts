// Arguments as other libraries take them: an axis, or a number, a flag or data in the place of the options.
import type { DType } from '../../types/dtype.js';
import { isDense } from '../storage/dense.js';
import { DTYPES } from '../storage/dtype.js';
import { isSetting, refuseForeignCall } from '../surplus.js';
import { describe } from './values.js';

/** A reduction of the whole matrix takes no axis, and no second matrix. */
export function refuseAxis(op: string, args: ArrayLike<unknown>): void {
  if (args.length === 0) return;
  const name = op[0].toUpperCase() + op.slice(1);
  refuseForeignCall(op, args, 0, isSetting, `row${name}() or column${name}()`);
}

/** `form` shows the options that the call takes, for the message. */
export function checkNamedOptions(op: string, options: unknown, form?: string): void {
  const isData = Array.isArray(options) || ArrayBuffer.isView(options) || isDense(options);
  if (typeof options === 'object' && options && !isData) return;
  const meant = DTYPES.includes(options as DType) && form?.includes('dtype') ? `{ dtype: ${describe(options)} }` : form;
  const advice = meant ? `; call ${op}(…, ${meant})` : '';
  throw new TypeError(`${op}: expected an object of options, got ${describe(options)}${advice}`);
}

export function checkOptions<Options>(op: string, options: Options): Options {
  if (options !== undefined) checkNamedOptions(op, options);
  return options;
}
