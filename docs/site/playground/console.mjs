import { format } from 'node-inspect-extracted';

/** Sends what the console would print to `write`. This is Node's own formatting, so a matrix prints as it does there. */
export function forwardConsole(write) {
  const [counts, starts] = [new Map(), new Map()];
  let margin = '';
  const print = (...values) => write(format(...values).replace(/^/gm, margin));

  function group(...label) {
    if (label.length > 0) print(...label);
    margin += '  ';
  }

  for (const level of ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table']) console[level] = print;
  Object.assign(console, {
    assert(holds, ...values) {
      if (!holds) print(values.length > 0 ? `Assertion failed: ${format(...values)}` : 'Assertion failed');
    },
    group,
    groupCollapsed: group,
    groupEnd: () => void (margin = margin.slice(2)),
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      print(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void starts.set(label, performance.now()),
    timeEnd(label = 'default') {
      const elapsed = performance.now() - starts.get(label);
      print(starts.delete(label) ? `${label}: ${elapsed.toFixed(1)} ms` : `There is no timer '${label}'`);
    },
  });
}
