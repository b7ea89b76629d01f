import { type Action, actionOf, type ClearCall, takesWindow, targetOf } from '../../oracle/call.js';
import { BLANK, type Cell, sameCell } from '../../oracle/cell.js';
import type { ClauseId } from '../../oracle/clauses.js';
import { ancestorsOf, type State, sheetLine, type Window, windowOf } from '../../oracle/state.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import { cellMatches } from '../compare.js';
import type { Difference } from '../results/schema.js';

type CellDifference = Extract<Difference, { what: 'cell' }>;

export function rangeClause(action: Action): ClauseId {
  return `${action}-blanks`;
}

/** The clause that a routine breaks, given the state before it and what differs right after it. */
export function clauseOfClear(call: ClearCall, before: State, differences: readonly Difference[]): ClauseId {
  const name = targetOf(call);
  if (name === null) return 'null-window';
  const action = actionOf(call[0]);
  if (name === 'curscr') return differences[0]?.what === 'return' ? 'returns-ok' : 'no-early-output';
  const window = windowOf(before, name);
  const returned = differences.find(({ what }) => what === 'return');
  const cells = differences.filter((difference) => difference.what === 'cell');

  if (action === 'clrtoeol' && window.wrap === 'pending' && (returned || cells.length > 0)) return 'about-to-wrap';
  if (action === 'clrtoeol' && window.wrap === 'done' && returned?.observed === 'ERR') return 'after-wrap';
  // A routine that gives up says so; the cells that it leaves are no second fault.
  if (returned?.observed === 'ERR' && !window.immedok) return 'returns-ok';
  if (cells.length > 0) return clauseOfCells(call, before, window, cells);
  if (returned) return window.immedok ? 'immedok-return' : 'returns-ok';

  // What the terminal shows says more than the marks that go with it.
  const first =
    differences.find(({ what }) => what !== 'touched' && what !== 'cleared') ?? (differences[0] as Difference);
  switch (first.what) {
    case 'cursor':
      if (first.window !== name) return 'nothing-else';
      return action === 'erase' || action === 'clear' ? 'cursor-home' : 'cursor-stays';
    case 'shown':
    case 'shown-cursor':
      if (!window.immedok) return 'no-early-output';
      return strayClause(action, window, differences) ?? 'immedok-draws';
    case 'cleared':
      if (first.expected) return action === 'clear' && first.window === name ? 'clear-repaints' : 'repaint-kept';
      return action === 'clear' ? 'repaint-once' : 'erase-no-repaint';
    case 'touched':
      if (!first.expected) return window.immedok && first.window === name ? 'immedok-draws' : 'nothing-else';
      if (first.window === name) return 'lines-marked';
      return ancestorsOf(before, window).some((one) => one.name === first.window) ? 'syncok-marks' : 'nothing-else';
    default:
      return 'nothing-else';
  }
}

function clauseOfCells(call: ClearCall, before: State, window: Window, cells: readonly CellDifference[]): ClauseId {
  const action = actionOf(call[0]);
  const inRange = cells.filter((cell) => isCleared(action, window, windowOf(before, cell.window), cell.at));
  const old = ({ window: name, at }: CellDifference): Cell => {
    const holder = windowOf(before, name);
    return sheetLine(before, holder, at[0])[holder.left + at[1]] as Cell;
  };
  if (inRange.length === 0) return cells.every((cell) => old(cell).part === 'left') ? 'wide-half' : 'nothing-else';
  if (!inRange.some((cell) => cell.window === window.name)) return 'shared-cells';
  const elsewhere = cells.some((cell) => windowOf(before, cell.window).sheet !== window.sheet);
  if (elsewhere && !takesWindow(call[0])) return 'stdscr-forms';
  const isCut = (cell: CellDifference): boolean => {
    const toOtherHalf = { left: 1, right: -1, whole: 0, open: 0 }[old(cell).part];
    return !isCleared(action, window, windowOf(before, cell.window), [cell.at[0], cell.at[1] + toOtherHalf]);
  };
  if (inRange.every(isCut)) return 'wide-half';
  const simple = inRange.filter((cell) => !isCompound(old(cell)));
  if (simple.every((cell) => cell.observed[0].length > 1)) return 'wide-whole';
  // One wrong blank shows that the routine came by: the cells that look untouched may just resemble that blank.
  if (!simple.every((cell) => cellMatches(old(cell), ...cell.observed))) return 'blank-is-background';
  // An old space that is still there could as well be a blank made without the background.
  const missed =
    simple.some((cell) => cell.observed[0] !== ' ') || (sameCell(window.background, BLANK) && inRange.length === 1);
  if (!missed) return 'blank-is-background';
  const idle = inRange.filter((cell) => cell.window === window.name).length === window.cols - window.x;
  return action === 'clrtoeol' && window.wrap === 'done' && idle ? 'after-wrap' : rangeClause(action);
}

export function isCompound(cell: Cell): boolean {
  return cell.part === 'left' || cell.part === 'right' || cell.text.length > 1;
}

/** Whether the routine clears the cell at this place of `holder`. */
function isCleared(action: Action, window: Window, holder: Window, at: readonly [number, number]): boolean {
  const [y, x] = [holder.top + at[0] - window.top, holder.left + at[1] - window.left];
  if (holder.sheet !== window.sheet || y < 0 || x < 0 || y >= window.rows || x >= window.cols) return false;
  if (action === 'erase' || action === 'clear') return true;
  return y === window.y ? x >= window.x : y > window.y && action === 'clrtobot';
}

function strayClause(
  action: Action,
  window: Window | undefined,
  differences: readonly Difference[],
): ClauseId | undefined {
  const shown = differences.filter((difference) => difference.what === 'shown');
  if (shown.some(({ expected }) => expected[0] === STRAY_MARK))
    return action === 'clear' ? 'repaint-once' : 'erase-no-repaint';
  const left = shown.filter(({ observed }) => observed[0] === STRAY_MARK);
  if (left.length === 0) return undefined;
  if (action !== 'clear') return 'repaint-kept';
  return !window || left.some(({ at }) => covers(window, at)) ? 'clear-repaints' : 'repaint-whole-screen';
}

function covers({ begin, rows, cols }: Window, [y, x]: readonly [number, number]): boolean {
  return y >= begin[0] && y < begin[0] + rows && x >= begin[1] && x < begin[1] + cols;
}

/** The clause that a routine breaks when all looks right after it, and a later call shows otherwise. */
export function clauseOfAftermath(
  call: ClearCall,
  before: State,
  later: string,
  differences: readonly Difference[],
): ClauseId {
  const [name, action] = [targetOf(call), actionOf(call[0])];
  const window = name === null || name === 'curscr' ? undefined : windowOf(before, name);
  if (differences.some(({ what }) => what === 'cell' || what === 'cursor' || what === 'size')) return 'nothing-else';
  const stray = strayClause(action, window, differences);
  if (stray) return stray;
  if (!/refresh|doupdate/.test(later)) return 'nothing-else';
  if (action === 'clear' && differences.some(({ what }) => what === 'cleared')) return 'repaint-once';
  if (window && later === 'doupdate' && showsBlanksEarly(action, window, differences)) return 'no-early-output';
  const lostText = differences.some((one) => one.what === 'shown' && !(window && covers(window, one.at)));
  return action === 'clear' && lostText && window?.madeBy !== 'newpad' ? 'clear-repaints' : 'refresh-shows';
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
