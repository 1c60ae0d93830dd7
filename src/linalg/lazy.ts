/** Runs `form` on first use and keeps its result. A call that throws is tried again. */
export function once<Value>(form: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: form() }).value;
}

const READERS = /* @__PURE__ */ Symbol();

type Readers = Record<string, () => unknown>;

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
  const readers: Readers = {};
  Object.defineProperty(base, READERS, { value: readers, configurable: true });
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
