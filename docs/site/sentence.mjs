/**
 * The library's own sentence in a message of the compiler, as in `Mismatch<"mul: cannot multiply 2×3 by 2×3">`.
 * Any other message is cut to its first line and its last, which gives the cause.
 */
export function sentenceOf(message) {
  const [first, ...rest] = message.split('\n');
  const sentence = /Mismatch<"(.+?)">/.exec(message) ?? /<"(\w+: [^"]+)"/.exec(first);
  return sentence?.[1] ?? [first, ...rest.slice(-1).map((line) => line.trim())].join('\n');
}
