import { type Cell, type Grid, sameCell } from './cell.js';
import { type Area, type Screen, type State, type Stray, undecided, withScreen } from './state.js';

/** What a stray mark looks like. */
export const STRAY_MARK = '#';

export function addStray(state: State, y: number, x: number): State {
  const under = state.screen.shown[y]?.[x];
  if (!under) throw new RangeError(`${y},${x} is not on the screen`);
  if (under.part === 'left' || under.part === 'right')
    return undecided(state, 'a stray mark cuts a two-column character');
  return withScreen(state, { strays: [...state.screen.strays, { y, x, fate: 'stays' }] });
}

/**
 * A repaint from scratch must remove a stray mark. Any other update must leave it alone only where no
 * economical way of drawing could reach it: libraries scroll, shift characters along a line, rewrite
 * cells to move the cursor, and erase to the end of the screen.
 */
export function straysAfterUpdate(screen: Screen): Stray[] {
  const { shown, next, nextCursor, repaints, mayRepaint } = screen;
  const left = screen.strays.filter((stray) => !repaints.some((area) => removes(area, stray, next)));
  if (left.length === 0) return left;

  const changed = next.map((line, y) => !sameLine(line, shown[y] as readonly Cell[]));
  const redrawn = ({ y, x }: Stray): boolean =>
    next[y]?.some((cell, column) => column <= x && cell.erased !== shown[y]?.[column]?.erased) === true;
  const scrolls = next.some((line, y) => changed[y] && mayHaveMoved(line, y, shown));
  const reachable = (y: number): boolean =>
    mayRepaint ||
    changed[y] === true ||
    nextCursor === 'open' ||
    nextCursor[0] === y ||
    repaints.some((area) => y >= area.top && y < area.top + area.rows) ||
    ((repaints.length > 0 || changed.includes(true)) && !next.slice(y).some(hasText));

  return left.map((stray) => {
    if (scrolls) return { ...stray, fate: 'anywhere' };
    return stray.fate === 'stays' && (reachable(stray.y) || redrawn(stray)) ? { ...stray, fate: 'row' } : stray;
  });
}

function removes(area: Area, stray: Stray, picture: Grid): boolean {
  if (area.rows === picture.length && area.cols === picture[0]?.length) return true;
  return stray.fate === 'stays' && isIn(area, stray);
}

function isIn(area: Area, { y, x }: Stray): boolean {
  return y >= area.top && y < area.top + area.rows && x >= area.left && x < area.left + area.cols;
}

/** Once a library is free to draw this area again. */
export function loosenedIn(area: Area, strays: readonly Stray[]): Stray[] {
  return strays.map((stray) => (stray.fate === 'stays' && isIn(area, stray) ? { ...stray, fate: 'row' } : stray));
}

function sameLine(a: readonly Cell[], b: readonly Cell[]): boolean {
  return a.every((cell, x) => sameCell(cell, b[x] as Cell));
}

/** Whether a library could take this line for one that has moved: it was elsewhere, and is not just a blank among many. */
function mayHaveMoved(line: readonly Cell[], y: number, shown: Grid): boolean {
  const couldBe = (old: readonly Cell[]): boolean =>
    line.every((cell, x) => cell.part === 'open' || old[x]?.part === 'open' || cell.text === old[x]?.text);
  if (!shown.some((old, other) => other !== y && couldBe(old))) return false;
  return shown.filter((old) => sameLine(line, old)).length < 2;
}

function hasText(line: readonly Cell[]): boolean {
  return line.some((cell) => cell.part !== 'open' && cell.text !== ' ');
}
