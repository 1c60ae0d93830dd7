// Each entry of a file in ./stored is a `call` with its `inputs`, as rows, and the `measure` that its answer must pass.
// The measure 'refusal' marks a problem with no answer. Those in ./measures.ts judge the others.
import { SingularMatrixError } from 'conformable';
import { describe, expect, it } from 'vitest';
import { THRESHOLD } from '../support/problem.js';
import { answerTo, errorOf } from './measures.js';
import eigenproblems from './stored/eigenproblems.json' with { type: 'json' };
import functions from './stored/functions.json' with { type: 'json' };
import riccati from './stored/riccati.json' with { type: 'json' };
import sylvester from './stored/sylvester.json' with { type: 'json' };
import systems from './stored/systems.json' with { type: 'json' };

describe.each(Object.entries({ eigenproblems, functions, riccati, sylvester, systems }))('%s', (_, cases) => {
  it.each(Object.entries(cases))('%s', (_, stored) => {
    if (stored.measure === 'refusal') expect(() => answerTo(stored)).toThrow(SingularMatrixError);
    else expect(errorOf(stored, answerTo(stored))).toBeLessThanOrEqual(THRESHOLD);
  });
});
