// Prints a Markdown table of our times beside the peers'. A ratio is the peer's time over ours.
// Usage: npm run bench -- [--general] [--only TEXT] [--rounds 3] [--quick]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { general, headline } from './workloads.mjs';

const { values: options } = parseArgs({
  options: {
    general: { type: 'boolean' },
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '3' },
    quick: { type: 'boolean' },
  },
});

function measure(contender, workload) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  const output = execFileSync(process.execPath, [script, contender, JSON.stringify(workload)], { encoding: 'utf8' });
  return parseFloat(output);
}

function timeText(seconds) {
  if (Number.isNaN(seconds)) return '–';
  const [unit, factor] = [
    ['s', 1],
    ['ms', 1e3],
    ['µs', 1e6],
  ].find(([, f]) => seconds * f >= 1) ?? ['ns', 1e9];
  return `${(seconds * factor).toPrecision(3).replace('1.00e+3', '1000')} ${unit}`;
}

const others = options.general || options.quick ? [] : ['conformable js', 'ml-matrix', 'mathjs'];
const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
const header = [
  'Workload',
  'conformable',
  'Fastest peer',
  'Its time',
  'Ratio',
  ...(options.general ? [] : ['Floor']),
  ...others,
];
console.log(`${cpus()[0].model}, Node ${process.versions.node}, one thread\n`);
print(header);
print(header.map(() => '---'));

for (const workload of (options.general ? general : headline).filter(({ name }) => name.includes(options.only))) {
  // Rounds alternate between us and the peers, so that a change in the machine's speed meets both.
  // Other load only ever slows a round, so each side's best one counts.
  const rivals = ['conformable', ...workload.peers];
  const rounds = Array.from({ length: Number(options.rounds) }, () => rivals.map((name) => measure(name, workload)));
  const [ours, ...theirs] = rivals.map((_, k) => Math.min(...rounds.map((round) => round[k])));
  const best = Math.min(...theirs);
  const floor = workload.floor ? [`${workload.floor}×${best / ours < workload.floor ? ', missed' : ''}`] : [];
  const peer = workload.peers[theirs.indexOf(best)];
  const rest = others.map((name) => timeText(measure(name, workload)));
  print([workload.name, timeText(ours), peer, timeText(best), `${(best / ours).toFixed(2)}×`, ...floor, ...rest]);
}
