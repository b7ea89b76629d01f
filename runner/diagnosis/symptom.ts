import type { RoutineCall } from '../../oracle/call.js';
import { BLANK, type Cell, isCompound, sameCell } from '../../oracle/cell.js';
import type { Symptom } from '../../oracle/clauses/clause.js';
import type { Use } from '../../oracle/clauses/use.js';
import { hasWrapped } from '../../oracle/clauses/use.js';
import type { Action } from '../../oracle/routines.js';
import { ACTIONS, actionOf, takesWindow, targetOf } from '../../oracle/routines.js';
import { ancestorsOf, type State, sheetLine, type Window, windowOf } from '../../oracle/state.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import { cellMatches } from '../judging/compare.js';
import type { Difference } from '../judging/difference.js';

type CellDifference = Extract<Difference, { what: 'cell' }>;

/** What is wrong right after a routine. */
export function symptomOf(use: Use, differences: readonly Difference[]): Symptom {
  const { call, action, before, window } = use;
  if (!window) return differences[0]?.what === 'return' ? 'return' : call[1] === null ? 'other' : 'early';
  const { name } = window;
  const returned = differences.find(({ what }) => what === 'return');
  const cells = differences.filter((difference) => difference.what === 'cell');

  // A routine that gives up says so; the cells that it leaves are no second fault.
  if (returned?.observed === 'ERR' && (!window.immedok || hasWrapped(use))) return 'refusal';
  if (cells.length > 0) return symptomOfCells(call, before, window, cells);
  if (returned) return 'return';

  // What the terminal shows says more than the marks that go with it.
  const first =
    differences.find(({ what }) => what !== 'touched' && what !== 'cleared') ?? (differences[0] as Difference);
  switch (first.what) {
    case 'cursor':
      if (first.window !== name) return 'other';
      return 'cursor';
    case 'shown':
    case 'shown-cursor':
      if (!window.immedok) return 'early';
      return straySymptom(action, window, differences) ?? 'not-drawn';
    case 'cleared':
      if (first.expected) return action === 'clear' && first.window === name ? 'no-repaint' : 'lost-repaint';
      return 'extra-repaint';
    case 'touched':
      if (!first.expected) return window.immedok && first.window === name ? 'not-drawn' : 'other';
      if (first.window === name) return 'unmarked';
      return ancestorsOf(before, window).some((one) => one.name === first.window) ? 'ancestor-unmarked' : 'other';
    default:
      return 'other';
  }
}

function symptomOfCells(call: RoutineCall, before: State, window: Window, cells: readonly CellDifference[]): Symptom {
  const action = actionOf(call[0]);
  const inRange = cells.filter((cell) => isCleared(action, window, windowOf(before, cell.window), cell.at));
  const old = ({ window: name, at }: CellDifference): Cell => {
    const holder = windowOf(before, name);
    return sheetLine(before, holder, at[0])[holder.left + at[1]] as Cell;
  };
  if (inRange.length === 0) return cells.every((cell) => old(cell).part === 'left') ? 'half' : 'spill';
  if (!inRange.some((cell) => cell.window === window.name)) return 'unshared';
  const elsewhere = cells.some((cell) => windowOf(before, cell.window).sheet !== window.sheet);
  if (elsewhere && !takesWindow(call[0])) return 'wrong-window';
  const isCut = (cell: CellDifference): boolean => {
    const toOtherHalf = { left: 1, right: -1, whole: 0, open: 0 }[old(cell).part];
    return !isCleared(action, window, windowOf(before, cell.window), [cell.at[0], cell.at[1] + toOtherHalf]);
  };
  if (inRange.every(isCut)) return 'half';
  const simple = inRange.filter((cell) => !isCompound(old(cell)));
  if (simple.every((cell) => cell.observed[0].length > 1)) return 'remnant';
  // If any cell has changed, the routine wrote wrong blanks, and a cell that seems skipped may hold one by chance.
  if (!simple.every((cell) => cellMatches(old(cell), ...cell.observed))) return 'wrong-blank';
  // An old space that is still there could as well be a blank made without the background.
  const missed =
    simple.some((cell) => cell.observed[0] !== ' ') || (sameCell(window.background, BLANK) && inRange.length === 1);
  if (!missed) return 'wrong-blank';
  const idle = inRange.filter((cell) => cell.window === window.name).length === window.cols - window.x;
  return idle ? 'idle' : 'missed';
}

/** Whether the routine clears the cell at this place of `holder`. */
function isCleared(action: Action, window: Window, holder: Window, at: readonly [number, number]): boolean {
  const [y, x] = [holder.top + at[0] - window.top, holder.left + at[1] - window.left];
  if (holder.sheet !== window.sheet || y < 0 || x < 0 || y >= window.rows || x >= window.cols) return false;
  return ACTIONS[action].reaches(window, y, x);
}

function straySymptom(
  action: Action,
  window: Window | undefined,
  differences: readonly Difference[],
): Symptom | undefined {
  const shown = differences.filter((difference) => difference.what === 'shown');
  if (shown.some(({ expected }) => expected[0] === STRAY_MARK)) return 'extra-repaint';
  const left = shown.filter(({ observed }) => observed[0] === STRAY_MARK);
  if (left.length === 0) return undefined;
  if (action !== 'clear') return 'lost-repaint';
  return !window || left.some(({ at }) => covers(window, at)) ? 'no-repaint' : 'partial-repaint';
}

function covers({ begin, rows, cols }: Window, [y, x]: readonly [number, number]): boolean {
  return y >= begin[0] && y < begin[0] + rows && x >= begin[1] && x < begin[1] + cols;
}

/** What is wrong when all looks right after it, and a later call shows otherwise. */
export function laterSymptomOf(
  call: RoutineCall,
  before: State,
  later: string,
  differences: readonly Difference[],
): Symptom {
  const [name, action] = [targetOf(call), actionOf(call[0])];
  const window = name === null || name === 'curscr' ? undefined : windowOf(before, name);
  if (differences.some(({ what }) => what === 'cell' || what === 'cursor' || what === 'size')) return 'other';
  const stray = straySymptom(action, window, differences);
  if (stray) return stray;
  if (!/refresh|doupdate/.test(later)) return 'other';
  if (action === 'clear' && differences.some(({ what }) => what === 'cleared')) return 'extra-repaint';
  if (window && later === 'doupdate' && showsBlanksEarly(action, window, differences)) return 'early';
  const lostText = differences.some((one) => one.what === 'shown' && !(window && covers(window, one.at)));
  return action === 'clear' && lostText && window?.madeBy !== 'newpad' ? 'no-repaint' : 'stale';
}

/** Whether the terminal has the routine's blanks, and nothing else amiss, where it should still have the text. */
function showsBlanksEarly(action: Action, window: Window, differences: readonly Difference[]): boolean {
  const shown = differences.filter((difference) => difference.what === 'shown');
  const blank = window.background.text;
  return (
    shown.length > 0 &&
    shown.every(
      ({ at: [y, x], expected, observed }) =>
        observed[0] === blank &&
        expected[0] !== blank &&
        isCleared(action, window, window, [y - window.begin[0], x - window.begin[1]]),
    )
  );
}
