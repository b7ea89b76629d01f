import { BLANK, blankGrid, type Cell, type Grid, PLAIN, type Style } from './cell.js';
import type { OptionValues } from './options.js';

export type Position = readonly [y: number, x: number];
export type Size = readonly [rows: number, cols: number];

/** The foreground and background of each pair that a scenario has defined. */
export type PairColours = Readonly<Record<number, readonly [foreground: number, background: number]>>;

/** Columns `from` up to, but not including, `to`. */
export type Span = readonly [from: number, to: number];

/** What the next refresh of a window must copy from one of its lines. It may copy the rest of a marked line too. */
export interface LineChange {
  readonly spans: readonly Span[];
  /** The line may be marked as changed although it has no spans. */
  readonly maybe: boolean;
}

export const UNCHANGED: LineChange = { spans: [], maybe: false };
export const MAYBE_CHANGED: LineChange = { spans: [], maybe: true };

export interface Window {
  readonly name: string;
  readonly madeBy: 'initscr' | 'newwin' | 'newpad' | 'subwin' | 'derwin' | 'subpad' | 'dupwin';
  /** The window that dupwin made it from. */
  readonly original: string | undefined;
  readonly parent: string | undefined;
  /** The window's cells are part of `state.sheets[sheet]`, from `top` and `left` on. A subwindow has its parent's sheet. */
  readonly sheet: number;
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly cols: number;
  /** Where the window is on the screen. */
  readonly begin: Position;
  readonly y: number;
  readonly x: number;
  /** `pending`: the lower right cell was just written. `done`: text wrapped, and nothing has moved the cursor since. */
  readonly wrap: 'none' | 'pending' | 'done';
  readonly background: Cell;
  readonly rendition: Style;
  /** Some libraries fold a background's rendition into the current one, so this is false until the next wattrset. */
  readonly renditionKnown: boolean;
  readonly scrollRegion: readonly [top: number, bottom: number];
  readonly scrollok: boolean;
  readonly immedok: boolean;
  readonly syncok: boolean;
  readonly clearok: boolean | 'open';
  readonly options: OptionValues;
  /** Libraries differ on where the cursor is, until something moves it. */
  readonly adrift: boolean;
  /** mvderwin has been called on it. */
  readonly remapped: boolean;
  /** Of a pad: the column of the screen from which it was last shown. */
  readonly shownAt: number | undefined;
  /** Its next refresh may draw cells again that the terminal shows already. */
  readonly forced: boolean;
  readonly changes: readonly LineChange[];
}

/** A mark put on the terminal behind the library's back. */
export interface Stray {
  readonly y: number;
  readonly x: number;
  /** `stays`: it must still be there. Otherwise it may be gone, or have moved within its `row` or `anywhere`. */
  readonly fate: 'stays' | 'row' | 'anywhere';
}

export interface Area {
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly cols: number;
}

export interface Screen {
  /** What the next doupdate will show. */
  readonly next: Grid;
  readonly nextCursor: Position | 'open';
  /** The areas that the next doupdate must repaint from scratch. */
  readonly repaints: readonly Area[];
  /** The next doupdate is free to repaint anything. */
  readonly mayRepaint: boolean;
  /** What the terminal shows, apart from the stray marks. */
  readonly shown: Grid;
  readonly cursor: Position | 'open';
  readonly strays: readonly Stray[];
  /** The windows that redrawwin has been given, and no refresh since. */
  readonly redrawing: readonly string[];
  readonly pairs: PairColours;
  readonly defaultColours: boolean;
}

/** Everything that the model knows. Never mutated. */
export interface State {
  readonly windows: readonly Window[];
  readonly sheets: readonly Grid[];
  readonly screen: Screen;
  /** Set for good by a call whose outcome no source decides: why the model predicts nothing from there on. */
  readonly undecided: string | undefined;
}

type Placement = Pick<Window, 'name' | 'madeBy' | 'parent' | 'sheet' | 'top' | 'left' | 'rows' | 'cols' | 'begin'>;

export function freshWindow(at: Placement, clearok: Window['clearok']): Window {
  return {
    name: at.name,
    madeBy: at.madeBy,
    original: undefined,
    parent: at.parent,
    sheet: at.sheet,
    top: at.top,
    left: at.left,
    rows: at.rows,
    cols: at.cols,
    begin: at.begin,
    y: 0,
    x: 0,
    wrap: 'none',
    background: BLANK,
    rendition: PLAIN,
    renditionKnown: true,
    scrollRegion: [0, at.rows - 1],
    scrollok: false,
    immedok: false,
    syncok: false,
    clearok,
    options: {},
    adrift: false,
    remapped: false,
    shownAt: undefined,
    forced: false,
    changes: new Array<LineChange>(at.rows).fill(MAYBE_CHANGED),
  };
}

/** A copy with these fields changed. Spelt out, because a spread of this many fields takes most of the oracle's time. */
export function updated(window: Window, change: Partial<Window>): Window {
  const { name, madeBy, parent, sheet, top, left, rows, cols, begin, y, x, wrap, background, rendition } = window;
  const { renditionKnown, scrollRegion, scrollok, immedok, syncok, clearok, changes } = window;
  const { original, options, adrift, remapped, shownAt, forced } = window;
  // biome-ignore format: one line for each group of fields
  const copy: Window = {
    name, madeBy, parent, sheet, top, left, rows, cols, begin,
    y, x, wrap, background, rendition, renditionKnown, scrollRegion,
    scrollok, immedok, syncok, clearok, changes,
    original, options, adrift, remapped, shownAt, forced,
  };
  return Object.assign(copy, change);
}

/** A blank screen of this size with a blank `stdscr`, as after `initscr` and a first refresh. */
export function initialState(rows = 24, cols = 80): State {
  const blank = blankGrid(rows, cols);
  const stdscr = freshWindow(
    { name: 'stdscr', madeBy: 'initscr', parent: undefined, sheet: 0, top: 0, left: 0, rows, cols, begin: [0, 0] },
    false,
  );
  return {
    windows: [stdscr],
    sheets: [blank],
    screen: {
      next: blank,
      nextCursor: 'open',
      repaints: [],
      mayRepaint: false,
      shown: blank,
      cursor: 'open',
      strays: [],
      redrawing: [],
      pairs: {},
      defaultColours: false,
    },
    undecided: undefined,
  };
}

/** The window of this name. Throws a RangeError if there is none. */
export function windowOf(state: State, name: string): Window {
  for (const window of state.windows) if (window.name === name) return window;
  throw new RangeError(`there is no window named ${name}`);
}

export function isPad(window: Window): boolean {
  return window.madeBy === 'newpad' || window.madeBy === 'subpad';
}

export function ancestorsOf(state: State, window: Window): Window[] {
  if (window.parent === undefined) return [];
  const parent = windowOf(state, window.parent);
  return [parent, ...ancestorsOf(state, parent)];
}

export function sheetOf(state: State, window: Window): Grid {
  return state.sheets[window.sheet] as Grid;
}

/** The whole line of the sheet that holds line `y` of the window. */
export function sheetLine(state: State, window: Window, y: number): readonly Cell[] {
  return sheetOf(state, window)[window.top + y] as readonly Cell[];
}

/** The cells of the window of this name, line by line. */
export function cellsOf(state: State, name: string): Grid {
  const window = windowOf(state, name);
  const sheet = sheetOf(state, window);
  if (window.parent === undefined) return sheet;
  return sheet
    .slice(window.top, window.top + window.rows)
    .map((line) => line.slice(window.left, window.left + window.cols));
}

export function withWindow(state: State, window: Window): State {
  const windows = state.windows.map((other) => (other.name === window.name ? window : other));
  return { windows, sheets: state.sheets, screen: state.screen, undecided: state.undecided };
}

export function withSheet(state: State, window: Window, sheet: Grid): State {
  const sheets = state.sheets.with(window.sheet, sheet);
  return { windows: state.windows, sheets, screen: state.screen, undecided: state.undecided };
}

export function withScreen(state: State, change: Partial<Screen>): State {
  const { next, nextCursor, repaints, mayRepaint, shown, cursor, strays, redrawing, pairs, defaultColours } =
    state.screen;
  const copy: Screen = {
    next,
    nextCursor,
    repaints,
    mayRepaint,
    shown,
    cursor,
    strays,
    redrawing,
    pairs,
    defaultColours,
  };
  const screen = Object.assign(copy, change);
  return { windows: state.windows, sheets: state.sheets, screen, undecided: state.undecided };
}

export function undecided(state: State, why: string): State {
  return { windows: state.windows, sheets: state.sheets, screen: state.screen, undecided: state.undecided ?? why };
}

/** A position that lies outside what it is a position in. A program can give one, and a case cannot. */
export class OutOfRange extends RangeError {}
