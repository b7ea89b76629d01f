import type { AdapterPool } from '../adapters/pool.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure, RunOne } from '../judging/failure.js';
import { failureOf } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Blame } from './blame.js';
import { isEarlier, readingOf } from './blame.js';
import { locate } from './locate.js';

/** Runs each scenario in a process that has run nothing. */
export function runAfresh(pool: AdapterPool): RunOne {
  return async (scenario) => {
    const session = pool.freshSession(pool.groupOf(scenario));
    const [outcome] = await session.run([scenario]);
    session.close();
    return outcome;
  };
}

/** Whether a failure comes of what earlier scenarios have left behind. A time-out is not worth another wait. */
export async function needsHistory(judge: Judge, { scenario, outcome }: Failure, afresh: RunOne): Promise<boolean> {
  if ((isFault(outcome) && outcome.kind === 'timeout') || judge.pool.ended) return false;
  const again = await afresh(scenario);
  if (again === undefined) return false;
  return isFault(outcome) ? !isFault(again) : !failureOf(judge, judge.trial(scenario), again);
}

/**
 * Whether a routine is still to blame in fresh processes. What a later call shows may happen only once in a process,
 * as a repaint for the first use of a colour does, and then no control that comes after it can show it.
 */
export async function holdsAfresh(judge: Judge, blame: Blame, afresh: RunOne): Promise<boolean> {
  if (await needsHistory(judge, blame, afresh)) return false;
  if (!isEarlier(blame) || isFault(blame.outcome) || judge.pool.ended) return true;
  return readingOf(judge, await locate(judge, blame, afresh)) !== undefined;
}
