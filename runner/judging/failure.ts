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

/** The kinds of difference, the worst first. */
export const ASPECTS: readonly Difference['what'][] = [
  ...(['size', 'cell', 'cursor', 'background', 'rendition', 'option'] as const),
  ...(['shown', 'shown-cursor', 'return', 'touched', 'cleared'] as const),
];

/** What is wrong, in a word: the kind of its fault, or of its worst difference. */
export function aspectOf({ outcome, differences }: Failure): Fault['kind'] | Difference['what'] {
  if (isFault(outcome)) return outcome.kind;
  return ASPECTS.find((aspect) => differences.some(({ what }) => what === aspect)) as Difference['what'];
}

/** Whether `other` has the same fault, or one of the worst differences with the same place and values. */
export function isAlike(failure: Failure, other: Failure | undefined): boolean {
  const aspect = aspectOf(failure);
  if (!other || isFault(failure.outcome) || isFault(other.outcome))
    return other !== undefined && aspect === aspectOf(other);
  const worst = ({ differences }: Failure): string[] =>
    differences.flatMap((one) => (one.what === aspect ? [JSON.stringify({ ...one, call: undefined })] : []));
  const seen = new Set(worst(other));
  return worst(failure).some((one) => seen.has(one));
}

/** Whether `other` has nothing of the failure's aspect. The port's other faults may well show in it. */
export function isFreeOf(failure: Failure, other: Failure | undefined): boolean {
  return !other || (!isFault(other.outcome) && other.differences.every(({ what }) => what !== aspectOf(failure)));
}
