// Compares a value with the result that an example claims for it.
const NUMBER = /[-+]?(?:Infinity|\d+(?:\.(\d+))?(?:e[-+]?\d+)?)(…)?/g;

const listOf = (values) => `[${Array.from(values, textOf).join(', ')}]`;

/** A value as an example writes it. A matrix is the list of its rows, and a column is the list of its entries. */
export function textOf(value) {
  if (typeof value === 'string') return `'${value.replaceAll('\n', '\\n')}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if ('toDense' in value) return textOf(value.toDense());
  if ('nrows' in value && 'get' in value) return listOf(value.ncols === 1 ? value.toArray().flat() : value.toArray());
  if (Symbol.iterator in value) return listOf(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${textOf(field)}`);
  return `{ ${fields.join(', ')} }`;
}

/** A number that ends in … is right to its last digit. Any other is right but for rounding. */
function isNear(actual, [text, decimals = '', cut]) {
  const claimed = Number(text.replace('…', ''));
  const tolerance = cut ? 10 ** -decimals.length : 1e-12 * Math.max(1, Math.abs(claimed));
  return actual === claimed || (Number.isFinite(claimed) && Math.abs(actual - claimed) <= tolerance);
}

export function isAsClaimed(value, claim) {
  const text = textOf(value);
  if (text.replace(NUMBER, '#') !== claim.replace(NUMBER, '#')) return false;
  const actual = (text.match(NUMBER) ?? []).map(Number);
  return [...claim.matchAll(NUMBER)].every((claimed, k) => isNear(actual[k], claimed));
}

export function checkResult(label, claim, value) {
  if (!isAsClaimed(value, claim)) console.error(`${label} claims ${claim}, and gives ${textOf(value)}`);
}
