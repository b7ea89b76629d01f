import type { Call } from '../../../oracle/call.js';
import type { Profile } from '../../../oracle/profiles.js';
import type { Form } from '../../../oracle/routine.js';
import { actionOf, routineCall, takesWindow } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { followedBy } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Position, Size } from '../../../oracle/state.js';
import type { Suite } from '../../../oracle/suites.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { AdapterPool } from '../../adapters/pool.js';
import type { Palette } from '../palette.js';

export interface SweepContext {
  readonly pool: Pick<AdapterPool, 'anyScreen' | 'usualScreen' | 'screen' | 'term' | 'warm' | 'release'>;
  readonly capabilities: Capabilities;
  readonly palette: Palette;
  readonly profile: Profile;
}

/** One result of the sweep: every scenario within its bounds. Those that the adapter cannot run are left out. */
export interface Family {
  readonly id: string;
  /** The default is `clear`. */
  readonly suite?: Suite;
  /** The profiles whose sources have its routines. The default is all. */
  readonly profiles?: readonly Profile[];
  readonly bounds: string;
  /** The capabilities without which it has no scenario at all. */
  readonly needs: readonly string[];
  scenarios(context: SweepContext): Iterable<Scenario>;
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, i) => from + i);
}

export function sizesUpTo([rows, cols]: Size): Size[] {
  return range(1, rows).flatMap((r) => range(1, cols).map((c): Size => [r, c]));
}

export function positionsIn(size: Size): Position[] {
  return sizesUpTo(size).map(([y, x]) => [y - 1, x - 1]);
}

/** Where something of this size lies in each corner of the room, at each edge, and in the middle. */
export function placesAround(size: Size, room: Size): Position[] {
  const along = (spare: number): number[] => (spare < 0 ? [] : [...new Set([0, spare >> 1, spare])]);
  return along(room[0] - size[0]).flatMap((y) => along(room[1] - size[1]).map((x): Position => [y, x]));
}

/** The forms of the routines that can be called on this window. stdscr gets those without `w`, where there are any. */
export function formsFor(window: string, capabilities: Capabilities): Form[] {
  if (window !== 'stdscr') return capabilities.forms.filter(takesWindow);
  return capabilities.has('newwin') ? capabilities.forms.filter((form) => !takesWindow(form)) : [...capabilities.forms];
}

/** One call of each routine on this window, where the forms of a routine need not be told apart. */
export function eachRoutineOn(window: string, capabilities: Capabilities): Call[] {
  return formsFor(window, capabilities)
    .filter((form, index, forms) => forms.findIndex((other) => actionOf(other) === actionOf(form)) === index)
    .map((form) => routineCall(form, window));
}

/** Marks every line unchanged, where that can be done and seen, so that the marks of a routine show. */
export function untouching(plans: readonly WindowPlan[], capabilities: Capabilities): Call[] {
  return capabilities.has('untouchwin', 'touched') ? plans.map(({ name }) => ['untouchwin', name]) : [];
}

/** The start itself, which checks the set-up, then each form from each position. */
export function* fromEach(
  start: Scenario,
  window: string,
  positions: readonly Position[],
  forms: readonly Form[],
): Generator<Scenario> {
  if (forms.length === 0) return;
  yield start;
  const calls = forms.map((form) => routineCall(form, window));
  for (const [y, x] of positions) {
    const move: Call = ['wmove', window, y, x];
    for (const call of calls) yield followedBy(start, move, call);
  }
}

/** A window of this size: stdscr on a screen of that size, or `win`, away from the origin if there is room. */
export function planOf(
  window: 'stdscr' | 'win',
  size: Size,
  context: SweepContext,
): [plan: WindowPlan, screen: Size | undefined] {
  if (window === 'stdscr') return [{ name: 'stdscr', madeBy: 'initscr', size }, size];
  const [rows, cols] = context.pool.usualScreen;
  return [
    { name: 'win', madeBy: 'newwin', size, at: size[0] < rows && size[1] + 1 < cols ? [1, 2] : [0, 0] },
    undefined,
  ];
}
