// Writes measurements as Markdown.
import { availableParallelism, cpus } from 'node:os';

export const machineText = () =>
  `Measured on ${cpus()[0].model.trim()} with ${availableParallelism()} cores, in Node ${process.versions.node}.`;

/** Prints a table as its rows arrive, and gives its text. The first row holds the titles. */
export async function printTable(rows) {
  const lines = [];
  const print = (cells) => {
    lines.push(`| ${cells.join(' | ')} |`);
    console.log(lines.at(-1));
  };
  console.log();
  for await (const cells of rows) {
    print(cells);
    if (lines.length === 1) print(cells.map(() => '---'));
  }
  return lines.join('\n');
}

export function timeText(seconds) {
  if (Number.isNaN(seconds)) return '–';
  const [unit, factor] = [
    ['s', 1],
    ['ms', 1e3],
    ['µs', 1e6],
  ].find(([, f]) => seconds * f >= 1) ?? ['ns', 1e9];
  return `${(seconds * factor).toPrecision(3).replace('1.00e+3', '1000')} ${unit}`;
}

export const ratioText = (ratio, decimals = 2) => (Number.isNaN(ratio) ? '–' : `${ratio.toFixed(decimals)}×`);
