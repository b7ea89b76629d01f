import type { Call } from '../../oracle/call.js';
import { BLANK, characters, isDoubleWidth, isPlain, OPEN, sameCell } from '../../oracle/cell.js';
import type { Use } from '../../oracle/clauses/use.js';
import { useOf } from '../../oracle/clauses/use.js';
import { halvesArePaired } from '../../oracle/refresh.js';
import { ACTIONS, actionOf, definitionOf, isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Put } from '../../oracle/scenario/set-up.js';
import { putsOfLine } from '../../oracle/scenario/set-up.js';
import type { State, Window } from '../../oracle/state.js';
import { cellsOf, isPad, windowOf } from '../../oracle/state.js';
import type { Failure } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { withCalls } from '../scenarios/shrink/simpler.js';
import { isDecided } from './shrink.js';

/**
 * The scenario with its routines replaced by set-up calls that reach the same state, but for the one at `kept`.
 * Undefined if no such calls can.
 */
export function controlFor(judge: Judge, scenario: Scenario, kept = -1): Scenario | undefined {
  return replaced(judge, scenario, kept, byPut);
}

/** What else to try before a routine is blamed for what the terminal or a later call shows. */
export function secondControlFor(
  judge: Judge,
  { scenario, differences }: Failure,
  hasControl: boolean,
): Scenario | undefined {
  const isShown = differences.some(({ what }) => what === 'shown');
  const isLater = !isRoutine(scenario.calls.at(-1) as Call);
  const written = isShown ? writtenControlFor(judge, scenario) : undefined;
  return written ?? (isShown || (isLater && !hasControl) ? withNarrowText(judge, scenario) : undefined);
}

/**
 * A control that writes its blanks as text, and so marks no more than the routine does. After touchwin a refresh takes
 * another course, on which a fault of its own may not show.
 */
function writtenControlFor(judge: Judge, scenario: Scenario): Scenario | undefined {
  const control = scenario.terminal ? replaced(judge, scenario, -1, byWriting) : undefined;
  const known = judge.brokenUnder(scenario);
  return control && judge.brokenUnder(control).every((premise) => known.includes(premise)) ? control : undefined;
}

/** How a control brings about what these puts would, in a window with nothing set. */
type Means = (puts: readonly Put[], window: Window) => Call[];

function byPut(puts: readonly Put[], { name, y, x }: Window): Call[] {
  return [...puts, ['wmove', name, y, x], ['touchwin', name]];
}

function byWriting(puts: readonly Put[], { name, y, x }: Window): Call[] {
  const written = puts.flatMap(([, , line, column, text, attrs, pair]): Call[] => {
    const write: Call[] = [
      ['wmove', name, line, column],
      ['waddstr', name, text],
    ];
    return isPlain({ attrs, pair }) ? write : [['wattrset', name, attrs, pair], ...write, ['wattrset', name, 0, 0]];
  });
  return [...written, ['wmove', name, y, x]];
}

function replaced(judge: Judge, scenario: Scenario, kept: number, means: Means): Scenario | undefined {
  const states = [...judge.replay.states(scenario)];
  const parts = scenario.calls.map((call, index) =>
    isRoutine(call) && index !== kept
      ? standInFor(
          useOf(call, states[index] as State),
          states[index + 1] as State,
          index === scenario.calls.length - 1,
          means,
        )
      : [call],
  );
  if (parts.includes(undefined)) return undefined;
  const calls = (parts as Call[][]).flat().filter((call) => judge.pool.capabilities.canMake(call));
  const control = { ...scenario, calls };
  return judge.trial(control).expected.undecided ? undefined : control;
}

function standInFor(use: Use, after: State, isLast: boolean, means: Means): Call[] | undefined {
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
  // A wattrset that has followed wbkgdset must follow it again, though it sets nothing.
  const setsRendition = !isPlain(rendition) || (!isPlain(background) && now.renditionKnown);
  const when = (condition: boolean, ...calls: Call[]): Call[] => (condition ? calls : []);
  const drawn = after.screen !== before.screen;
  return [
    ...options.map((option): Call => [option, name, 0]),
    ...when(hasRendition, ['wattrset', name, 0, 0]),
    ...when(hasBackground, ['wbkgdset', name, ' ', 0, 0]),
    ...means(puts, now),
    ...when(drawn && !isPad(now), ['wrefresh', name]),
    ...when(now.clearok === true && (drawn || old.clearok !== true), ['clearok', name, 1]),
    ...when(!isLast && hasBackground, ['wbkgdset', name, background.text, background.attrs, background.pair]),
    ...when(!isLast && setsRendition, ['wattrset', name, rendition.attrs, rendition.pair]),
    ...when(!isLast, ...options.map((option): Call => [option, name, 1])),
  ];
}

/** Puts for the cells that a routine writes. Undefined where that would cut a two-column character. */
function changedCells({ before, action, given }: Use, window: Window, after: State): Put[] | undefined {
  const [old, now] = [cellsOf(before, window.name), cellsOf(after, window.name)];
  const calls: Put[] = [];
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

/** No control can cut a two-column character. This has letters in their place, so that one can be made of it. */
function withNarrowText(judge: Judge, scenario: Scenario): Scenario | undefined {
  const narrowed = (text: string): string =>
    characters(text)
      .map((one) => (isDoubleWidth(one) ? 'ww' : one))
      .join('');
  const calls = scenario.calls.map((call): Call => {
    if (call[0] === 'put') return ['put', call[1], call[2], call[3], narrowed(call[4]), call[5], call[6]];
    return call[0] === 'waddstr' ? ['waddstr', call[1], narrowed(call[2])] : call;
  });
  const narrow = { ...scenario, calls };
  return String(calls) !== String(scenario.calls) && isDecided(judge, narrow) ? narrow : undefined;
}
