// Engines fill and copy shared memory more slowly, and a small computation has no work to share. So while threads run,
// the stack starts in a small private memory, and moves to the shared one when it outgrows that.
import { DOUBLES_PER_PAGE, heap, memory, useMemory, WORKSPACE } from '../arena.js';

/** Room for a product of about 70×70, the smallest whose work is shared. */
const PRIVATE_PAGES = 2;

/** Gives a function that puts the stack, with all that it holds, in the memory that suits this many pages. */
export function stackMover(shared: WebAssembly.Memory, threads: number): (pages: number) => void {
  const bottom = threads * WORKSPACE;
  const privatePages = Math.floor(bottom / DOUBLES_PER_PAGE) + PRIVATE_PAGES;
  const small = new WebAssembly.Memory({ initial: privatePages });
  const [smallInstances, sharedInstances]: unknown[][] = [[], []];
  if (shared.buffer.byteLength < small.buffer.byteLength) shared.grow(privatePages);
  return (pages) => {
    if (memory === shared) return;
    if (pages <= privatePages) return useMemory(small, smallInstances);
    const stack = heap.subarray(bottom);
    useMemory(shared, sharedInstances);
    heap.set(stack, bottom);
  };
}
