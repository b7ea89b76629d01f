import { actionOf } from '../../oracle/routines.js';
import { routinesIn } from '../../oracle/scenario/scenario.js';
import type { Failure } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { suspect } from './blame.js';
import type { Cause } from './cause.js';

/** Fewer could call the same routine by chance. */
const LEAST_ALONE = 3;

/** The one cause of failures that show only after other scenarios. It names a routine if all call it, and several no other. */
export function causeOfHistory(judge: Judge, failures: readonly Failure[]): Cause | undefined {
  const [first] = failures;
  if (!first) return undefined;
  const actions = failures.map(({ scenario }) => new Set(routinesIn(scenario).map(actionOf)));
  const alone = failures.filter((_, index) => actions[index]?.size === 1);
  const [routine] = alone.length >= LEAST_ALONE ? routinesIn((alone[0] as Failure).scenario).slice(-1) : [];
  const isCommon = routine !== undefined && actions.every((called) => called.has(actionOf(routine)));
  const example = suspect(isCommon ? (alone[0] as Failure) : first);
  return { judge, example, calls: new Set(isCommon ? [routine] : []), signs: [], needsHistory: true };
}
