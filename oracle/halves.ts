import { type Cell, LONE_HALF, OPEN } from './cell.js';
import type { Dialect } from './dialect.js';
import { isPad, type Window } from './state.js';

/** Libraries treat a cut character in one way in erase and clear, and in another in clrtoeol and clrtobot. */
export type ClearedBy = 'erase' | 'clrto';

type Fate = Dialect['cut-by-erase' | 'cut-at-edge' | 'cut-at-cursor'];

/** What becomes of the left half, when a clear starts on the right half in column `x` of the window. */
export function fateOfLeftHalf(window: Window, x: number, by: ClearedBy, dialect: Dialect): Fate {
  if (by === 'clrto') return dialect[x === 0 ? 'cut-at-edge' : 'cut-at-cursor'];
  const fate = dialect['cut-by-erase'];
  if (fate !== 'blanked' || screenColumnOf(window) > 0 || dialect['cut-in-first-column'] === 'alike') return fate;
  // ncurses keeps it in a pad too, but no probe has seen that.
  return isPad(window) ? 'other' : 'kept';
}

/**
 * The first column that a clear may change, when it starts on an open cell: that may be a right half, and a library
 * may look for the left one. Undefined if the library may look beyond the start of the line.
 */
export function reachFromOpenCell(
  line: readonly Cell[],
  from: number,
  window: Window,
  by: ClearedBy,
  dialect: Dialect,
): number | undefined {
  if (by === 'clrto' || dialect['lone-half'] === 'contained') return characterBefore(line, from);
  // ncurses gives up at a left half, or after as many columns as the screen has to the left of the window.
  const leftHalf = line.slice(0, from).findLastIndex(({ part }) => part === 'left');
  return leftHalf < 0 && screenColumnOf(window) > from ? undefined : Math.max(0, leftHalf);
}

/** Where the nearest character to the left of a column starts. Open cells may be more right halves, and do not count. */
export function characterBefore(line: readonly Cell[], column: number): number {
  const start = line.slice(0, column).findLastIndex(({ part }) => part === 'whole' || part === 'left');
  return Math.max(0, start);
}

/** Opens what a clear that ends before column `end` leaves of a character there. */
export function openRightEdge(line: Cell[], old: readonly Cell[], end: number, by: ClearedBy, dialect: Dialect): void {
  const cuts = old[end]?.part === 'right';
  // Libraries read a right half back in too many ways to tell whether it was kept.
  if (cuts) line[end] = LONE_HALF;
  const mayCut = cuts || (old[end]?.part === 'open' && old[end - 1]?.part === 'open');
  if (mayCut && dialect[by === 'erase' ? 'cut-by-erase' : 'cut-at-edge'] === 'parent') line[end - 1] = OPEN;
}

function screenColumnOf({ begin, shownAt }: Window): number {
  return shownAt ?? begin[1];
}
