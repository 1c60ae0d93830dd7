import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { lazy, withLazy } from '../../src/linalg/lazy.js';

const solve = () => 'x';
const MAKERS = {
  lazy: [(l, u) => lazy({ l, u }), {}],
  withLazy: [(l, u) => withLazy({ solve }, { l, u }), { solve }],
};

/** Wraps every object that is read through it, as a reactive store does. */
function reactive(target) {
  return new Proxy(target, {
    get(...args) {
      const value = Reflect.get(...args);
      return typeof value === 'object' ? reactive(value) : value;
    },
  });
}

describe.each(Object.entries(MAKERS))('%s', (_, [make, members]) => {
  const whole = { ...members, l: [1], u: [2] };
  const fresh = () => {
    const [l, u] = [vi.fn(() => [1]), vi.fn(() => [2])];
    return { l, u, result: make(l, u) };
  };

  it('forms a factor once, and only when it is read', () => {
    const { l, u, result } = fresh();
    const first = result.l;
    expect(Object.keys(result)).toEqual(Object.keys(whole));
    expect(Object.freeze(result).l).toBe(first);
    expect([l.mock.calls.length, u.mock.calls.length]).toEqual([1, 0]);
  });

  it.each([
    ['as it is', (result) => result],
    ['frozen', Object.freeze],
    ['behind a proxy', reactive],
    ['frozen behind a proxy', (result) => Object.freeze(reactive(result))],
  ])('is a plain object %s', (_, wrap) => {
    const wrapped = () => wrap(fresh().result);
    const { l, ...rest } = wrapped();
    expect({ ...rest, l }).toEqual(whole);
    expect(Reflect.ownKeys({ ...wrapped() })).toEqual(Object.keys(whole));
    expect(['u' in wrapped(), 'v' in wrapped(), wrapped().v]).toEqual([true, false, undefined]);
    expect(Object.getPrototypeOf(wrapped())).toBe(Object.prototype);
    expect(JSON.stringify(wrapped())).toBe(JSON.stringify(whole));
    expect(inspect(wrapped())).toBe(inspect(whole));
    expect(inspect(wrapped(), { showProxy: true })).toContain('u: [');
    expect(() => (wrapped().l = 0)).toThrow(TypeError);
  });

  it('tries again after a failure', () => {
    const { l, result } = fresh();
    l.mockImplementationOnce(() => JSON.parse(''));
    expect(() => result.l).toThrow(SyntaxError);
    expect(result.l).toEqual([1]);
  });
});

it('lets a result without methods be cloned', () => {
  expect(structuredClone(lazy({ l: () => [1] }))).toEqual({ l: [1] });
});
