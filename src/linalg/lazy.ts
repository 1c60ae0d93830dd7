/** Runs `form` on first use and keeps its result. A call that throws is tried again. */
export function once<Value>(form: () => Value): () => Value {
  let kept: { value: Value } | undefined;
  return () => (kept ??= { value: form() }).value;
}

/**
 * Adds read-only, enumerable properties that are formed on first use, so that destructuring works and a factor that
 * nobody reads costs nothing.
 */
export function withLazy<Base extends object, Factors>(
  base: Base,
  formers: { [K in keyof Factors]: () => Factors[K] },
): Base & Factors {
  for (const key in formers) Object.defineProperty(base, key, { get: once(formers[key]), enumerable: true });
  return base as Base & Factors;
}
