import type { ChoiceId } from '../../oracle/choices/choices.js';
import type { Symptom } from '../../oracle/clauses/clause.js';
import { choiceOf } from '../../oracle/dialect.js';
import type { Action } from '../../oracle/routines.js';
import { ACTIONS } from '../../oracle/routines.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Premise } from '../judging/premises/premise.js';
import type { Blame } from './blame.js';
import type { ConditionId } from './symptoms/conditions.js';
import type { Place } from './symptoms/of-cells.js';
import { SYMPTOMS } from './symptoms/table.js';

/** One way in which a cause shows in one routine. */
export interface Sign {
  readonly action: Action;
  readonly symptom: Symptom;
  readonly conditions: readonly ConditionId[];
  /** More is wrong than the terminal and the marks that a refresh goes by. */
  readonly inWindow?: boolean;
}

/** One thing that is wrong with a port, while its evidence is being gathered. */
export interface Cause {
  /** The judge in whose eyes the example fails. */
  readonly judge: Judge;
  readonly example: Blame;
  readonly calls: Set<string>;
  /** Of a routine's fault. The first is the example's. */
  readonly signs: Sign[];
  /** The deviation that it is. */
  readonly choice?: ChoiceId;
  readonly value?: string;
  /** The premise that it breaks, and how that was seen. */
  readonly broken?: { readonly premise: Premise; readonly failure: Failure };
  /** The id of the case, where only what that case states is wrong. */
  readonly caseId?: string;
  /** Where all the cells that it misses lie. */
  readonly place?: Place | undefined;
  readonly needsHistory?: true;
  readonly hint?: string | undefined;
}

/** One fault shows these under any of several conditions, so conditions do not tell two causes apart. */
const VAGUE: readonly Symptom[] = ['blank-missed', 'remnant', 'half'];

export function includesAll(all: readonly string[], some: readonly string[]): boolean {
  return some.every((condition) => all.includes(condition));
}

/** Whether a cause would bring this sign about. */
export function accountsFor({ signs }: Pick<Cause, 'signs'>, seen: Sign): boolean {
  const [own] = signs;
  // What acts on stdscr in place of its own window is right where that is stdscr.
  if (own?.symptom === 'wrong-window' && seen.conditions.includes('stdscr') && !own.conditions.includes('stdscr'))
    return false;
  return signs.some((known) => explains(known, seen));
}

/** Whether whatever brings about `known` would bring about `seen` too. */
function explains(known: Sign, seen: Sign): boolean {
  const related = known.symptom === seen.symptom || SYMPTOMS[seen.symptom].follows?.includes(known.symptom) === true;
  const anywhere = known.symptom === seen.symptom && VAGUE.includes(seen.symptom);
  if (seen.inWindow && SYMPTOMS[known.symptom].ofRefresh) return false;
  return known.action === seen.action && related && (anywhere || includesAll(seen.conditions, known.conditions));
}

/**
 * Whether a routine goes wrong where it is known to crash, and needs more than that to do so. What the more does is
 * most likely to lay memory out so that it survives.
 */
export function isNearMiss({ signs }: Cause, { action, conditions }: Sign): boolean {
  return signs.some(
    (known) =>
      known.symptom === 'crash' &&
      known.action === action &&
      known.conditions.length > 0 &&
      known.conditions.length < conditions.length &&
      includesAll(conditions, known.conditions),
  );
}

/** Whether two routines have the same fault, as they do when one calls the other or both call a third. */
export function isSameFault(a: Cause, b: Cause): boolean {
  const [one, other] = [a.signs[0], b.signs[0]];
  if (!one || !other || one.symptom !== other.symptom || a.signs.some(({ action }) => action === other.action))
    return false;
  if (telling(one) !== telling(other) || mannerOf(a) !== mannerOf(b)) return false;
  // A deviation's sentence names its routines, so only a like deviation can join it.
  if (a.choice && !b.choice && a.value !== 'other' && !choiceOf(a.choice).anyRoutine) return false;
  const kin = a.signs.some(
    ({ action }) => ACTIONS[action].builtOn === other.action || ACTIONS[other.action].builtOn === action,
  );
  if (kin) return a.place === b.place || (other.action !== 'clear' && !(a.place && b.place));
  const conditional = one.conditions.some((condition) => !condition.startsWith('stdscr'));
  return a.place === b.place
    ? conditional || SYMPTOMS[one.symptom].shared === true
    : conditional && !(a.place && b.place);
}

/** A function behind a macro can be tried only in the form that is a macro, so that form says nothing. */
function telling({ conditions }: Sign): string {
  return String(conditions.filter((condition) => !condition.startsWith('stdscr') || !conditions.includes('function')));
}

/** What sets two faults with one symptom apart: the wrong value, or the wrong part of a blank. */
function mannerOf({ example: { differences, outcome }, signs }: Cause): string {
  if (isFault(outcome)) return outcome.kind;
  const returned = differences.find(({ what }) => what === 'return');
  if (signs[0]?.symptom === 'return')
    return typeof returned?.observed === 'number' ? 'number' : `${returned?.observed}`;
  const cell = differences.find((one) => one.what === 'cell');
  return signs[0]?.symptom === 'wrong-blank' && cell ? `${cell.expected[0] === cell.observed[0]}` : '';
}
