import { hasMarks } from '../../oracle/cell.js';
import { callThatCrashed, isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf } from '../judging/failure.js';
import { calling, using } from '../judging/premises/premise.js';
import type { Cause } from './cause.js';
import { includesAll } from './cause.js';
import { RESHAPING_CALLS, traitsOf } from './circumstances.js';

/** What a window keeps from one scenario to the next, if the call that should put it back is broken. */
const LASTING: readonly string[] = ['background', 'rendition', 'option'];

/**
 * Whether the smallest example of a routine's fault needs just what a set-up call is known to get wrong. A control can
 * miss that, since its calls take the library down another path than the routine does.
 */
export function couldUnderlie({ calls, example }: Cause, failure: Failure): boolean {
  if (calling(...RESHAPING_CALLS.filter((name) => calls.has(name)))(failure.scenario)) return true;
  const needs = contentsOf(example);
  if (needs.length === 0 || !includesAll(contentsOf(failure), needs)) return false;
  if (endsAlike(example, failure)) return true;
  if (isFault(example.outcome)) return diedAlike(example, failure);
  return isInLookOnly(example) ? isInLookOnly(failure) : isDrawnWrong(example) && isDrawnWrong(failure);
}

/** The same for a failure that shows only after other scenarios, one of which may have had what the cause needs. */
export function couldLinger(cause: Cause, failure: Failure): boolean {
  const aspect = aspectOf(failure);
  return (
    couldUnderlie(cause, failure) ||
    (isInLookOnly(cause.example) && isInLookOnly(failure)) ||
    (LASTING.includes(aspect) && aspect === aspectOf(cause.example))
  );
}

/** Whether both end in the same call, which leaves the same thing wrong in a window. */
function endsAlike(one: Failure, other: Failure): boolean {
  const sameCall = one.scenario.calls.at(-1)?.[0] === other.scenario.calls.at(-1)?.[0];
  return sameCall && LASTING.includes(aspectOf(one)) && aspectOf(one) === aspectOf(other);
}

function diedAlike(one: Failure, other: Failure): boolean {
  const within = callThatCrashed(one.outcome);
  return within !== undefined && within === callThatCrashed(other.outcome);
}

function contentsOf({ scenario }: Failure): string[] {
  return [...traitsOf(scenario), ...(using(hasMarks)(scenario) ? ['marks'] : [])];
}

function isDrawnWrong({ differences }: Failure): boolean {
  return differences.length > 0 && differences.every(({ what }) => what === 'shown' || what === 'shown-cursor');
}

/** Whether the terminal has the right text, in the wrong colours or attributes. */
function isInLookOnly({ differences }: Failure): boolean {
  return (
    differences.length > 0 && differences.every((one) => one.what === 'shown' && one.expected[0] === one.observed[0])
  );
}
