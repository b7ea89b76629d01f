import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Fault, Observation } from '../adapters/protocol/observation.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Outcome } from '../adapters/session.js';
import type { Difference } from './difference.js';
import type { Expectation } from './expectation.js';
import type { Judge, Trial } from './judge.js';

export type RunOne = (scenario: Scenario) => Promise<Outcome>;

/** A scenario that went wrong, and how. */
export interface Failure {
  readonly scenario: Scenario;
  readonly outcome: Observation | Fault;
  readonly expected: Expectation;
  readonly differences: readonly Difference[];
}

/** Undefined if the trial was not run, or shows nothing wrong beyond what is known of the port. */
export function failureOf(judge: Judge, trial: Trial, outcome: Outcome): Failure | undefined {
  if (!outcome) return undefined;
  const { scenario } = trial;
  if (isFault(outcome)) return { scenario, outcome, expected: trial.expected, differences: [] };
  const { expected, differences } = judge.judge(trial, outcome);
  return differences.length > 0 ? { scenario, outcome, expected, differences } : undefined;
}

export async function attempt(judge: Judge, scenario: Scenario, run: RunOne): Promise<Failure | undefined> {
  return failureOf(judge, judge.trial(scenario), await run(scenario));
}

/** What is wrong, in a word: the kind of its fault, or of its weightiest difference. */
export function aspectOf({ outcome, differences }: Failure): Fault['kind'] | Difference['what'] {
  if (isFault(outcome)) return outcome.kind;
  return (differences.find(({ what }) => what !== 'touched' && what !== 'cleared') ?? (differences[0] as Difference))
    .what;
}
