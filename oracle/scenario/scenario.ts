import type { Call } from '../call.js';
import type { Routine } from '../routine.js';
import { isRoutine, routineOf } from '../routines.js';
import type { Size } from '../state.js';
import type { WindowPlan } from './set-up.js';
import { setUpCalls } from './set-up.js';

/** A list of curses calls, from a blank screen on. Every window is observed at its end. */
export interface Scenario {
  /** Given when the scenario uses `stdscr` or the terminal. Otherwise any screen that holds its windows will do. */
  readonly screen: Size | undefined;
  readonly term: string | undefined;
  /** Whether the terminal is observed too. */
  readonly terminal: boolean;
  /** Whether the options that it sets are read back too. */
  readonly readsOptions?: true | undefined;
  /** Whether nothing is read back, to see if the calls alone bring the adapter down. */
  readonly unread?: true;
  /** Whether it may have control characters, and sizes and positions out of range, which not every adapter takes. */
  readonly anyArguments?: true | undefined;
  readonly calls: readonly Call[];
  /** How many of the calls only build the state that a case calls `before`. */
  readonly setUp: number;
}

type Setting = Partial<Pick<Scenario, 'screen' | 'term' | 'terminal' | 'readsOptions'>>;

export function scenarioOf(plans: readonly WindowPlan[], calls: readonly Call[], setting: Setting = {}): Scenario {
  const { screen, term, terminal = false, readsOptions } = setting;
  const setUp = setUpCalls(plans, terminal);
  return { screen, term, terminal, calls: [...setUp, ...calls], setUp: setUp.length, readsOptions };
}

export function followedBy(scenario: Scenario, ...calls: Call[]): Scenario {
  const { screen, term, terminal, setUp, readsOptions, anyArguments } = scenario;
  return { screen, term, terminal, calls: scenario.calls.concat(calls), setUp, readsOptions, anyArguments };
}

export function prefixOf(scenario: Scenario, length: number): Scenario {
  return { ...scenario, calls: scenario.calls.slice(0, length), setUp: Math.min(scenario.setUp, length) };
}

/** The routines that a scenario calls, each once. */
export function routinesIn({ calls }: Scenario): Routine[] {
  return [...new Set(calls.filter(isRoutine).map((call) => routineOf(call[0])))];
}

export function withCalls(scenario: Scenario, change: (call: Call, index: number) => readonly Call[]): Scenario {
  const parts = scenario.calls.map(change);
  return { ...scenario, calls: parts.flat(), setUp: parts.slice(0, scenario.setUp).flat().length };
}
