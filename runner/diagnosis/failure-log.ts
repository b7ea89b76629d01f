import { isCreation } from '../../oracle/call.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { isRoutine, routineOf, targetOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Fault, Observation } from '../adapters/protocol/observation.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import type { Judge, Trial } from '../judging/judge.js';
import type { Premise } from '../judging/premises/premise.js';
import { readingOf, suspect } from './blame.js';
import { complexityOf } from './shrink.js';
import type { Place } from './symptoms/of-cells.js';
import { placesMissed } from './symptoms/of-cells.js';

/** All that one scenario shows to be wrong. */
export interface Sighting {
  /** The leads that made it fail: kinds of failure in the log, or broken premises. */
  readonly failing: readonly string[];
  /** The deviations and broken premises that showed, and were allowed for. */
  readonly tolerated: readonly string[];
  /** How much is wrong, by kind. A gate compares these. */
  readonly wrong: Readonly<Record<string, number>>;
}

/** Failures that look alike. */
export interface FailureKind {
  smallest: Failure;
  latest: Failure;
  /** The places of the cells that were missed, by `placesMissed`. */
  readonly places: Map<string, Place[]>;
}

export type LoggedFailures = Pick<FailureLog, 'kinds' | 'deviating'>;

export const choiceLead = (choice: ChoiceId): string => `choice ${choice}`;
export const premiseLead = ({ name }: Premise): string => `premise ${name}`;
export const isLearntLead = (lead: string): boolean => /^(choice|premise) /.test(lead);

/** Sorts a run's failures as they come, and keeps only two of each kind. Nothing is run, and nothing blamed. */
export class FailureLog {
  /** By lead. */
  readonly kinds = new Map<string, FailureKind>();
  /** The routines in which each deviation has been seen. */
  readonly deviating = new Map<ChoiceId, Set<string>>();
  /** Failures of what a case states, where the oracle finds nothing wrong. By lead. */
  readonly ofCasesAlone = new Map<string, { readonly id: string; readonly failure: Failure }>();
  readonly #judge: Judge;
  readonly #onKind: ((lead: string, failure: Failure) => void) | undefined;

  /** `onKind` hears the first failure of each kind. */
  constructor(judge: Judge, onKind?: (lead: string, failure: Failure) => void) {
    this.#judge = judge;
    this.#onKind = onKind;
  }

  /** As if the failures of another log had come now. */
  absorb({ kinds, deviating }: LoggedFailures): void {
    for (const [lead, kind] of kinds) this.#join(lead, kind);
    for (const [choice, routines] of deviating)
      this.deviating.set(choice, new Set([...(this.deviating.get(choice) ?? []), ...routines]));
  }

  /** Undefined if all is right. With `lead`, a failure is a kind of its own. */
  note(trial: Trial, outcome: Observation | Fault, lead?: string): Sighting | undefined {
    const { scenario } = trial;
    if (isFault(outcome)) {
      const failure = { scenario, outcome, expected: trial.expected, differences: [] };
      return { failing: [this.add(failure, lead)], tolerated: [], wrong: { [outcome.kind]: 1 } };
    }
    const { expected, differences, deviations, excusedBy } = this.#judge.judge(trial, outcome);
    if (differences.length + deviations.length + excusedBy.length === 0) return undefined;
    if (deviations.length === 1) this.#noteDeviation(deviations[0] as ChoiceId, scenario);
    const tolerated = [...deviations.map(choiceLead), ...excusedBy.map(premiseLead)];
    const wrong = toleratedSighting(tolerated).wrong as Record<string, number>;
    for (const { what } of differences) wrong[what] = (wrong[what] ?? 0) + 1;
    return {
      failing: differences.length > 0 ? [this.add({ scenario, outcome, expected, differences }, lead)] : [],
      tolerated,
      wrong,
    };
  }

  /** Returns the failure's lead. */
  add(failure: Failure, own?: string): string {
    const { scenario, outcome, differences } = failure;
    const reading = readingOf(this.#judge, suspect(failure));
    const routines = scenario.calls
      .filter(isRoutine)
      .map(([form]) => form)
      .slice(-2);
    const what = isFault(outcome) ? outcome.kind : [...new Set(differences.map((one) => one.what))];
    const direct = isRoutine(scenario.calls.at(-1) ?? ['doupdate']);
    const places = reading?.symptoms.includes('missed') && direct ? placesMissed(reading.use, differences) : [];
    const lead =
      own ??
      `${routines} ${scenario.calls.at(-1)?.[0]} ${what} ${reading?.symptoms} ${reading?.conditions ?? scenario.calls.filter(isCreation).map(([name]) => name)} ${places.length > 3 || places.join('|')}`;
    if (!this.kinds.has(lead)) this.#onKind?.(lead, failure);
    this.#join(lead, { smallest: failure, latest: failure, places: new Map(places.map((set) => [String(set), set])) });
    return lead;
  }

  #join(lead: string, later: FailureKind): void {
    const kind = this.kinds.get(lead);
    if (!kind) return void this.kinds.set(lead, later);
    if (complexityOf(later.smallest.scenario) < complexityOf(kind.smallest.scenario)) kind.smallest = later.smallest;
    kind.latest = later.latest;
    for (const [key, places] of later.places) kind.places.set(key, places);
  }

  /** Only where nothing but the routine can have shown it. */
  #noteDeviation(choice: ChoiceId, { calls }: Scenario): void {
    const [only, another] = calls.filter(isRoutine);
    if (!only || another || calls.some((call) => call[0] === 'waddstr' && call[2].includes('\n'))) return;
    if (targetOf(only) === 'stdscr' && calls.some(isCreation)) return;
    this.deviating.set(choice, (this.deviating.get(choice) ?? new Set()).add(routineOf(only[0])));
  }
}

export function toleratedSighting(leads: readonly string[]): Sighting {
  return { failing: [], tolerated: leads, wrong: Object.fromEntries(leads.map((lead) => [lead, 1])) };
}

/** For a scenario that was not run, because of these leads. */
export function blockedSighting(leads: readonly string[]): Sighting {
  return { failing: leads, tolerated: [], wrong: { [UNJUDGED]: 1 } };
}

/** In `wrong`: nothing is known of the scenario. */
export const UNJUDGED = 'unjudged';
