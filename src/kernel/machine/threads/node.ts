// The little that threads need from Node, which Bun and Deno have too. It is asked for at run time, so that a bundler
// sees no import of a module that a page lacks.

export interface NodeWorker {
  on(event: 'message' | 'error' | 'exit', listener: (error: Error) => void): void;
  postMessage(message: unknown): void;
  unref(): void;
  ref(): void;
  terminate(): Promise<unknown>;
}

interface NodeModules {
  'node:os': { availableParallelism(): number };
  'node:worker_threads': {
    Worker: new (script: URL | string, options: { execArgv: string[] }) => NodeWorker;
    parentPort: MessagePort | null;
  };
}

interface Process {
  getBuiltinModule?<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
}

/** Gives undefined in a page, and in Node before 20.16. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return (globalThis as { process?: Process }).process?.getBuiltinModule?.(name);
}
