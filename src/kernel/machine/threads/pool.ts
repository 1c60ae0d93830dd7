// A shared arena and the workers that compute in it. The caller takes tasks too, and it spins where a worker would
// sleep, since the main thread of a page may not wait.
import { gemmBinary, tapeBinary } from '../../generated/binaries.js';
import { sharedBinaries } from '../../generated/shared-binaries.js';
import { type SharedArena, shared, useSharedArena, WORKSPACE } from '../arena.js';
import { compile } from '../backend.js';
import {
  CLOSED,
  COUNTERS,
  type Routine,
  ROUTINES,
  type Seat,
  TASK_LENGTH,
  takeSeat,
  UNCLAIMED,
  UNFINISHED,
} from './board.js';
import { startWorker, type Stop } from './hosts.js';
import { sharedProduct, sharedReplay, TASKS_PER_THREAD, type Team } from './jobs.js';
import { stackMover } from './stack.js';

/** All that WebAssembly can address, 4 GiB. A shared memory must state its limit, and pages cost nothing until used. */
const MAX_PAGES = 65536;

/** In milliseconds. Tests shorten it. */
export const patience = {
  /** A task takes milliseconds, so a worker that has held one for this long is dead. */
  forTask: 10_000,
  /** The most that one look at the clock counts for. A longer gap means that the whole process was suspended. */
  perLook: 100,
  /** A script that is not ours may load and never answer. */
  forStart: 30_000,
};

/** The module for shared memory that stands for this one, or undefined if the host cannot compile it. */
export function sharedModule(binary: string): WebAssembly.Module | undefined {
  return compile(new Map(sharedBinaries).get(binary) as string);
}

/**
 * The memory of the last pool that stopped in good order. Only the garbage collector frees it, and that may take long, so
 * the next pool uses it again if it is still there.
 */
let spare: WeakRef<WebAssembly.Memory> | undefined;

function takeMemory(): WebAssembly.Memory {
  const memory = spare?.deref() ?? new WebAssembly.Memory({ initial: 0, maximum: MAX_PAGES, shared: true });
  spare = undefined;
  return memory;
}

export class Pool implements SharedArena, Team {
  readonly threads: number;
  readonly memory = takeMemory();
  readonly moveStack: (pages: number) => void;
  private readonly counters = new Int32Array(new SharedArrayBuffer(4 * COUNTERS));
  private readonly tasks: Float64Array;
  private readonly runTasks: () => void;
  private readonly stops: Stop[] = [];
  private stopped: Promise<unknown> | undefined;

  constructor(threads: number) {
    this.threads = threads;
    this.moveStack = stackMover(this.memory, threads);
    this.tasks = new Float64Array(new SharedArrayBuffer(8 * TASK_LENGTH * TASKS_PER_THREAD * threads));
    this.runTasks = takeSeat(this.seat(0));
  }

  /** Starts the workers, and moves the arena here once all are ready. If one dies later, the pool stops. */
  async start(url: string | undefined): Promise<void> {
    let timer: ReturnType<typeof setTimeout>;
    await new Promise<void>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('it did not answer')), patience.forStart);
      let ready = 1;
      const listener = {
        ready: (): void => void (++ready === this.threads && resolve()),
        gone: (cause: Error): void => {
          reject(cause);
          void this.stop();
        },
      };
      for (let thread = 1; thread < this.threads; thread++)
        this.stops.push(startWorker(this.seat(thread), url, listener));
    }).finally(() => clearTimeout(timer));
    if (!this.stopped) useSharedArena(this, this.threads);
  }

  /** Gives the arena back at once, and resolves when the workers have ended. */
  stop(): Promise<unknown> {
    if (shared === this) {
      useSharedArena(undefined, 1);
      // A worker with an unfinished task may yet wake and write more, so its memory is never used again.
      if (Atomics.load(this.counters, UNFINISHED) === 0) spare = new WeakRef(this.memory);
    }
    Atomics.store(this.counters, UNCLAIMED, CLOSED);
    Atomics.notify(this.counters, UNCLAIMED);
    return (this.stopped ??= Promise.all(this.stops.map(async (stop) => stop())));
  }

  routinesOf(binary: string): WebAssembly.Exports {
    const imports = { env: { memory: this.memory }, gemm: { workspace: 0 } };
    const routines = { ...new WebAssembly.Instance(sharedModule(binary) as WebAssembly.Module, imports).exports };
    if (binary === gemmBinary) routines.multiplyPanels = sharedProduct(this, routines.multiplyPanels as Routine);
    if (binary === tapeBinary) routines.replay = sharedReplay(this, routines.replay as Routine);
    return routines;
  }

  run(routine: (typeof ROUTINES)[number], calls: readonly (readonly number[])[], scratch: number): void {
    const { counters, tasks } = this;
    calls.forEach((call, k) => tasks.set([ROUTINES.indexOf(routine), scratch, call.length, ...call], k * TASK_LENGTH));
    Atomics.store(counters, UNFINISHED, calls.length);
    Atomics.store(counters, UNCLAIMED, calls.length);
    Atomics.notify(counters, UNCLAIMED, calls.length - 1);
    this.runTasks();
    for (let waited = 0, then = performance.now(); Atomics.load(counters, UNFINISHED) > 0;) {
      const now = performance.now();
      waited += Math.min(now - then, patience.perLook);
      then = now;
      if (waited < patience.forTask) continue;
      void this.stop();
      throw new Error('a worker died in the middle of its task; later calls run on one thread');
    }
  }

  private seat(thread: number): Seat {
    const { counters, tasks, memory } = this;
    const modules = [gemmBinary, tapeBinary].map((binary) => sharedModule(binary) as WebAssembly.Module);
    return { thread, counters, tasks, memory, workspace: 8 * WORKSPACE * thread, modules };
  }
}
