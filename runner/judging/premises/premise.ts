import type { Call, Option } from '../../../oracle/call.js';
import { textAndStyleOf } from '../../../oracle/call.js';
import type { Style } from '../../../oracle/cell.js';
import type { ChoiceId } from '../../../oracle/choices/choices.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { State } from '../../../oracle/state.js';
import type { Difference } from '../difference.js';

/** Something that scenarios take for granted about a set-up call or an observation. It is tried with no routine under test. */
export interface Premise {
  /** Stable: it is part of ids. */
  readonly name: string;
  /** The call that is to blame if it fails. It is tried only if the adapter offers that. */
  readonly call: string;
  /** To blame in place of `call`, which an earlier premise of the same cause has shown to be right. */
  readonly blames?: string;
  /** Premises with the same cause make one problem. The default is a cause of its own. */
  readonly cause?: string;
  readonly scenario: Scenario;
  /** Needed besides the scenario's calls. */
  readonly observes?: string;
  /** The kind of difference that it is about, and the sentence that such a difference bears out. */
  readonly fails: readonly [what: Difference['what'], says: string];
  /** Other kinds of difference are left to later premises. */
  readonly narrow?: true;
  /** Once it is broken: the differences that go uncompared, so that the rest can be. */
  readonly spoils?: (difference: Difference, scenario: Scenario) => boolean;
  /** Once it is broken: whether a scenario rests on it. */
  readonly underlies?: (scenario: Scenario, states: readonly State[]) => boolean;
  /** Its breach may show only after a routine, where no control can tell the two apart. */
  readonly hidden?: true;
  /** The deviation that its breach looks like in part, and that then goes under it. */
  readonly covers?: ChoiceId;
  /** The sign by which a baseline from the fuzzer may know its breach. */
  readonly alsoShows?: string;
  /** Its scenario does only what every scenario does. */
  readonly least?: true;
  /** Set once it has brought the adapter down. */
  readonly crashes?: true;
  /** Present where an adapter can be at fault: what it must do. Otherwise the fault is the port's. */
  readonly remedy?: string;
}

/** For `underlies`: nothing can be judged without it. */
export const everything = (): boolean => true;

/** Whether it is of no use to run what rests on this broken premise. */
export function isUnrunnable({ crashes, underlies }: Premise): boolean {
  return crashes === true || underlies === everything;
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
