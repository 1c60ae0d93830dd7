/** The library's own sentence in a message of the compiler, or the whole message if it has none. */
export const sentenceOf = (message) => /Mismatch<"(.+?)">/.exec(message)?.[1] ?? message;
