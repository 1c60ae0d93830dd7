// Engines fill and copy shared memory more slowly, and a small computation has no work to share. So while threads run,
// the stack starts in a small private memory, and moves to the shared one when it outgrows that.
import { DOUBLES_PER_PAGE, heap, memory, top, useMemory, WORKSPACE } from '../arena.js';

/** These hold the operands of a product of about 70×70. A smaller one has too little work to share. */
const PRIVATE_PAGES = 2;

/** Gives a function that puts the stack, with all that it holds, in the memory that suits this many pages. */
export function stackMover(shared: WebAssembly.Memory, threads: number): (pages: number) => void {
  const bottom = threads * WORKSPACE;
  const privatePages = Math.ceil(bottom / DOUBLES_PER_PAGE) + PRIVATE_PAGES;
  const small = new WebAssembly.Memory({ initial: privatePages });
  const [smallInstances, sharedInstances]: unknown[][] = [[], []];
  if (shared.buffer.byteLength < small.buffer.byteLength) shared.grow(privatePages);
  return (pages) => {
    if (memory === shared) return;
    if (pages <= privatePages) return useMemory(small, smallInstances);
    const stack = heap.subarray(bottom, top);
    useMemory(shared, sharedInstances);
    heap.set(stack, bottom);
  };
}
