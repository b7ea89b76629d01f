import { blankOf } from '../blank.js';
import { type Cell, cell, isPlain, OPEN } from '../cell.js';
import type { Dialect } from '../dialect.js';
import type { Given } from '../given.js';
import { perhapsRefreshed } from '../refresh.js';
import { type State, undecided, type Window, windowOf, withScreen } from '../state.js';
import { edited, lineOf, withLines } from './rewrite.js';

/** Inserts `count` blank lines at the cursor's line, or deletes as many if it is negative. The cursor stays. */
export function insdelln(state: State, window: Window, dialect: Dialect, { count }: Pick<Given, 'count'>): State {
  const [top, bottom] = window.scrollRegion;
  const stops = hasRegion(window) && dialect['insdelln-region'] === 'stops';
  if (stops && (window.y < top || window.y > bottom))
    return undecided(state, 'lines are edited outside a scroll region at which this library stops');
  if (Math.abs(count) > window.rows - window.y && dialect['insdelln-excess'] === 'other')
    return undecided(state, 'this library does not stop at the lines that are left');
  const last = stops ? bottom : window.rows - 1;
  return edited(shifted(state, window, window.y, last, -count, blankOf(window, dialect)), window, dialect);
}

export function insertln(state: State, window: Window, dialect: Dialect): State {
  return insdelln(state, window, dialect, { count: 1 });
}

export function deleteln(state: State, window: Window, dialect: Dialect): State {
  return insdelln(state, window, dialect, { count: -1 });
}

/** Moves the scroll region's text up by `count` lines, or down if it is negative. The cursor stays. */
export function scrl(state: State, window: Window, dialect: Dialect, { count }: Given): State {
  if (!window.scrollok) return undecided(state, 'no source says whether scrolling by 0 needs scrollok');
  const whole = hasRegion(window) && dialect['scroll-region'] === 'ignored';
  const [top, bottom] = whole ? [0, window.rows - 1] : window.scrollRegion;
  const scrolled = shifted(state, window, top, bottom, count, scrolledIn(window, dialect));
  return edited(shownEarly(scrolled, window, dialect), window, dialect);
}

export function refusesToScroll({ scrollok }: Window, _: Dialect, { count }: Given): boolean {
  return !scrollok && count !== 0;
}

export function hasRegion({ scrollRegion: [top, bottom], rows }: Window): boolean {
  return top > 0 || bottom < rows - 1;
}

/** Lines `top` to `bottom` move up by `count`, and blanks come in behind them. */
export function shifted(state: State, window: Window, top: number, bottom: number, count: number, blank: Cell): State {
  const blanks = new Array<Cell>(window.cols).fill(blank);
  return withLines(state, window, top, bottom, (y) =>
    y + count >= top && y + count <= bottom ? lineOf(state, window, y + count) : blanks,
  );
}

export function scrolledIn(window: Window, dialect: Dialect): Cell {
  const blank = blankOf(window, dialect);
  return isPlain(window.background) || dialect['scroll-rendition'] === 'kept' ? blank : cell(blank.text);
}

/** The manuals let a scroll of the whole screen reach the terminal at once, and System V's lets any scroll refresh. */
export function shownEarly(state: State, window: Window, dialect: Dialect): State {
  if (state.undecided || (window.immedok && state.screen.strays.length === 0)) return state;
  if (dialect['scroll-refresh'] === 'draws') return perhapsRefreshed(state, window.name);
  const { rows, cols } = windowOf(state, 'stdscr');
  if (window.rows !== rows || window.cols !== cols || hasRegion(window)) return state;
  return withScreen(state, {
    shown: state.screen.shown.map((line) => line.map(() => OPEN)),
    cursor: 'open',
    strays: state.screen.strays.map((stray) => ({ ...stray, fate: 'anywhere' })),
  });
}
