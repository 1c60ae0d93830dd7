// Prints a Markdown table of our times beside the peers'. A ratio is the peer's time over ours.
// Usage: npm run bench -- [--general] [--only TEXT] [--rounds 3] [--quick]
//        npm run bench -- --growth
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { printGrowth } from './growth.mjs';
import { printHeader, printMachine, printRow, timeText } from './report.mjs';
import { general, headline } from './workloads.mjs';

const { values: options } = parseArgs({
  options: {
    general: { type: 'boolean' },
    growth: { type: 'boolean' },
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

function printComparison() {
  const others = options.general || options.quick ? [] : ['conformable js', 'ml-matrix', 'mathjs'];
  const header = [
    'Workload',
    'conformable',
    'Fastest peer',
    'Its time',
    'Ratio',
    ...(options.general ? [] : ['Floor']),
    ...others,
  ];
  printHeader(header);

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
    printRow([workload.name, timeText(ours), peer, timeText(best), `${(best / ours).toFixed(2)}×`, ...floor, ...rest]);
  }
}

printMachine();
if (options.growth) printGrowth();
else printComparison();
