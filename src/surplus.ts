// A surplus argument is ignored, as anywhere in JavaScript, so that any function can be a callback. The exceptions are the
// calls that mean something in another library, such as `sum(0)`, where ignoring it would give a plausible wrong answer.

/**
 * Throws if the call has exactly one argument beyond the first `count`, of the kind that the other library takes there.
 * `map` and its kin add two, so they always pass.
 */
export function refuseForeignCall(
  op: string,
  args: ArrayLike<unknown>,
  count: number,
  isMeant: (surplus: unknown) => unknown,
  instead: string,
): void {
  if (args.length === count + 1 && isMeant(args[count])) {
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

/** An axis, a name, a flag or a literal of options. The event that a listener gets is none of these. */
export function isSetting(value: unknown): boolean {
  return typeof value === 'object' ? value?.constructor === Object : value !== undefined;
}

/** A setting that cannot be the index that `Array.from` adds. */
export function isSettingButNoIndex(value: unknown): boolean {
  return isNumber(value) ? isFraction(value) : isSetting(value);
}
