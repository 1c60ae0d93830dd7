import { onUnmounted, ref } from 'vue';

const IDLE = 'Press Run, or Ctrl+Enter, to see what the program prints.';
const MAX_LINES = 2000;
const MAX_CHARACTERS = 200_000;

/** Runs programs, one at a time, each in a new worker that loads the script at `runnerUrl()`. */
export function useRunner(runnerUrl) {
  const output = ref('');
  const status = ref(IDLE);
  const failed = ref(false);
  // A program that has finished may still have timers, so its worker lives until it is stopped.
  const canStop = ref(false);
  let current;

  function stop(message = 'Stopped.', isFailure = false) {
    current?.abort();
    [status.value, failed.value, canStop.value] = [message, isFailure, false];
  }

  function clear(message = IDLE) {
    stop(message);
    output.value = '';
  }

  /** `compile` gives the JavaScript of the program. */
  async function run(compile) {
    clear('Running…');
    canStop.value = true;
    const { signal } = (current = new AbortController());

    // A worker that starts from a blob is bound by the page's Content-Security-Policy, and so cannot reach another host.
    const script = URL.createObjectURL(new Blob([`import '${runnerUrl()}';`], { type: 'text/javascript' }));
    const worker = new Worker(script, { type: 'module' });
    signal.onabort = () => {
      worker.terminate();
      URL.revokeObjectURL(script);
    };

    let lines = 0;
    let finished = false;
    function receive({ data }) {
      if (data?.failure) return stop(String(data.failure).slice(0, MAX_CHARACTERS), true);
      if (data?.finished) finished = true;
      else output.value += `${data?.line}\n`.slice(0, MAX_CHARACTERS - output.value.length);
      // A timer may print after the program has finished.
      if (finished) status.value = output.value ? 'Finished.' : 'Finished. Nothing was printed: use console.log.';
      if (++lines > MAX_LINES || output.value.length >= MAX_CHARACTERS)
        stop('Stopped, because it printed too much.', true);
    }
    worker.addEventListener('message', receive, { signal });
    worker.addEventListener('error', ({ message }) => stop(message ?? 'The runner did not load.', true), { signal });

    try {
      worker.postMessage(await compile());
    } catch (error) {
      if (!signal.aborted) stop(`The compiler failed: ${error.message}`, true);
    }
  }

  onUnmounted(() => stop());
  return { output, status, failed, canStop, run, stop, clear };
}
