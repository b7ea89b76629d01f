import type { AdapterPool } from '../adapters/pool.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure, RunOne } from '../judging/failure.js';
import { failureOf } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';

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
