// A surplus argument is ignored, as anywhere in JavaScript, so that any function can be a callback. The exceptions are the
// calls that mean something in another library, such as `sum(0)`, where ignoring it would give a plausible wrong answer.

type Collection = Record<string, unknown> | undefined;

/**
 * Throws if the argument after the first `count` is of the kind that the other library takes there. A call by `map` or its
 * kin, which ends in a value, its key and their collection, always passes.
 */
export function refuseForeignCall(
  op: string,
  args: ArrayLike<unknown>,
  count: number,
  isMeant: (surplus: unknown) => unknown,
  instead: string,
): void {
  const last = args.length - 1;
  const isCallback = last > 1 && (args[last] as Collection)?.[args[last - 1] as string] === args[last - 2];
  if (last >= count && isMeant(args[count]) && !isCallback) {
    throw new TypeError(`${op}: one argument too many; use ${instead}`);
  }
}

export function isNumber(value: unknown): boolean {
  return typeof value === 'number';
}

/** A number that cannot be the index that `Array.from` adds. */
export function isFraction(value: unknown): boolean {
  return isNumber(value) && (value as number) >>> 0 !== value;
}

/** An axis, a name, a flag, options or data. The event that a listener gets has a `type`, and is none of these. */
export function isSetting(value: unknown): boolean {
  return value !== undefined && value !== null && !('type' in Object(value));
}

/** A setting that cannot be the index that `Array.from` adds. */
export function isSettingButNoIndex(value: unknown): boolean {
  return isNumber(value) ? isFraction(value) : isSetting(value);
}
