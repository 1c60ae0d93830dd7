// The part of node:assert/strict that the examples use.
export function ok(value: unknown, message = 'The assertion does not hold'): asserts value {
  if (!value) throw Object.assign(new Error(message), { name: 'AssertionError' });
}

export function equal(actual: unknown, expected: unknown, message?: string): void {
  ok(Object.is(actual, expected), message ?? `Expected ${String(expected)}, and got ${String(actual)}`);
}

const assert: { ok: typeof ok; equal: typeof equal } = { ok, equal };
export default assert;
