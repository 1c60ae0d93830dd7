// Prints measurements as Markdown.
import { cpus } from 'node:os';

export function printMachine() {
  console.log(`${cpus()[0].model}, Node ${process.versions.node}, one thread`);
}

export const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(titles) {
  console.log();
  printRow(titles);
  printRow(titles.map(() => '---'));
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

/** A ratio, and the floor that it is held to if there is one. */
export function ratioCells(ratio, floor) {
  return [`${ratio.toFixed(2)}×`, floor ? `${floor}×${ratio < floor ? ', missed' : ''}` : '–'];
}
