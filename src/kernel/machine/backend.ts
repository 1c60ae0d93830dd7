// Chooses between the WebAssembly SIMD primitives and their JavaScript twins.
import type { Backend } from '../../../types/backend.js';
import { columnsBinary as probe } from '../generated/binaries.js';
import { instances, isPlain, memory, shared, useWasmMemory } from './arena.js';

/** The bytes of a WebAssembly module, in hexadecimal. */
type Binary = string;

let chosen: Backend | undefined;
const compiled = /* @__PURE__ */ new Map<Binary, WebAssembly.Module | undefined>();

/** Gives undefined on a host that lacks WebAssembly or SIMD, or whose policy forbids them. */
export function compile(binary: Binary): WebAssembly.Module | undefined {
  if (!compiled.has(binary)) {
    try {
      const bytes = new Uint8Array(binary.length / 2).map((_, k) => parseInt(binary.slice(2 * k, 2 * k + 2), 16));
      compiled.set(binary, new WebAssembly.Module(bytes));
    } catch {
      compiled.set(binary, undefined);
    }
  }
  return compiled.get(binary);
}

/**
 * The back end in use: `'simd'` where the host allows WebAssembly SIMD and has memory for it, and `'js'` elsewhere.
 * They give the same results to the bit, and differ only in speed.
 *
 * @example
 * ```ts
 * import { backend } from 'conformable';
 *
 * // Node allows WebAssembly SIMD.
 * backend(); // => 'simd'
 * ```
 */
export function backend(): Backend {
  return isPlain() ? 'js' : (chosen ??= compile(probe) ? 'simd' : 'js');
}

/**
 * Forces a back end for all later calls.
 *
 * @throws `RangeError` if the name is unknown, or is `'simd'` on a host that forbids it.
 * @example
 * ```ts
 * import { backend, setBackend } from 'conformable';
 *
 * const before = backend();
 * setBackend('js');
 * backend(); // => 'js'
 * setBackend(before);
 * ```
 */
export function setBackend(name: Backend): void {
  if (name !== 'simd' && name !== 'js') throw new RangeError(`setBackend: ${String(name)} is not 'simd' or 'js'`);
  if (name === 'simd' && !compile(probe)) throw new RangeError('setBackend: this host does not allow WebAssembly SIMD');
  chosen = name;
  useWasmMemory(name === 'simd');
}

let linkedModules = 0;

/**
 * Pairs a compiled module with its twin. The function returned gives whichever can address the arena now,
 * so call it again after an allocation. A module is compiled on first use.
 */
export function link<Routines>(binary: Binary, twin: Routines): () => Routines {
  const slot = linkedModules++;
  return () => (instances[slot] ??= instantiate(binary) ?? twin) as Routines;
}

function instantiate(binary: Binary): WebAssembly.Exports | undefined {
  if (!memory) return undefined;
  if (memory === shared?.memory) return shared.routinesOf(binary);
  const module = compile(binary);
  return module && new WebAssembly.Instance(module, { env: { memory } }).exports;
}
