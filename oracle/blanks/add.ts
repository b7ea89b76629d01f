import { blankFrom, blankOf } from '../blank.js';
import { ATTRIBUTES, type Cell, isPlain } from '../cell.js';
import { refusesClrtoeol } from '../clear.js';
import type { Dialect } from '../dialect.js';
import type { Given } from '../given.js';
import { hasWideInCorner } from '../refresh.js';
import { type State, undecided, updated, type Window, windowOf, withWindow } from '../state.js';
import { rendered } from './characters.js';
import { scrolledIn, shifted, shownEarly } from './lines.js';
import { edited, isSound, lineOf, withLines } from './rewrite.js';

const TAB = 8;

/** The column after the last that it writes. */
function endOf({ x, cols }: Window, { character: { text } }: Given): number {
  return Math.min(cols, text === '\n' ? cols : text === '\t' ? x + TAB - (x % TAB) : x + 1);
}

export function leavesLine(window: Window, given: Given): boolean {
  return endOf(window, given) === window.cols;
}

/** Whether it runs off the last line of the scroll region. */
export function leavesRegion(window: Window, given: Given): boolean {
  return leavesLine(window, given) && window.y === window.scrollRegion[1];
}

export function isStuck(window: Window, given: Given): boolean {
  return leavesRegion(window, given) && !window.scrollok;
}

export function addchFails(window: Window, dialect: Dialect, given: Given): boolean {
  return isStuck(window, given) && dialect['addch-stuck-return'] === 'error';
}

export function addchReaches(window: Window, y: number, x: number, given: Given): boolean {
  if (leavesRegion(window, given) && window.scrollok) return y >= window.scrollRegion[0] && y <= window.y;
  return y === window.y && x >= window.x && x < endOf(window, given);
}

/** Writes a character, or the blanks of a newline or a tab, and moves the cursor on. */
export function addch(state: State, window: Window, dialect: Dialect, given: Given): State {
  const open = whatIsOpen(state, window, dialect, given);
  if (open) return undecided(state, open);
  const written = write(state, window, dialect, given);
  if (written.undecided) return written;
  return edited(advance(written, windowOf(written, window.name), dialect, given), window, dialect);
}

function write(state: State, window: Window, dialect: Dialect, given: Given): State {
  const { character } = given;
  const { y, x } = window;
  const line = lineOf(state, window, y).slice();
  if (character.text === '\t' && dialect['tab-cells'] === 'kept') return state;
  if (character.text === '\n' || (character.text === '\t' && leavesLine(window, given))) {
    // As clrtoeol does, but no source asks for a mark on a line that was blank already.
    const sparing = Object.create(dialect, { 'blank-lines': { value: 'unmarked' } });
    return refusesClrtoeol(window, dialect) ? state : blankFrom(state, window, [y, x], y, 'clrto', sparing);
  }
  if (character.text === '\t') line.fill(blankOf(window, dialect), x, endOf(window, given));
  else {
    const made = rendered(character, window, dialect);
    if (typeof made === 'string') return undecided(state, made);
    const { part } = line[x] as Cell;
    if (part === 'left' || part === 'right') {
      if (dialect['addch-wide'] === 'other') return undecided(state, 'this library overwrites by the column');
      line[part === 'left' ? x + 1 : x - 1] = blankOf(window, dialect);
    }
    line[x] = made;
  }
  return withLines(state, window, y, y, () => line);
}

function advance(state: State, window: Window, dialect: Dialect, given: Given): State {
  const newline = given.character.text === '\n';
  const moved = (change: Partial<Window>): Window => updated(window, change);
  if (!leavesLine(window, given)) return withWindow(state, moved({ x: endOf(window, given) }));
  const wrap = newline ? 'none' : 'done';
  if (!leavesRegion(window, given)) return withWindow(state, moved({ y: window.y + 1, x: 0, wrap }));
  if (window.scrollok) {
    const scrolled = shifted(state, moved({ x: 0, wrap }), ...window.scrollRegion, 1, scrolledIn(window, dialect));
    return shownEarly(scrolled, window, dialect);
  }
  const x = dialect[newline ? 'newline-stuck-cursor' : 'corner-cursor'] === 'stays' ? window.x : 0;
  return withWindow(state, moved(newline ? { x } : { x, wrap: window.y === window.rows - 1 ? 'pending' : 'done' }));
}

function whatIsOpen(state: State, window: Window, dialect: Dialect, given: Given): string | undefined {
  const { character } = given;
  const { y, x, rows, immedok, syncok } = window;
  const line = lineOf(state, window, y);
  const [tab, newline] = [character.text === '\t', character.text === '\n'];
  if ((tab || newline) && (!isSound(line) || !isSound(line.slice(x, endOf(window, given)))))
    return 'a newline or a tab cuts a two-column character';
  if (tab && !isPlain(character)) return 'a tab has a rendition';
  if (newline && character.attrs & ATTRIBUTES.altcharset) return 'a newline is in the alternate character set';
  if (tab && (!isPlain(window.rendition) || isStuck(window, given)))
    return 'a tab meets a current rendition, or cannot scroll';
  if (leavesLine(window, given) && !newline && dialect['line-end'] === 'waits')
    return 'this library does not wrap after the last column';
  if (leavesLine(window, given) && y === rows - 1 && !leavesRegion(window, given))
    return 'text runs off the last line, below the scroll region';
  // A call that fails may skip what follows a change, and one that works in steps may refresh after each.
  if (isStuck(window, given) && (immedok || syncok)) return 'text cannot scroll under immedok or syncok';
  if (immedok && (tab || newline) && hasWideInCorner(state, line, [window.begin[0] + y, window.begin[1]]))
    return 'a refresh on the way may show a two-column character at the lower right corner';
  return immedok && state.screen.strays.length > 0
    ? 'text is written under immedok while there are stray marks'
    : undefined;
}
