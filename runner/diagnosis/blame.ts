import type { Call } from '../../oracle/call.js';
import type { Symptom } from '../../oracle/clauses/clause.js';
import type { Use } from '../../oracle/clauses/use.js';
import { useOf } from '../../oracle/clauses/use.js';
import { isRoutine, routineOf } from '../../oracle/routines.js';
import type { State } from '../../oracle/state.js';
import { callThatCrashed, isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Premise } from '../judging/premises/premise.js';
import { RESHAPING_CALLS } from './circumstances.js';
import type { ConditionId } from './symptoms/conditions.js';
import { conditionsMet } from './symptoms/conditions.js';
import { symptomLater, symptomsAfter } from './symptoms/of-call.js';

/** A failure cut back to where it starts, with the call that is to blame. */
export interface Blame extends Failure {
  /** The index of that call; -1 if the blank screen is already wrong. */
  readonly blamed: number;
  /** The broken premise that accounts for it, if one does. */
  readonly premise?: Premise | undefined;
}

/** What a routine that is to blame does wrong, and in which conditions. */
export interface Reading {
  readonly use: Use;
  readonly symptoms: readonly Symptom[];
  readonly conditions: readonly ConditionId[];
}

/** Undefined if a set-up call is to blame. */
export function readingOf(
  judge: Judge,
  { scenario, outcome, differences, blamed, premise }: Blame,
): Reading | undefined {
  const call = scenario.calls[blamed];
  if (premise || !call || !isRoutine(call)) return undefined;
  const use = useOf(call, judge.replay.states(scenario)[blamed] as State);
  const last = scenario.calls.length - 1;
  const symptoms: Symptom[] = isFault(outcome)
    ? ['crash']
    : blamed === last
      ? symptomsAfter(use, differences)
      : [symptomLater(use, scenario.calls[last] as Call, differences)];
  return { use, symptoms: symptoms.length > 0 ? symptoms : ['lasting'], conditions: conditionsMet(use, scenario) };
}

export function blamedCall({ scenario, blamed, outcome }: Blame): string {
  const call = scenario.calls[blamed];
  if (call && isRoutine(call)) return routineOf(call[0]);
  const name = call?.[0] ?? 'put';
  // No scenario holds the delwin that ends it. A call that moves or copies windows can leave them unfit for it.
  return callThatCrashed(outcome) === 'delwin' && !RESHAPING_CALLS.includes(name) ? 'delwin' : name;
}

/** Whether the call to blame comes before the one that shows the fault. */
export function isEarlier({ scenario, blamed }: Blame): boolean {
  return blamed < scenario.calls.length - 1;
}

/** The last routine called, on no evidence. Good only for sorting failures that look alike. */
export function suspect(failure: Failure): Blame {
  const index = failure.scenario.calls.findLastIndex(isRoutine);
  return { ...failure, blamed: index < 0 ? failure.scenario.calls.length - 1 : index };
}
