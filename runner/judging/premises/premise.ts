import type { Call, Option } from '../../../oracle/call.js';
import { textAndStyleOf } from '../../../oracle/call.js';
import type { Style } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Difference } from '../difference.js';

/** Something that scenarios take for granted about a set-up call or an observation. It is tried with no routine under test. */
export interface Premise {
  /** Stable: it is part of ids. */
  readonly name: string;
  /** The call that it is written for. It is tried only if the adapter offers that. */
  readonly call: string;
  /** Stands for its name in the id of a problem in that call. */
  readonly topic?: string;
  readonly scenario: Scenario;
  /** Needed besides the scenario's calls. */
  readonly observes?: string;
  /** The only differences that break it. Once it is broken they go uncompared, so that the rest can be. */
  readonly spoils?: (difference: Difference, scenario: Scenario) => boolean;
  /** Nothing can be judged without it. */
  readonly basic?: true;
  /** Present where an adapter can be at fault: what it must do. */
  readonly remedy?: string;
}

export function calling(...names: string[]): (scenario: Scenario) => boolean {
  return ({ calls }) => calls.some(([name]) => names.includes(name));
}

export function turningOn(option: Option): (scenario: Scenario) => boolean {
  return ({ calls }) => calls.some((call) => call[0] === option && call[2] === 1);
}

export function ofKind(what: Difference['what']): (difference: Difference) => boolean {
  return (difference) => difference.what === what;
}

/** Whether any call gives text or a style that meets this condition. */
export function using(condition: (text: string, style: Style) => boolean): (scenario: Scenario) => boolean {
  return ({ calls }) =>
    calls.some((call) => {
      const given = textAndStyleOf(call);
      return given !== undefined && condition(...given);
    });
}

export function onStdscr(screen: Size, plan: Partial<WindowPlan>, ...calls: Call[]): Scenario {
  return scenarioOf([{ name: 'stdscr', madeBy: 'initscr', size: screen, ...plan }], calls, { screen });
}

export const SMALL_WINDOW: WindowPlan = {
  name: 'win',
  madeBy: 'newwin',
  size: [3, 4],
  at: [1, 2],
  cells: letters([3, 4]),
  cursor: [2, 1],
};
export const SMALL_PAD: WindowPlan = { ...SMALL_WINDOW, madeBy: 'newpad', at: undefined };
