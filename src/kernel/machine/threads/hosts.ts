// Starts a worker, in Node or in a page.
import { workerScript } from '../../generated/worker.js';
import type { Seat } from './board.js';
import { nodeModule, type NodeWorker } from './node.js';

/** What the pool hears from a worker. */
export interface Listener {
  ready(): void;
  /** The worker did not start, or has died. */
  gone(cause: Error): void;
}

/** Ends a worker. */
export type Stop = () => Promise<unknown> | void;

export function coreCount(): number {
  return nodeModule('node:os')?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

export function canStartWorkers(): boolean {
  return nodeModule('node:worker_threads') !== undefined || typeof Worker === 'function';
}

export function startWorker(seat: Seat, url: string | undefined, listener: Listener): Stop {
  const node = nodeModule('node:worker_threads');
  if (!node) return startInPage(seat, url, listener);
  const script = url ?? `data:text/javascript,${encodeURIComponent(workerScript)}`;
  // Node takes a string for a path. The flags of the process, such as its loaders, are of no use to the worker.
  const isUrl = /^(file|data):/.test(script);
  return watchInNode(new node.Worker(isUrl ? new URL(script) : script, { execArgv: [] }), seat, listener);
}

function watchInNode(worker: NodeWorker, seat: Seat, listener: Listener): Stop {
  worker.on('message', () => {
    // An idle worker does not keep the process alive.
    worker.unref();
    listener.ready();
  });
  worker.on('error', (error) => listener.gone(error));
  worker.on('exit', () => listener.gone(new Error('the worker ended')));
  worker.postMessage(seat);
  return () => {
    worker.ref();
    return worker.terminate();
  };
}

function startInPage(seat: Seat, url: string | undefined, listener: Listener): Stop {
  const script = url ?? URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  const worker = new Worker(script);
  worker.onmessage = () => listener.ready();
  worker.onerror = (event) => listener.gone(new Error(event.message || 'its script could not be loaded'));
  worker.postMessage(seat);
  return () => {
    worker.terminate();
    if (!url) URL.revokeObjectURL(script);
  };
}
