import type { Call } from '../../oracle/call.js';
import type { Symptom } from '../../oracle/clauses/clause.js';
import type { Use } from '../../oracle/clauses/use.js';
import { ACTIONS } from '../../oracle/routines.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { ConditionId } from './conditions.js';
import { conditionsMet } from './conditions.js';
import type { Moment } from './moment.js';
import { momentOf, subjectOf } from './moment.js';
import { invariantBrokenBy, symptomLater, symptomsAfter } from './symptoms/of-call.js';
import type { Place } from './symptoms/of-cells.js';
import { placesMissed } from './symptoms/of-cells.js';
import type { SetUpSymptom } from './symptoms/of-set-up.js';
import { followsInSetUp, SET_UP_SYMPTOMS, symptomOfSetUp } from './symptoms/of-set-up.js';
import { SYMPTOMS } from './symptoms/table.js';

/** The part of its work that a routine leaves undone: one place in the window, or all of it. */
export type Extent = Place | 'all';

/** What one call does wrong, and when. */
export interface Sign {
  readonly subject: string;
  readonly symptom: Symptom | SetUpSymptom;
  readonly conditions: readonly ConditionId[];
  /** Earlier calls that the example needs, and that no condition accounts for. Only its sentence has them. */
  readonly after?: readonly string[];
  /** The part of its work that a routine leaves undone. */
  readonly extent?: Extent | undefined;
  /** Of a deviation, all of whose consequences the oracle allows for. No other symptom is put down to it. */
  readonly isModelled?: boolean;
}

/** A sign as one failure shows it: with every condition that it meets. */
export interface Seen extends Sign {
  /** Those that a missed cell is in. Cells that are in others have a sign of their own. */
  readonly places: readonly Place[];
  readonly calls: readonly Call[];
}

const OF_REFRESH = ['shown', 'shown-cursor', 'touched', 'cleared'];
const ASPECTS_OF: Partial<Record<Sign['symptom'], readonly string[]>> = {
  ...{ refusal: ['return'], return: ['return'], cursor: ['cursor'], 'other-cursor': ['cursor'] },
  ...{ background: ['background'], rendition: ['rendition'], option: ['option'], early: OF_REFRESH },
  ...{ 'no-repaint': OF_REFRESH, 'lost-repaint': OF_REFRESH, 'extra-repaint': OF_REFRESH },
};

/** The last call. Where an invariant is broken, it is the one from which on no source gives the outcome. */
export function suspectIn({ scenario, expected, outcome }: Failure): number {
  return expected.invariants && !isFault(outcome) ? expected.invariants.from : scenario.calls.length - 1;
}

/** What a failure shows of the call at `index`, if that is to blame. The failure must start at its last call. */
export function signsIn(judge: Judge, failure: Failure, index = suspectIn(failure)): Seen[] {
  const moment = momentOf(judge, failure.scenario, index);
  const subject = subjectOf(moment.call);
  return symptomsOf(moment, failure).flatMap((symptom) => {
    const conditions = conditionsMet(moment, focusedOn(symptom, failure));
    const missed = symptom === 'missed' ? placesMissed(moment.use as Use, failure.differences) : [];
    const distinct = missed.length > 0 ? [...new Map(missed.map((places) => [`${places}`, places])).values()] : [[]];
    return distinct.map((places) => ({ subject, symptom, conditions, calls: failure.scenario.calls, places }));
  });
}

/** The failure with only the differences that make up this symptom, where it has others that are worse. */
export function focusedOn(symptom: Sign['symptom'], failure: Failure): Failure {
  const about = ASPECTS_OF[symptom];
  const differences = about ? failure.differences.filter(({ what }) => about.includes(what)) : [];
  return differences.length > 0 ? { ...failure, differences } : failure;
}

/** The worst first. */
export function symptomsOf(
  { scenario, index, call, window, use }: Moment,
  { outcome, differences, expected }: Failure,
): Sign['symptom'][] {
  if (isFault(outcome)) return [outcome.kind === 'refusal' ? 'no-window' : 'crash'];
  if (expected.invariants && index < expected.invariants.from) return [use ? 'lasting' : 'later'];
  if (expected.invariants) return [invariantBrokenBy(differences, expected.invariants)];
  const isLast = index === scenario.calls.length - 1;
  if (!use) {
    const draws = /^(wrefresh|prefresh|doupdate)$/.test(call[0]) || window?.immedok === true;
    return [isLast ? symptomOfSetUp(differences, draws) : 'later'];
  }
  const symptoms = isLast
    ? symptomsAfter(use, differences)
    : [symptomLater(use, scenario.calls.at(-1) as Call, differences)];
  return symptoms.length > 0 ? symptoms : ['lasting'];
}

/** Whether whatever brings about `known` would bring about `seen` too, so that nothing shows them to be two. */
export function accountsFor(known: Sign, seen: Sign & Partial<Seen>): boolean {
  const { subject, symptom, conditions, extent } = known;
  if (subject !== seen.subject || !conditions.every((id) => seen.conditions.includes(id))) return false;
  if (symptom === 'crash' || seen.symptom === 'crash') return symptom === seen.symptom;
  if (extent === 'all') return seen.symptom !== 'wrong-window';
  if (symptom === seen.symptom) return !extent || (seen.places?.includes(extent) ?? seen.extent === extent);
  // Leaving out all text takes any failure away, so that shows nothing unless the known fault needs something of it.
  if (
    (known.isModelled && !seen.isModelled) ||
    (subject === 'waddstr' && seen.symptom === 'later' && conditions.length === 0 && symptom !== 'touched')
  )
    return false;
  return Object.hasOwn(ACTIONS, subject) || !Object.hasOwn(SET_UP_SYMPTOMS, seen.symptom)
    ? SYMPTOMS[seen.symptom as Symptom].follows?.includes(symptom as Symptom) === true
    : followsInSetUp(subject, seen.symptom as SetUpSymptom, symptom as SetUpSymptom);
}

export function textOfSign({ subject, symptom, conditions, extent }: Sign): string {
  return `${subject} ${symptom} ${[...conditions, ...(extent && extent !== 'all' ? [`at:${extent}`] : [])].join('+')}`.trim();
}
