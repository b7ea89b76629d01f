import { type Cell, OPEN, sameCell } from './cell.js';
import { familyMarks, touched, withSpareMarks } from './changes.js';
import type { Dialect } from './dialect.js';
import {
  type Area,
  isPad,
  type LineChange,
  MAYBE_CHANGED,
  type Position,
  type State,
  sheetLine,
  UNCHANGED,
  undecided,
  updated,
  type Window,
  windowOf,
  withScreen,
  withWindow,
} from './state.js';
import { loosenedIn, straysAfterUpdate } from './strays.js';

function wholeScreen(state: State): Area {
  const { rows, cols } = windowOf(state, 'stdscr');
  return { top: 0, left: 0, rows, cols };
}

function areaOf({ begin: [top, left], rows, cols }: Window): Area {
  return { top, left, rows, cols };
}

/** Makes the next doupdate repaint the whole screen from scratch. */
export function repaintScreen(state: State): State {
  return withScreen(state, { repaints: [wholeScreen(state)] });
}

/** redrawwin: the next refresh of the window draws all of it, whatever the terminal is believed to show. */
export function redrawwin(state: State, name: string): State {
  const window = windowOf(state, name);
  if (isPad(window) || window.immedok) return undecided(state, 'redrawwin is called on a pad, or under immedok');
  const marked = withSpareMarks(withWindow(state, touched(window)), window);
  return withScreen(marked, { redrawing: [...state.screen.redrawing, name], mayRepaint: true });
}

export function wrefresh(state: State, name: string, dialect: Dialect): State {
  return doupdate(stageWindow(state, windowOf(state, name), dialect));
}

/** The window has been refreshed part of the way through a call, when it may have held anything. */
export function perhapsRefreshed(state: State, name: string): State {
  const window = windowOf(state, name);
  const { next, shown, strays } = state.screen;
  const [top, left] = window.begin;
  const covered = (y: number, x: number): boolean =>
    isPad(window) || (y >= top && y < top + window.rows && x >= left && x < left + window.cols);
  const opened = next.map((line, y) =>
    line.map((cell, x) => (covered(y, x) || !sameCell(cell, shown[y]?.[x] as Cell) ? OPEN : cell)),
  );
  const drawn = withScreen(state, {
    next: opened,
    shown: opened,
    nextCursor: 'open',
    cursor: 'open',
    repaints: [],
    mayRepaint: true,
    strays: strays.map((stray) => ({ ...stray, fate: 'anywhere' })),
  });
  const changes = window.changes.map(() => MAYBE_CHANGED);
  return withWindow(loosenRelatives(drawn, window), updated(window, { changes, clearok: window.clearok && 'open' }));
}

export function wnoutrefresh(state: State, name: string, dialect: Dialect): State {
  const window = windowOf(state, name);
  const loses = window.clearok && dialect['doupdate-repaint'] === 'lost';
  return stageWindow(state, loses ? updated(window, { clearok: 'open' }) : window, dialect);
}

function stageWindow(state: State, window: Window, dialect: Dialect): State {
  if (isPad(window)) return undecided(state, 'a pad is refreshed with prefresh, not with wrefresh or immedok');
  const remapped = state.windows.some((other) => other.remapped && other.sheet === window.sheet);
  if (remapped && dialect['mvderwin-cells'] === 'kept')
    return undecided(state, 'this library applies mvderwin in a refresh');
  return copyOut(state, window, [0, 0], areaOf(window), dialect['clear-repaint']);
}

export function pnoutrefresh(state: State, name: string, from: Position, area: Area, dialect: Dialect): State {
  const pad = windowOf(state, name);
  if (!isPad(pad)) throw new RangeError(`${name} is not a pad`);
  if (area.rows < 1 || area.cols < 1 || from[0] + area.rows > pad.rows || from[1] + area.cols > pad.cols) {
    throw new RangeError(`the area to show is not inside the pad ${name}`);
  }
  return copyOut(state, updated(pad, { shownAt: area.left }), from, area, dialect['pad-repaint']);
}

export function doupdate(state: State): State {
  const { next, nextCursor, redrawing } = state.screen;
  if (redrawing.length > 0) return undecided(state, 'another refresh comes between redrawwin and that of its window');
  // Some libraries' touchwin acts on the screen at once, and not only by way of its window's refresh.
  const forced = state.windows.filter((window) => window.forced && !isPad(window)).map(areaOf);
  const strays = straysAfterUpdate({
    ...state.screen,
    strays: forced.reduce((so, area) => loosenedIn(area, so), state.screen.strays),
  });
  // Some libraries hide the cursor for one window's leaveok, and then place it for no window.
  const hidden = state.windows.some(({ options }) => options.leaveok);
  return withScreen(state, {
    shown: next,
    cursor: hidden ? 'open' : nextCursor,
    strays,
    repaints: [],
    mayRepaint: false,
  });
}

/** Copies the changed cells of a window, from `from` on, to an area of the next picture. */
function copyOut(state: State, window: Window, from: Position, area: Area, repaint: Dialect['clear-repaint']): State {
  const screen = wholeScreen(state);
  if (area.top + area.rows > screen.rows || area.left + area.cols > screen.cols) {
    throw new RangeError(`${window.name} does not fit on the screen`);
  }
  const next = state.screen.next.slice();
  const changes = window.changes.slice();
  // Some libraries keep or renew the marks of a window that shares its cells, is a copy, or is under syncok.
  const keepsMarks =
    isPad(window) ||
    window.syncok ||
    window.original !== undefined ||
    state.windows.some((other) => other.sheet === window.sheet && other.parent !== undefined);
  for (let row = 0; row < area.rows; row++) {
    const y = from[0] + row;
    const line = copyLine(state, window, y, from[1], next[area.top + row] as readonly Cell[], area);
    if (!line) return undecided(state, 'a refresh would show half of a two-column character');
    if (line.some(({ text }) => text === '\0')) return undecided(state, 'a refresh would show the character 0');
    if (hasWideInCorner(state, line, [area.top + row, 0])) {
      return undecided(state, 'a refresh would show a two-column character at the lower right corner');
    }
    next[area.top + row] = line;
    // System V keeps those of redrawwin.
    changes[y] = keepsMarks || state.screen.redrawing.includes(window.name) ? MAYBE_CHANGED : UNCHANGED;
  }

  const [y, x] = [window.y - from[0], window.x - from[1]];
  const inside = y >= 0 && y < area.rows && x >= 0 && x < area.cols;
  const { mayRepaint, redrawing } = state.screen;
  const redrawn =
    redrawing.includes(window.name) &&
    window.changes.every(({ spans }) => spans.some(([from, to]) => to - from === window.cols));
  const repaints = redrawn ? [...state.screen.repaints, area] : state.screen.repaints;
  // 4.4BSD's leaveok moves the window's cursor to wherever the terminal's is left.
  const adrift = window.adrift || window.options.leaveok === true;
  const clearok = window.clearok && repaint === 'none' && window.name !== 'stdscr' ? 'open' : window.clearok;
  const copied = withScreen(state, {
    next,
    redrawing: redrawn ? redrawing.filter((name) => name !== window.name) : redrawing,
    nextCursor: inside && !adrift ? [area.top + y, area.left + x] : 'open',
    repaints: clearok === true ? [...repaints, repaint === 'screen' ? screen : area] : repaints,
    mayRepaint: mayRepaint || clearok === 'open',
    strays: window.forced ? loosenedIn(area, state.screen.strays) : state.screen.strays,
  });
  // Showing part of a pad may leave its lines forced.
  const forced = window.forced && isPad(window);
  return withWindow(loosenRelatives(copied, window), updated(window, { changes, clearok: false, adrift, forced }));
}

/**
 * Whether a line that starts at this place on the screen has a two-column character in the screen's last two cells.
 * Some terminals can draw their lower right cell only by inserting a character before it.
 */
export function hasWideInCorner(state: State, line: readonly Cell[], [y, x]: Position): boolean {
  const { rows, cols } = wholeScreen(state);
  return y === rows - 1 && x + line.length === cols && line.slice(-2).some(isHalf);
}

function copyLine(
  state: State,
  window: Window,
  y: number,
  fromX: number,
  old: readonly Cell[],
  area: Area,
): readonly Cell[] | undefined {
  const { spans } = window.changes[y] as LineChange;
  const mayCopy = isPad(window) || window.clearok !== false || familyMarks(state, window.sheet, window.top + y);
  const source = sheetLine(state, window, y);
  if (!mayCopy) return old;
  const line = old.slice();
  for (let column = 0; column < area.cols; column++) {
    const x = fromX + column;
    const ours = source[window.left + x] as Cell;
    const theirs = line[area.left + column] as Cell;
    if (isWithin(spans, x)) line[area.left + column] = ours;
    else if (!sameCell(ours, theirs)) {
      if (isHalf(ours) || isHalf(theirs)) return undefined;
      line[area.left + column] = OPEN;
    }
  }
  const cut = old[area.left]?.part === 'right' || old[area.left + area.cols]?.part === 'right';
  return cut || !halvesArePaired(line) || hasOpen(source) ? undefined : line;
}

function isWithin(spans: LineChange['spans'], x: number): boolean {
  for (const span of spans) if (x >= span[0] && x < span[1]) return true;
  return false;
}

function isHalf(cell: Cell): boolean {
  return cell.part === 'left' || cell.part === 'right';
}

function hasOpen(line: readonly Cell[]): boolean {
  return line.some((cell) => cell.part === 'open');
}

export function halvesArePaired(line: readonly Cell[]): boolean {
  let rightIsDue = false;
  for (const { part } of line) {
    if (rightIsDue !== (part === 'right')) return false;
    rightIsDue = part === 'left';
  }
  return !rightIsDue;
}

/** Refreshing a window may pass marks down through its ancestors, and may settle those of its subwindows. */
function loosenRelatives(state: State, refreshed: Window): State {
  const windows = state.windows.map((window) => {
    if (window.sheet !== refreshed.sheet || window.parent === undefined) return window;
    const below = descendsFrom(state, window, refreshed.name);
    const changes = window.changes.map((change, y) => {
      if (!familyMarks(state, window.sheet, window.top + y)) return change;
      return below ? MAYBE_CHANGED : { spans: change.spans, maybe: true };
    });
    return updated(window, { changes });
  });
  return { windows, sheets: state.sheets, screen: state.screen, undecided: state.undecided };
}

function descendsFrom(state: State, window: Window, name: string): boolean {
  return (
    window.parent !== undefined && (window.parent === name || descendsFrom(state, windowOf(state, window.parent), name))
  );
}
