import { isAscii, isCompound, OPEN } from '../../../oracle/cell.js';
import type { Symptom } from '../../../oracle/clauses/clause.js';
import type { Use } from '../../../oracle/clauses/use.js';
import { isAboutToWrap, isClearRoutine } from '../../../oracle/clauses/use.js';
import { ACTIONS } from '../../../oracle/routines.js';
import type { Position, Window } from '../../../oracle/state.js';
import { sheetLine, windowOf } from '../../../oracle/state.js';
import { cellMatches } from '../../judging/compare.js';
import type { CellDifference, Difference } from '../../judging/difference.js';
import { symptomOfEdited, weightiest } from './of-edits.js';

/** Where in the cells that a routine should blank a wrong one can lie. */
export const PLACES = {
  'last-column': 'the last column',
  'last-line': 'the last line',
  'cursor-cell': 'the cell under the cursor',
  'first-column': 'the first column',
  'cursor-line': "the cursor's line",
  'first-line': 'the first line',
  'lower-lines': 'the lines below the cursor',
} as const;

export type Place = keyof typeof PLACES;

/** The place of a cell of any window, in the routine's window. Undefined if they share no cells. */
function within({ before }: Use, window: Window, { window: name, at }: CellDifference): Position | undefined {
  const holder = windowOf(before, name);
  return holder.sheet === window.sheet
    ? [holder.top + at[0] - window.top, holder.left + at[1] - window.left]
    : undefined;
}

export function isReached({ action, given }: Use, window: Window, at: Position | undefined): boolean {
  const [rows, cols] = action === 'resize' ? given.size : [window.rows, window.cols];
  return (
    !!at && at[0] >= 0 && at[1] >= 0 && at[0] < rows && at[1] < cols && ACTIONS[action].reaches(window, ...at, given)
  );
}

function symptomOfCell(use: Use, window: Window, difference: CellDifference): Symptom {
  const at = within(use, window, difference);
  if (!at) return 'wrong-window';
  const old = sheetLine(use.before, window, at[0])?.[window.left + at[1]] ?? OPEN;
  const otherHalf: Position = [at[0], at[1] + { left: 1, right: -1, whole: 0, open: 0 }[old.part]];
  if (isReached(use, window, at) !== isReached(use, window, otherHalf)) return 'half';
  if (use.action === 'resize' && otherHalf[1] === use.given.size[1]) return 'half';
  // In the port's dialect an edit may reach further than the manual says.
  const isDueToStay = isClearRoutine(use) || old.part === 'open' || cellMatches(old, ...difference.expected);
  if (!isReached(use, window, at) && isDueToStay) return 'spill';
  if (!isClearRoutine(use)) return symptomOfEdited(use, window, at, difference);
  if (isAboutToWrap(use) && cellMatches(old, ...difference.expected) && old.text !== ' ') return 'spill';
  const [text] = difference.observed;
  if (isCompound(old) && (text.length > 1 || !isAscii(text) || text === '\0') && text !== difference.expected[0])
    return 'remnant';
  if (!cellMatches(old, ...difference.observed)) return 'wrong-blank';
  // An old blank that is still there could as well be a new one that was made wrong.
  const isBlank =
    text === ' ' ||
    [difference.expected[0], ...use.before.windows.map(({ background }) => background.text)].some((blank) =>
      blank.startsWith(text),
    );
  return isBlank ? 'blank-missed' : 'missed';
}

export function symptomsOfCells(use: Use, window: Window, cells: readonly CellDifference[]): Symptom[] {
  const inOwn = cells.filter(
    (cell) => cell.window === window.name || !isReached(use, window, within(use, window, cell)),
  );
  if (inOwn.length === 0) return ['unshared'];
  const found = new Set(inOwn.map((cell) => symptomOfCell(use, window, cell)));
  const missed = found.has('missed') || found.has('wrong-text') || found.has('blank-missed');
  if (found.has('wrong-window')) return missed ? ['wrong-window'] : ['spill'];
  if (!isClearRoutine(use)) return weightiest(found);
  if (found.has('spill') && found.has('missed')) return ['misplaced'];
  const plain = (['missed', 'wrong-blank', 'spill'] as const).filter((symptom) => found.has(symptom));
  return plain.length > 0 ? plain : [...found].slice(0, 1);
}

/** For each cell that a routine has missed, the places that it lies in. */
export function placesMissed(use: Use, differences: readonly Difference[]): Place[][] {
  const { window } = use;
  return differences.flatMap((one) =>
    one.what === 'cell' && one.window === window?.name && symptomOfCell(use, window, one) === 'missed'
      ? [placesOf(use, ...one.at)]
      : [],
  );
}

export function placesOf({ window, action }: Use, y: number, x: number): Place[] {
  const { rows, cols, y: line, x: column } = window as Window;
  const [fromCursor, manyLines] = [!ACTIONS[action].homes, action !== 'clrtoeol'];
  const lies: Record<Place, boolean> = {
    'last-column': x === cols - 1,
    'last-line': manyLines && y === rows - 1,
    'cursor-cell': fromCursor && y === line && x === column,
    'first-column': manyLines && x === 0,
    'cursor-line': fromCursor && manyLines && y === line,
    'first-line': !fromCursor && y === 0,
    'lower-lines': fromCursor && y > line,
  };
  return (Object.keys(PLACES) as Place[]).filter((place) => lies[place]);
}
