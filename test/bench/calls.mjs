// Times single calls beside the fastest peers.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ratioText, timeText } from './report.mjs';

function measure(contender, workload) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  const output = execFileSync(process.execPath, [script, contender, JSON.stringify(workload)], { encoding: 'utf8' });
  return parseFloat(output);
}

/** `others` are contenders that get one round each, and no ratio. */
export function* calls(workloads, others, { only, rounds }) {
  yield ['Workload', 'conformable', 'Fastest peer', 'Its time', 'Ratio', ...others];
  for (const workload of workloads.filter(({ name }) => name.includes(only))) {
    // Rounds alternate between us and the peers, so that a change in the machine's speed meets both.
    // Other load only ever slows a round, so each side's best one counts.
    const rivals = ['conformable', ...workload.peers];
    const results = Array.from({ length: rounds }, () => rivals.map((name) => measure(name, workload)));
    const [ours, ...theirs] = rivals.map((_, k) => Math.min(...results.map((round) => round[k])));
    const best = Math.min(...theirs);
    const peer = workload.peers[theirs.indexOf(best)];
    const rest = others.map((name) => timeText(measure(name, workload)));
    yield [workload.name, timeText(ours), peer, timeText(best), ratioText(best / ours), ...rest];
  }
}
