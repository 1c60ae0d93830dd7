// The board on which the calling thread posts the tasks of a job. Any thread that is awake claims the next one. A task is
// one call of a SIMD routine, and the tasks of a job write disjoint entries, so it does not matter who takes which.

/** The routines whose work is shared. A task names one by its place here. */
export const ROUTINES = ['multiplyPanels', 'replay'] as const;

export type Routine = (...parameters: number[]) => void;

// The places of the counters, which are a cache line apart.
/** The tasks that no thread has claimed, or `CLOSED`. */
export const UNCLAIMED = 0;
/** The tasks that are not finished. */
export const UNFINISHED = 16;
export const COUNTERS = 32;

/** As the number of unclaimed tasks, it tells the workers to end. */
export const CLOSED = -1;

/** A task is its routine, the doubles of scratch memory that it needs, the number of its parameters, and those. */
export const TASK_LENGTH = 16;

/** What a thread needs in order to take part. It is sent to each worker as its first message. */
export interface Seat {
  /** The caller is thread 0. */
  readonly thread: number;
  readonly counters: Int32Array;
  readonly tasks: Float64Array;
  readonly memory: WebAssembly.Memory;
  /** The address of this thread's workspace for products. */
  readonly workspace: number;
  /** The module of each of the `ROUTINES`. */
  readonly modules: readonly WebAssembly.Module[];
}

/** Gives a function that runs tasks until none is left to claim. */
export function takeSeat({ thread, counters, tasks, memory, workspace, modules }: Seat): () => void {
  const routines = ROUTINES.map(
    (name, k) =>
      new WebAssembly.Instance(modules[k], { env: { memory }, gemm: { workspace } }).exports[name] as Routine,
  );
  return () => {
    for (let left; (left = Atomics.load(counters, UNCLAIMED)) > 0;) {
      if (Atomics.compareExchange(counters, UNCLAIMED, left, left - 1) !== left) continue;
      const [routine, scratch, count, ...parameters] = tasks.subarray((left - 1) * TASK_LENGTH, left * TASK_LENGTH);
      // Scratch memory is the last parameter, and each thread has its own part of it.
      parameters[count - 1] += thread * scratch;
      routines[routine](...parameters);
      Atomics.sub(counters, UNFINISHED, 1);
    }
  };
}
