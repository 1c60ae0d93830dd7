// No test of the input tells whether its units will do harm. So a solver runs, measures its answer, and turns to a
// costlier scaling only if that measure fails.

/** An answer, which may be a refusal, and its measured error over the error that is tolerated. */
export interface Attempt<Answer> {
  readonly answer: Answer;
  readonly error: number;
}

/** Solves in one scaling. It gives undefined if that scaling does not exist, or has nothing new to offer. */
type Route<Answer> = () => Attempt<Answer> | undefined;

/** The first answer with an error of at most 1. If there is none, it is the one with the least error. */
export function tryScalings<Answer>(cheapest: () => Attempt<Answer>, ...others: Route<Answer>[]): Answer {
  let best = cheapest();
  for (const route of others) {
    if (best.error <= 1) break;
    const next = route();
    if (next && (next.error < best.error || Number.isNaN(best.error))) best = next;
  }
  return best.answer;
}
