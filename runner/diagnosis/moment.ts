import type { Call } from '../../oracle/call.js';
import { isCreation } from '../../oracle/call.js';
import type { Use } from '../../oracle/clauses/use.js';
import { useOf } from '../../oracle/clauses/use.js';
import { actionOf, isRoutine, routineOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { withCalls } from '../../oracle/scenario/scenario.js';
import type { State, Window } from '../../oracle/state.js';
import type { Judge } from '../judging/judge.js';

/** One call of a scenario, with what the oracle has before it. */
export interface Moment {
  readonly scenario: Scenario;
  readonly index: number;
  readonly call: Call;
  readonly before: State;
  /** The window that it acts on or makes. For a call that names none, the last that was named. */
  readonly window: Window | undefined;
  /** Of a routine under test. */
  readonly use: Use | undefined;
}

/** What stands for the call of a scenario that has none. */
const READING = ['cells', 'stdscr'] as unknown as Call;

export function momentOf(judge: Judge, scenario: Scenario, index = scenario.calls.length - 1): Moment {
  const states = judge.replay.states(scenario);
  const [call = READING, before] = [scenario.calls[index], states[Math.max(0, index)] as State];
  if (isRoutine(call)) {
    const use = useOf(call, before);
    return { scenario, index, call, before, window: use.window, use };
  }
  const named = scenario.calls.findLast((one, at) => at <= index && typeof one[1] === 'string')?.[1];
  const window = (states[isCreation(call) ? index + 1 : index] ?? before).windows.find(({ name }) => name === named);
  return { scenario, index, call, before, window, use: undefined };
}

/** All the forms of a routine are one subject, which goes by the name of the plainest. */
export function subjectOf(call: Call): string {
  return isRoutine(call) ? actionOf(call[0]) : call[0];
}

/** As a header has it. */
export function nameOf(call: Call = READING): string {
  return isRoutine(call) ? routineOf(call[0]) : call[0];
}

/** The scenario with these calls in place of one. */
export function replacing(scenario: Scenario, index: number, calls: readonly Call[]): Scenario {
  return withCalls(scenario, (call, at) => (at === index ? calls : [call]));
}

/** The place in a like scenario of the call at `index`, or -1. Calls of one subject are counted from the end. */
export function placeIn(other: Scenario, { calls }: Scenario, index: number): number {
  const subject = subjectOf(calls[index] ?? READING);
  const later = calls.slice(index).filter((call) => subjectOf(call) === subject).length;
  return other.calls.flatMap((call, at) => (subjectOf(call) === subject ? [at] : [])).at(-later) ?? -1;
}
