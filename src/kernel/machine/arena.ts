// The scratch memory in which every kernel works: a stack of doubles that TypeScript and WebAssembly both address.
// Both back ends give the same bits, so when WebAssembly memory runs out the stack moves to a plain array and the
// computation carries on in JavaScript.

export const DOUBLES_PER_PAGE = 8192;
/** A larger arena is let go when its computation ends. This one holds the operands of a 1024×1024 product. */
const KEPT_DOUBLES = 4 * 1024 * 1024;
/**
 * The first memory has this many pages, 8 MiB, which cost nothing until they are used. Growing a memory detaches its
 * buffer, and after one detachment V8 runs every loop over a typed array, ours or the user's, about 1.5 times slower.
 */
const FIRST_PAGES = 128;
/** Below the stack, each thread has this many doubles: the 16 partial sums of a tile of the product, and four columns of B. */
export const WORKSPACE = 16 + 4 * 256;
/** A vector load at the end of a column reads up to this many doubles past it. */
const OVERHANG = 4;

/** The arena. Growing it replaces this array, so never keep it in a variable across an allocation. */
export let heap: Float64Array = /* @__PURE__ */ new Float64Array(0);
/** The same bytes as `heap`, for single-precision products. */
export let singles: Float32Array = /* @__PURE__ */ new Float32Array(0);
/** The memory behind `heap`, unless that is a plain array. */
export let memory: WebAssembly.Memory | undefined;

/** The offset of the first double that is free. */
export let top: number = WORKSPACE;
let depth = 0;
let wantsWasm = true;
/** Whether this computation outgrew WebAssembly memory. The next one starts there afresh. */
let ranOut = false;
/** The SIMD routines bound to `memory`, by module. They are dropped with it, so they do not keep it alive. */
export let instances: unknown[] = [];

/** A memory that several threads share, and the SIMD routines that are bound to it. */
export interface SharedArena {
  readonly memory: WebAssembly.Memory;
  routinesOf(binary: string): WebAssembly.Exports;
  /** Puts the stack in a private memory if this many pages fit there, and otherwise in this one. */
  moveStack(pages: number): void;
}

export let shared: SharedArena | undefined;

function adopt(buffer: ArrayBuffer): void {
  heap = new Float64Array(buffer);
  singles = new Float32Array(buffer);
}

/** Makes this memory the arena. `bound` keeps the routines that are bound to it. */
export function useMemory(next: WebAssembly.Memory, bound: unknown[]): void {
  memory = next;
  instances = bound;
  adopt(next.buffer);
}

function dropMemory(): void {
  memory = undefined;
  instances = [];
}

function letGo(): void {
  dropMemory();
  adopt(new ArrayBuffer(0));
}

function newMemory(): WebAssembly.Memory {
  // Starting empty tells a host that has no WebAssembly memory to give from one that has too little.
  const empty = new WebAssembly.Memory({ initial: 0 });
  try {
    return new WebAssembly.Memory({ initial: FIRST_PAGES });
  } catch {
    return empty;
  }
}

function growWasm(pages: number): boolean {
  try {
    shared?.moveStack(pages);
    if (!memory) {
      memory = newMemory();
      instances = [];
    }
    const missing = pages - memory.buffer.byteLength / (8 * DOUBLES_PER_PAGE);
    if (missing > 0) memory.grow(missing);
  } catch {
    return false;
  }
  adopt(memory.buffer);
  return true;
}

function grow(doubles: number): void {
  const pages = Math.ceil(Math.max(doubles, Math.min(2 * heap.length, KEPT_DOUBLES)) / DOUBLES_PER_PAGE);
  if (wantsWasm && !isPlain() && growWasm(pages)) return;
  // A host with no WebAssembly memory, as under `ulimit -v`, takes some 90 ms to refuse, so it is not asked again.
  if (memory) ranOut = true;
  const larger = new Float64Array(pages * DOUBLES_PER_PAGE);
  larger.set(heap);
  adopt(larger.buffer);
  dropMemory();
}

/** Whether the arena is now a plain array, which only JavaScript can address. */
export function isPlain(): boolean {
  return !memory && heap.length > 0;
}

/** Chooses the kind of memory for the computations to come. */
export function useWasmMemory(wanted: boolean): void {
  wantsWasm = wanted;
  letGo();
}

/** Moves the computations to come to a shared arena, or back to a private one. */
export function useSharedArena(arena: SharedArena | undefined, threads: number): void {
  shared = arena;
  top = threads * WORKSPACE;
  letGo();
}

/**
 * Runs a computation and frees all that it allocated, even if it throws. Calls may nest, but none may run a user's
 * callback.
 */
export function withScratch<Result>(compute: () => Result): Result {
  const mark = top;
  depth++;
  try {
    return compute();
  } finally {
    top = mark;
    // The shared memory is left too, so that the next computation starts in the private one. The pool keeps both.
    if (--depth === 0 && (ranOut || heap.length > KEPT_DOUBLES || (shared && memory === shared.memory))) {
      ranOut = false;
      letGo();
    }
  }
}

/** Takes `count` doubles of unspecified value, aligned to 16 bytes, and returns their offset in `heap`. */
export function reserve(count: number): number {
  const at = top;
  const end = at + count + (count & 1);
  if (end + OVERHANG > heap.length) grow(end + OVERHANG);
  top = end;
  return at;
}

/** Up to this many doubles a loop beats a call to `fill`. */
const FILL_LENGTH = 24;

/** Zeroes `count` doubles from this offset on. */
export function erase(at: number, count: number): void {
  if (count > FILL_LENGTH) heap.fill(0, at, at + count);
  else for (let i = 0; i < count; i++) heap[at + i] = 0;
}

/** Frees the allocation at this offset and all later ones. It is the cheap form of `withScratch` for inner loops. */
export function release(at: number): void {
  top = at;
}
