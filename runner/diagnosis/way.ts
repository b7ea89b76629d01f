// The one way from a failure to a problem. Each thing that a problem says has been tried on the way:
//
//   failure ─► alone, in a fresh process ─► shrink ─► blame ─► twins ─► problem
//                 │ passes                    ▲
//                 └─► with the fewest earlier scenarios that make it fail
//
// inquiry.ts decides which failures need to take it, and history.ts is the lower branch.

import type { Failure } from '../judging/failure.js';
import type { Bench } from './bench.js';
import { blame, diedIn } from './blame.js';
import { withKin } from './kin.js';
import { nameOf } from './moment.js';
import type { Problem } from './problem.js';
import { shrink } from './shrink.js';
import type { Seen, Sign } from './sign.js';
import { focusedOn } from './sign.js';
import { signOf } from './twins.js';

/**
 * The problem behind one symptom of a failure that starts at its last call, alone in a fresh process.
 * `isKnown` keeps the shrinking from straying to a problem that has been found already.
 */
export async function problemBehind(
  bench: Bench,
  failure: Failure,
  symptom: Sign['symptom'],
  isKnown: (seen: Seen) => boolean,
): Promise<Problem> {
  const small = await shrink(bench, failure, symptom, isKnown);
  const { example } = small;
  bench = bench.for(example);
  const { blamed, because, inReading } = await blame(bench, focusedOn(small.symptom, example));
  const sign = {
    ...(await signOf(bench, example, blamed, small.symptom, isKnown)),
    isModelled: bench.judge.strict === 'modelled',
  };
  const calls = [diedIn(example, blamed) ?? nameOf(example.scenario.calls[blamed])];
  return withKin(bench, { example, blamed, calls, signs: [sign], because, inReading });
}
