import type { Call, Option } from '../../../oracle/call.js';
import { BYSTANDING_OPTIONS } from '../../../oracle/options.js';
import { routineCall } from '../../../oracle/routines.js';
import type { State } from '../../../oracle/state.js';
import { isPad, type Window, windowOf } from '../../../oracle/state.js';
import type { Ingredients, Mode } from './ingredients.js';
import { below, pick, SCALE } from './recipe.js';

export interface Context {
  readonly state: State;
  readonly window: Window;
  readonly mode: Mode;
  readonly ingredients: Ingredients;
}

/** Makes some calls from two fractions. Those that the adapter lacks, or that nothing decides, are dropped later. */
export type Move = (context: Context, a: number, b: number) => Call[];

const TEXT = 'ABCDEFGHIJKLMNOP';

const moveCursor: Move = ({ window }, a, b) => [['wmove', window.name, below(a, window.rows), below(b, window.cols)]];

const write: Move = ({ window, ingredients }, a, b) => {
  const text = TEXT.slice(0, 1 + below(a, 6));
  const extra = pick(b, ['', '', '', '', '\n', ...(ingredients.capabilities.hello.wide ? ['漢', 'e\u0301'] : [])]);
  return [['waddstr', window.name, text + extra]];
};

const writeLineEnd: Move = ({ window }, a, b) => [
  ['wmove', window.name, below(a, window.rows), window.cols - 1],
  ['waddstr', window.name, TEXT.slice(0, pick(b, [1, 1, 2]))],
];

/** Leaves a changed span on the cursor's line or the next, and the cursor where it was. */
const writeNearby: Move = ({ window: { name, y, x, rows, cols } }, a, b) => [
  ['wmove', name, Math.min(y + pick(a, [0, 0, 1]), rows - 1), below(b, cols)],
  ['waddstr', name, 'Z'],
  ['wmove', name, y, Math.min(x, cols - 1)],
];

const setRendition: Move = ({ window, mode }, a) => {
  const { attrs, pair } = pick(a, mode.styles);
  return [['wattrset', window.name, attrs, pair]];
};

const setBackground: Move = ({ window, mode }, a, b) => {
  const [character, { attrs, pair }] = pick(a, mode.backgrounds);
  return [['wbkgdset', window.name, below(b, 5) === 4 && character !== 'q' ? '' : character, attrs, pair]];
};

const setRegion: Move = ({ window }, a, b) => {
  const top = below(a, window.rows - 1);
  return window.rows < 2 ? [] : [['wsetscrreg', window.name, top, top + 1 + below(b, window.rows - top - 1)]];
};

const option =
  (name: Option): Move =>
  ({ window }, a) => [[name, window.name, a < SCALE * 0.85 ? 1 : 0]];

const bystandingOption: Move = ({ window }, a, b) => [
  [pick(b, BYSTANDING_OPTIONS), window.name, a < SCALE * 0.7 ? 1 : 0],
];

/** mvderwin for a subwindow, and mvwin for any other. */
const relocate: Move = ({ state, window, mode, ingredients }, a, b) => {
  const parent = window.parent === undefined ? undefined : windowOf(state, window.parent);
  const [rows, cols] = parent ? [parent.rows, parent.cols] : (mode.screen ?? ingredients.usualScreen);
  if (isPad(window) || window.name === 'stdscr' || window.rows > rows || window.cols > cols) return [];
  const at = [below(a, rows - window.rows + 1), below(b, cols - window.cols + 1)] as const;
  return [
    [parent ? 'mvderwin' : 'mvwin', window.name, ...at],
    ['touchwin', window.name],
  ];
};

const redraw: Move = ({ window }) => [['redrawwin', window.name]];
const untouch: Move = ({ window }) => [['untouchwin', window.name]];
const touch: Move = ({ window }) => [['touchwin', window.name]];

export const routine: Move = ({ window, ingredients }, a, b) => {
  const forms = window.name === 'stdscr' ? ingredients.capabilities.forms : ingredients.windowForms;
  return forms.length === 0
    ? []
    : [routineCall(pick(a, forms), ingredients.nullWindows && b >= SCALE - 20 ? null : window.name)];
};

/** With `b` in its last fifth, the terminal waits for a doupdate. */
export const refresh: Move = ({ window, mode }, a, b) => {
  const atOnce = below(b, 5) < 4;
  if (!isPad(window)) return [[atOnce ? 'wrefresh' : 'wnoutrefresh', window.name]];
  const [screenRows, screenCols] = mode.screen ?? [1, 1];
  const [rows, cols] = [Math.min(window.rows, screenRows), Math.min(window.cols, screenCols)];
  const [top, left] = [below(a, screenRows - rows + 1), below(a, screenCols - cols + 1)];
  const [padY, padX] = [below(a, window.rows - rows + 1), below(a, window.cols - cols + 1)];
  return [[atOnce ? 'prefresh' : 'pnoutrefresh', window.name, padY, padX, top, left, top + rows - 1, left + cols - 1]];
};

const update: Move = () => [['doupdate']];
const stray: Move = ({ mode }, a, b) => [
  ['stray', below(a, (mode.screen?.[0] ?? 2) - 1), below(b, (mode.screen?.[1] ?? 2) - 1)],
];
const onCurscr: Move = (_, a) => [a < SCALE / 2 ? ['wclear', 'curscr'] : ['clearok', 'curscr', 1]];

const IN_WINDOWS: readonly Move[] = [
  ...[moveCursor, moveCursor, moveCursor, routine, routine, write, write, writeLineEnd, writeLineEnd],
  ...[
    setBackground,
    setBackground,
    setRendition,
    untouch,
    untouch,
    setRegion,
    option('scrollok'),
    option('syncok'),
    option('clearok'),
    bystandingOption,
    bystandingOption,
    relocate,
  ],
];
const ON_SCREEN: readonly Move[] = [...IN_WINDOWS, touch, refresh, option('immedok')];
const ON_TERMINAL: readonly Move[] = [
  ...ON_SCREEN,
  refresh,
  refresh,
  refresh,
  update,
  stray,
  stray,
  stray,
  stray,
  stray,
  onCurscr,
  redraw,
  ...[writeNearby, writeNearby, writeNearby, writeNearby, writeNearby],
];

/** Refreshes need a known screen. A move stands here as often as it should come up. */
export function movesFor({ screen, terminal }: Mode): readonly Move[] {
  return terminal ? ON_TERMINAL : screen ? ON_SCREEN : IN_WINDOWS;
}
