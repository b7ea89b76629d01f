import type { Call } from '../../../oracle/call.js';
import { isCreation } from '../../../oracle/call.js';
import { isRoutine, onWindow, targetOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { withCalls } from '../../../oracle/scenario/scenario.js';
import { setUpCalls } from '../../../oracle/scenario/set-up.js';
import type { State, Window } from '../../../oracle/state.js';
import { cellsOf, isPad, windowOf } from '../../../oracle/state.js';

/** The scenario with one of its windows made in a plainer way: in the end, by newwin. */
export function* plainerWindows(scenario: Scenario, state: State): Generator<Scenario> {
  for (const window of state.windows) {
    const { name, madeBy, parent, rows, cols } = window;
    if (madeBy === 'initscr') {
      if (scenario.screen) yield* inPlaceOfStdscr(scenario, state, window);
    } else if (madeBy === 'newpad') {
      const family = state.windows.filter(({ sheet }) => sheet === window.sheet).map((one) => one.name);
      yield withCalls(scenario, (call) => [family.includes(call[1] as string) ? unpadded(call) : call]);
    } else if (madeBy === 'dupwin') {
      yield standingAlone(scenario, state, window);
    } else if (parent !== undefined) {
      yield standingAlone(scenario, state, window);
      const above = windowOf(state, parent);
      const inRoot = above.parent === undefined ? undefined : windowOf(state, above.parent);
      const remade = (by: 'derwin' | 'subpad', holder: Window): Scenario =>
        withCalls(scenario, (call) => [
          isCreation(call) && call[1] === name
            ? [by, name, holder.name, rows, cols, window.top - holder.top, window.left - holder.left]
            : call,
        ]);
      if (inRoot) yield remade(madeBy === 'subpad' ? madeBy : 'derwin', inRoot);
      if (madeBy === 'subwin') yield remade('derwin', above);
    }
  }
}

function unpadded(call: Call): Call {
  if (call[0] === 'newpad') return ['newwin', call[1], call[2], call[3], 0, 0];
  if (call[0] === 'subpad') return ['derwin', call[1], call[2], call[3], call[4], call[5], call[6]];
  if (call[0] === 'prefresh') return ['wrefresh', call[1]];
  return call[0] === 'pnoutrefresh' ? ['wnoutrefresh', call[1]] : call;
}

/** A subwindow becomes a window of its own, which starts with the cells that it had. */
export function standingAlone(scenario: Scenario, state: State, window: Window): Scenario {
  const { name, rows, cols, begin } = window;
  const cells = cellsOf(state, name);
  const made: Call[] = setUpCalls(
    [{ name, madeBy: isPad(window) ? 'newpad' : 'newwin', size: [rows, cols], at: begin, cells }],
    false,
  );
  return withCalls(scenario, (call) => (isCreation(call) && call[1] === name ? made : [call]));
}

function* inPlaceOfStdscr(scenario: Scenario, state: State, { rows, cols }: Window): Generator<Scenario> {
  const name = ['win', 'other', 'first'].find((free) => state.windows.every((window) => window.name !== free));
  if (
    !name ||
    !scenario.calls.some((call) => (isRoutine(call) ? targetOf(call) : call[isCreation(call) ? 2 : 1]) === 'stdscr')
  )
    return;
  const renamed = scenario.calls.map((call): Call => {
    if (isRoutine(call)) return targetOf(call) === 'stdscr' ? onWindow(call, name) : call;
    return call.map((part, index) =>
      part === 'stdscr' && (index === 1 || isCreation(call)) ? name : part,
    ) as unknown as Call;
  });
  const calls: Call[] = [['newwin', name, rows, cols, 0, 0], ...renamed];
  // A fault may turn on the screen's size, and not on stdscr.
  for (const screen of scenario.terminal ? [scenario.screen] : [undefined, scenario.screen])
    yield { ...scenario, screen, calls, setUp: scenario.setUp + 1 };
}
