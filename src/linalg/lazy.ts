// Factors that are formed on first use, from what a factorization kept outside the arena.
import type { DType } from '../../types/dtype.js';
import { withScratch } from '../kernel/arena.js';
import type { Block } from '../kernel/block.js';
import { type Dense, load, store } from '../matrix/index.js';

/** Runs `form` on first use and keeps its result. A call that throws is tried again. */
export function once<Value>(form: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: form() }).value;
}

const READERS = /* @__PURE__ */ Symbol();

type Readers = Record<string, () => unknown>;

/** Without this, `console.log` would show each factor as `[Getter]`. */
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
const showFactors: PropertyDescriptor = {
  value(this: object): object {
    return { ...this };
  },
  configurable: true,
};

/** One getter for each name. With getters of its own, every result would need a hidden class of its own too. */
const getters: Record<string, PropertyDescriptor & ThisType<{ [READERS]: Readers }>> = {};

/**
 * Adds read-only, enumerable properties that are formed on first use, so that destructuring works and a factor that
 * nobody reads costs nothing.
 */
export function withLazy<Base extends object, Factors>(
  base: Base,
  formers: { [K in keyof Factors]: () => Factors[K] },
): Base & Factors {
  const readers = (base as { [READERS]?: Readers })[READERS] ?? {};
  // A reactive proxy may wrap only the values of configurable properties.
  Object.defineProperty(base, READERS, { value: readers, configurable: true });
  Object.defineProperty(base, INSPECT, showFactors);
  for (const name in formers) {
    readers[name] = once(formers[name]);
    getters[name] ??= {
      get(): unknown {
        return this[READERS][name]();
      },
      enumerable: true,
    };
    Object.defineProperty(base, name, getters[name]);
  }
  return base as Base & Factors;
}

/** Gives a block when it is called, inside `withScratch`. It holds nothing in the arena, so it may be called much later. */
export type Former = () => Block;

export function keep(block: Block): Former {
  const kept = store(block);
  return () => load(kept);
}

/** A function that forms a factor and copies it out, for `withLazy`. */
export function factor(form: Former, dtype: DType): () => Dense {
  return () => withScratch(() => store(form(), dtype));
}
