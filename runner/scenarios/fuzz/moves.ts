import type { Call } from '../../../oracle/call.js';
import { BLANK, sameCell } from '../../../oracle/cell.js';
import { BYSTANDING_OPTIONS } from '../../../oracle/options.js';
import { routineCall } from '../../../oracle/routines.js';
import type { State } from '../../../oracle/state.js';
import { ancestorsOf, isPad, type Window, windowOf } from '../../../oracle/state.js';
import type { Dice } from './dice.js';
import type { Ingredients, Mode } from './ingredients.js';
import type { CallFeature } from './recipe.js';

export interface Context {
  readonly state: State;
  readonly window: Window;
  readonly mode: Mode;
  readonly ingredients: Ingredients;
  readonly dice: Dice;
}

/** Makes some calls. Those that the adapter lacks, or that nothing decides, are dropped later. */
export type Move = (context: Context) => Call[];

const TEXT = 'ABCDEFGHIJKLMNOP';

const moveCursor: Move = ({ window, dice }) => [
  ['wmove', window.name, dice.along(window.rows), dice.along(window.cols)],
];

const write: Move = ({ window, ingredients, dice }) => {
  const extra = dice.pick(['', '', '', '\n', ...(ingredients.capabilities.hello.wide ? ['漢', 'e\u0301'] : [])]);
  return [['waddstr', window.name, TEXT.slice(0, 1 + dice.below(4)) + extra]];
};

const writeLineEnd: Move = ({ window, dice }) => [
  ['wmove', window.name, dice.along(window.rows), window.cols - 1],
  ['waddstr', window.name, dice.oneIn(5) ? 'AB' : 'A'],
];

/** Leaves a changed span on the cursor's line or one near it, and the cursor where it was. */
const writeNearby: Move = ({ window: { name, y, x, rows, cols }, dice }) => [
  [
    'wmove',
    name,
    Math.min(y + dice.pick([0, 0, 1, 2]), rows - 1),
    dice.oneIn(3) ? Math.min(x + 1, cols - 1) : dice.below(cols),
  ],
  ['waddstr', name, 'Z'],
  ['wmove', name, y, Math.min(x, cols - 1)],
];

const setRendition: Move = ({ window, mode, dice }) => {
  const { attrs, pair } = dice.pick(mode.styles);
  return [['wattrset', window.name, attrs, pair]];
};

const setBackground: Move = ({ window, mode, dice }) => {
  const [character, { attrs, pair }] = dice.pick(mode.backgrounds);
  return [['wbkgdset', window.name, dice.oneIn(3) && character !== 'q' ? '' : character, attrs, pair]];
};

const setRegion: Move = ({ window: { name, rows }, dice }) => {
  const top = dice.below(rows - 1);
  const region: Call[] = rows < 2 ? [] : [['wsetscrreg', name, top, top + 1 + dice.below(rows - top - 1)]];
  return dice.oneIn(4) ? region : [...region, ['scrollok', name, 1]];
};

/** Only scrolling shows where the scroll region is. */
const leaveRegion: Move = ({ window: { name, scrollRegion, cols } }) => [
  ['wmove', name, scrollRegion[1], cols - 1],
  ['waddstr', name, 'A'],
];

/** The window and its ancestors, so that new marks show in them. */
const untouch: Move = ({ state, window }) =>
  [window, ...ancestorsOf(state, window)].map(({ name }) => ['untouchwin', name]);

const setOptions: Move = ({ window, dice }) =>
  BYSTANDING_OPTIONS.filter(() => dice.oneIn(2)).map((option) => [option, window.name, dice.oneIn(3) ? 0 : 1]);

/** mvderwin for a subwindow, and mvwin for any other. */
const relocate: Move = ({ state, window, mode, ingredients, dice }) => {
  const parent = window.parent === undefined ? undefined : windowOf(state, window.parent);
  const [rows, cols] = parent ? [parent.rows, parent.cols] : (mode.screen ?? ingredients.usualScreen);
  if (isPad(window) || window.name === 'stdscr' || window.rows > rows || window.cols > cols) return [];
  const at = [dice.along(rows - window.rows + 1), dice.along(cols - window.cols + 1)] as const;
  // Libraries differ in what mvderwin makes of a background, so there is none for the moment.
  const styled = (parent ? [parent, window] : []).filter(({ background }) => !sameCell(background, BLANK));
  return [
    ...styled.map(({ name }): Call => ['wbkgdset', name, ' ', 0, 0]),
    [parent ? 'mvderwin' : 'mvwin', window.name, ...at],
    ['touchwin', window.name],
    ...styled.map(({ name, background: { text, attrs, pair } }): Call => ['wbkgdset', name, text, attrs, pair]),
  ];
};

export const routine: Move = ({ window, ingredients, dice }) => {
  const forms = window.name === 'stdscr' ? ingredients.capabilities.forms : ingredients.windowForms;
  return forms.length === 0 ? [] : [routineCall(dice.pick(forms), window.name)];
};

const routineOnNull: Move = ({ ingredients: { nullWindows, windowForms }, dice }) =>
  nullWindows && windowForms.length > 0 ? [routineCall(dice.pick(windowForms), null)] : [];

/** Unless it is drawn `atOnce`, the terminal waits for a doupdate. */
export function refresh({ window, mode, dice }: Context, atOnce = true): Call[] {
  if (!isPad(window)) return [[atOnce ? 'wrefresh' : 'wnoutrefresh', window.name]];
  const [screenRows, screenCols] = mode.screen ?? [1, 1];
  const [rows, cols] = [Math.min(window.rows, screenRows), Math.min(window.cols, screenCols)];
  const [top, left] = [dice.below(screenRows - rows + 1), dice.below(screenCols - cols + 1)];
  const [padY, padX] = [dice.below(window.rows - rows + 1), dice.below(window.cols - cols + 1)];
  return [[atOnce ? 'prefresh' : 'pnoutrefresh', window.name, padY, padX, top, left, top + rows - 1, left + cols - 1]];
}

export const stray: Move = ({ mode, dice }) => [
  ['stray', dice.below((mode.screen?.[0] ?? 2) - 1), dice.below((mode.screen?.[1] ?? 2) - 1)],
];

interface Moves {
  readonly before?: Move;
  /** What would show the feature's hidden state, once the routine has been called. */
  readonly after?: Move;
  /** Refreshes need a known screen. */
  readonly needs?: 'screen' | 'terminal';
}

const either =
  (...moves: Move[]): Move =>
  (context) =>
    context.dice.pick(moves)(context);
const both =
  (...moves: Move[]): Move =>
  (context) =>
    moves.flatMap((move) => move(context));
const calling =
  (name: 'touchwin' | 'redrawwin'): Move =>
  ({ window }) =>
    name === 'redrawwin' && isPad(window) ? [] : [[name, window.name]];
const turningOn =
  (name: 'syncok' | 'immedok' | 'clearok'): Move =>
  ({ window, dice }) => [[name, window.name, dice.oneIn(12) ? 0 : 1]];
const nothing: Move = () => [];

export const MOVES: Readonly<Record<CallFeature, Moves>> = {
  write: { before: both(moveCursor, write), after: either(write, moveCursor, leaveRegion) },
  wrap: { before: writeLineEnd, after: either(nothing, nothing, routine) },
  rendition: { before: setRendition, after: either(nothing, write) },
  background: { before: setBackground, after: either(nothing, setBackground) },
  region: { before: setRegion, after: either(nothing, leaveRegion) },
  untouch: { before: untouch },
  syncok: { before: both(turningOn('syncok'), either(untouch, untouch, nothing)) },
  immedok: { before: turningOn('immedok'), needs: 'screen' },
  clearok: { before: turningOn('clearok') },
  option: { before: setOptions },
  relocate: { before: relocate },
  earlier: { before: both(routine, either(nothing, moveCursor, write)) },
  later: { after: both(either(nothing, moveCursor), routine) },
  null: { after: either(routineOnNull, nothing) },
  curscr: {
    before: ({ dice }) => [dice.oneIn(2) ? ['wclear', 'curscr'] : ['clearok', 'curscr', 1]],
    needs: 'terminal',
  },
  redraw: {
    before: either(calling('redrawwin'), calling('touchwin'), refresh, (context) => refresh(context, false)),
    needs: 'screen',
  },
  nearby: { before: writeNearby },
};
