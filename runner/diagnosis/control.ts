import type { Call } from '../../oracle/call.js';
import { BLANK, isPlain, OPEN, sameCell } from '../../oracle/cell.js';
import type { Use } from '../../oracle/clauses/use.js';
import { useOf } from '../../oracle/clauses/use.js';
import { halvesArePaired } from '../../oracle/refresh.js';
import { ACTIONS, actionOf, definitionOf, isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { putsOfLine } from '../../oracle/scenario/set-up.js';
import type { State, Window } from '../../oracle/state.js';
import { cellsOf, isPad, windowOf } from '../../oracle/state.js';
import type { Judge } from '../judging/judge.js';
import { withCalls } from '../scenarios/shrink/simpler.js';

/**
 * The scenario with its routines replaced by set-up calls that reach the same state, but for the one at `kept`.
 * Undefined if no such calls can.
 */
export function controlFor(judge: Judge, scenario: Scenario, kept = -1): Scenario | undefined {
  const states = [...judge.replay.states(scenario)];
  const parts = scenario.calls.map((call, index) =>
    isRoutine(call) && index !== kept
      ? standInFor(useOf(call, states[index] as State), states[index + 1] as State, index === scenario.calls.length - 1)
      : [call],
  );
  if (parts.includes(undefined)) return undefined;
  const calls = (parts as Call[][]).flat().filter((call) => judge.pool.capabilities.canMake(call));
  const control = { ...scenario, calls };
  return judge.trial(control).expected.undecided ? undefined : control;
}

function standInFor(use: Use, after: State, isLast: boolean): Call[] | undefined {
  const { window: old, before, call } = use;
  if (!old) return call[1] === 'curscr' ? [['clearok', 'curscr', 1]] : [];
  if (after === before) return [];
  const now = windowOf(after, old.name);
  const { name, background, rendition } = now;
  const puts = changedCells(use, old, after);
  if (!puts || now.x >= now.cols || now.rows !== old.rows || now.cols !== old.cols) return undefined;

  // put is exact only in a window with nothing set.
  const options = (['immedok', 'scrollok', 'syncok'] as const).filter((option) => old[option]);
  const hasBackground = !sameCell(old.background, BLANK) || !sameCell(background, BLANK);
  const hasRendition = hasBackground || !isPlain(rendition);
  const when = (condition: boolean, ...calls: Call[]): Call[] => (condition ? calls : []);
  const drawn = after.screen !== before.screen;
  return [
    ...options.map((option): Call => [option, name, 0]),
    ...when(hasRendition, ['wattrset', name, 0, 0]),
    ...when(hasBackground, ['wbkgdset', name, ' ', 0, 0]),
    ...puts,
    ['wmove', name, now.y, now.x],
    ['touchwin', name],
    ...when(drawn && !isPad(now), ['wrefresh', name]),
    ...when(now.clearok === true && (drawn || old.clearok !== true), ['clearok', name, 1]),
    ...when(!isLast && hasBackground, ['wbkgdset', name, background.text, background.attrs, background.pair]),
    ...when(!isLast && !isPlain(rendition), ['wattrset', name, rendition.attrs, rendition.pair]),
    ...when(!isLast, ...options.map((option): Call => [option, name, 1])),
  ];
}

/** Puts for the cells that a routine writes. Undefined where that would cut a two-column character. */
function changedCells({ before, action, given }: Use, window: Window, after: State): Call[] | undefined {
  const [old, now] = [cellsOf(before, window.name), cellsOf(after, window.name)];
  const calls: Call[] = [];
  for (const [y, line] of now.entries()) {
    const was = old[y] ?? [];
    const from = line.findIndex(
      (cell, x) => ACTIONS[action].reaches(window, y, x, given) || !sameCell(cell, was[x] ?? OPEN),
    );
    if (from < 0) continue;
    const written = line.slice(from);
    if (
      !halvesArePaired(was.slice(from)) ||
      !halvesArePaired(written) ||
      written.some(({ part, text }) => part === 'open' || text === '\0')
    )
      return undefined;
    calls.push(...putsOfLine(window.name, y, from, written));
  }
  return calls;
}

/** For a scenario that edits a window after one wresize: that call's index, and the scenario with the window made so. */
export function withoutResize(judge: Judge, scenario: Scenario): [index: number, without: Scenario] | undefined {
  const { calls } = scenario;
  const index = calls.findIndex(([name]) => name === 'wresize');
  const [resize, last] = [calls[index], calls.at(-1) as Call];
  if (resize?.[0] !== 'wresize' || last === resize || !isRoutine(last) || definitionOf(last[0]).suite === 'clear')
    return undefined;
  // What bkgd does turns on the blanks that wresize has added, which a new window lacks.
  if (actionOf(last[0]).startsWith('bkg')) return undefined;
  const [, window, rows, cols] = resize;
  const without = withCalls(scenario, (call, i) => {
    const makes = (call[0] === 'newwin' || call[0] === 'newpad') && call[1] === window;
    return i === index ? [] : [makes ? (call.toSpliced(2, 2, rows, cols) as unknown as Call) : call];
  });
  try {
    return judge.trial(without).expected.undecided ? undefined : [index, without];
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
