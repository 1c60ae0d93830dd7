import { backend, setBackend } from 'conformable';

export function onBackend(name, compute) {
  const before = backend();
  setBackend(name);
  try {
    return compute();
  } finally {
    setBackend(before);
  }
}

/** The results from SIMD and from JavaScript. Changing back end also empties the arena, so both runs have to grow it. */
export const onBothBackends = (compute) => [onBackend('simd', compute), onBackend('js', compute)];
