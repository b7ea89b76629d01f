import { leavesLine } from '../../oracle/blanks/add.js';
import type { Call } from '../../oracle/call.js';
import { isText, textAndStyleOf } from '../../oracle/call.js';
import type { Cell, Style } from '../../oracle/cell.js';
import {
  attributeNames,
  BLANK,
  cellsOfText,
  characters,
  hasMarks,
  isAscii,
  isControl,
  isDoubleWidth,
  isPlain,
  PLAIN,
  sameCell,
  textOf,
} from '../../oracle/cell.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { isOutside } from '../../oracle/clauses/use.js';
import { isInside } from '../../oracle/given.js';
import type { LastingOption } from '../../oracle/options.js';
import { takesWindow } from '../../oracle/routines.js';
import type { Window } from '../../oracle/state.js';
import { ancestorsOf, isPad, windowOf } from '../../oracle/state.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf } from '../judging/failure.js';
import type { Moment } from './moment.js';

export interface Condition {
  /** Starts a sentence about the call. Empty if the call's name says it. */
  readonly says: string;
  /** The same with the example's own values, where those may be all that shows it. */
  readonly saysOf?: (moment: Moment) => string;
  readonly holds: (moment: Moment) => boolean;
  /** The clauses that are about it, so that an id need not name it too. */
  readonly impliedBy: readonly ClauseId[];
  /** The earlier call that it consists of. */
  readonly call?: string;
}

function when(says: string, holds: Condition['holds'], ...impliedBy: ClauseId[]): Condition {
  return { says, holds, impliedBy };
}

function naming(condition: Condition, saysOf: (window: Window, moment: Moment) => string): Condition {
  return { ...condition, saysOf: (moment) => (moment.window ? saysOf(moment.window, moment) : condition.says) };
}

function styleOf({ attrs, pair }: Style): string {
  return [
    ...attributeNames(attrs).map((name) => `A_${name.toUpperCase()}`),
    ...(pair ? [`COLOR_PAIR(${pair})`] : []),
  ].join(' | ');
}

function ofWindow(
  says: string,
  holds: (window: Window, moment: Moment) => boolean,
  ...impliedBy: ClauseId[]
): Condition {
  return when(says, (moment) => moment.window !== undefined && holds(moment.window, moment), ...impliedBy);
}

function given(says: string, holds: (text: string, style: Style) => boolean, ...impliedBy: ClauseId[]): Condition {
  return when(says, ({ call }) => holdsOfText(call, holds), ...impliedBy);
}

function holdsOfText(call: Call, holds: (text: string, style: Style) => boolean): boolean {
  const text = textAndStyleOf(call);
  return text !== undefined && holds(...text);
}

function under(option: LastingOption, ...impliedBy: ClauseId[]): Condition {
  return ofWindow(`under ${option}`, ({ options }) => options[option] === true, ...impliedBy);
}

function earlier({ scenario, index }: Moment): readonly Call[] {
  return scenario.calls.slice(0, Math.max(0, index));
}

function textBefore(moment: Moment): string {
  return earlier(moment)
    .map((call) => (call[0] === 'wbkgdset' ? '' : (textAndStyleOf(call)?.[0] ?? '')))
    .join('');
}

/** Shrinking has tried each plainer kind of character, so the kind that is left is needed. */
function kindOf(text: string): string {
  const isTwoColumn = characters(text).some(isDoubleWidth);
  if (hasMarks(text)) return `a ${isTwoColumn ? 'two-column ' : ''}character with a combining mark`;
  return isTwoColumn ? 'a two-column character' : 'a character that is not ASCII';
}

function kindGiven(_: Window, { call }: Moment): string {
  return `given ${kindOf(textAndStyleOf(call)?.[0] ?? '')}`;
}

function hugeIn(call: Call): number[] {
  return textAndStyleOf(call)
    ? []
    : call.flatMap((part) => (typeof part === 'number' && Math.abs(part) > 32767 ? [part] : []));
}

function after(says: string, name: string): Condition {
  const holds = (window: Window, moment: Moment): boolean =>
    earlier(moment).some((call) => call[0] === name && call[1] === window.name);
  return { ...ofWindow(says, holds), call: name };
}

function over(says: string, holds: (cell: Cell) => boolean, ...impliedBy: ClauseId[]): Condition {
  return ofWindow(
    says,
    (window, { before }) => before.sheets[window.sheet]?.some((line) => line.some(holds)) === true,
    ...impliedBy,
  );
}

/** Whether the call adds text that reaches the end of the cursor's line. */
function endsLine(window: Window, { call, use }: Moment): boolean {
  if (isText(call)) return call[2].includes('\n') || window.x + cellsOfText(call[2]).length >= window.cols;
  return use?.action === 'addch' && !isOutside(use) && leavesLine(window, use.given);
}

function leavesRegion(window: Window, moment: Moment): boolean {
  return window.y === window.scrollRegion[1] && endsLine(window, moment);
}

/** What may have to be so for a fault to show. A condition comes before those that are special cases of it. */
export const CONDITIONS = {
  function: when('as the function behind the macro', ({ call }) => call[0].startsWith('(')),
  stdscr: ofWindow('on stdscr', ({ name }) => name === 'stdscr'),
  'stdscr-form': when('', ({ use }) => use !== undefined && !takesWindow(use.call[0])),
  null: when('given a null window', ({ call }) => call[1] === null, 'null-window'),
  curscr: when('on curscr', ({ call }) => call[1] === 'curscr', 'curscr-repaints'),
  pad: ofWindow('in a pad', isPad, 'pad-repaints'),
  subwindow: ofWindow(
    'in a subwindow',
    ({ parent }) => parent !== undefined,
    'shared-cells',
    'syncok-marks',
    'erase-no-half',
  ),
  nested: ofWindow('in a subwindow of a subwindow', (window, { before }) => ancestorsOf(before, window).length > 1),
  offset: naming(
    ofWindow("where the window, or its parent, is not at the screen's 0,0", (window, { before }) =>
      (ancestorsOf(before, window)[0] ?? window).begin.some(Boolean),
    ),
    ({ parent }) => (parent ? "with its parent away from the screen's 0,0" : "in a window away from the screen's 0,0"),
  ),
  parent: ofWindow(
    'in a window that has a subwindow',
    ({ name }, { before }) => before.windows.some(({ parent }) => parent === name),
    'shared-cells',
    'resize-subwindows',
  ),
  moved: after('after mvwin', 'mvwin'),
  remapped: after('after mvderwin', 'mvderwin'),
  copied: after('in a window from dupwin', 'dupwin'),
  resized: after('after wresize', 'wresize'),
  redrawn: after('after redrawwin', 'redrawwin'),
  large: ofWindow('in a large window', ({ name, rows, cols }) => name !== 'stdscr' && (rows > 8 || cols > 12)),
  small: ofWindow(
    'in a window smaller than the screen',
    ({ rows, cols }, { before }) => rows * cols < windowOf(before, 'stdscr').rows * windowOf(before, 'stdscr').cols,
    'clear-repaints',
  ),
  background: naming(
    ofWindow(
      'with a background set',
      ({ background }) => !sameCell(background, BLANK),
      'blank-is-background',
      'addch-background',
      'insch-background',
    ),
    ({ background }) =>
      `with the background ${[`'${background.text}'`, styleOf(background)].filter(Boolean).join(' | ')}`,
  ),
  'after-wbkgd': after('after wbkgd', 'wbkgd'),
  'wide-background': ofWindow(
    'with a background character that is not ASCII',
    ({ background }) => !isAscii(background.text),
  ),
  combining: ofWindow('with a background character that has a combining mark', ({ background }) =>
    hasMarks(background.text),
  ),
  'zero-background': ofWindow('after wbkgdset with the character 0', ({ name }, moment) =>
    earlier(moment).some((call) => call[0] === 'wbkgdset' && call[1] === name && call[2] === ''),
  ),
  'extended-pair': ofWindow(
    'with a background in a colour pair above 32767',
    ({ background }) => background.pair > 32767,
  ),
  rendition: naming(
    ofWindow(
      'after wattrset has set an attribute or colour',
      ({ rendition }) => !isPlain(rendition),
      'addch-rendition',
      'insch-rendition',
    ),
    ({ rendition }) => `after wattrset with ${styleOf(rendition)}`,
  ),
  styled: naming(
    over('where cells have an attribute or colour', (cell) => !isPlain(cell)),
    (window, { before }) =>
      `where a cell has ${styleOf(before.sheets[window.sheet]?.flat().find((cell) => !isPlain(cell)) ?? PLAIN)}`,
  ),
  wide: naming(
    over(
      'where there is text that is not ASCII',
      ({ text }) => !isAscii(text),
      'wide-whole',
      'wide-half',
      'delch-wide',
      'insch-wide',
      'addch-wide',
      'erase-no-half',
    ),
    (window, { before }) => `where there is ${kindOf(textOf(before.sheets[window.sheet]?.flat() ?? []))}`,
  ),
  'was-wide': naming(
    when('where text that is not ASCII has been', (moment) => !isAscii(textBefore(moment))),
    (_, moment) => `where ${kindOf(textBefore(moment))} has been`,
  ),
  'lone-half': over('where an earlier clear has cut a two-column character in half', ({ lone }) => lone === true),
  region: ofWindow(
    'with a scroll region set',
    ({ name }, moment) => earlier(moment).some((call) => call[0] === 'wsetscrreg' && call[1] === name),
    'scroll-region',
    'insdelln-region',
  ),
  'off-region': naming(
    ofWindow(
      'with the cursor outside the scroll region',
      ({ y, scrollRegion: [top, bottom] }) => y < top || y > bottom,
    ),
    ({ y, scrollRegion: [top] }) => `with the cursor ${y < top ? 'above' : 'below'} the scroll region`,
  ),
  'cursor-outside': ofWindow(
    'with the cursor outside the new region',
    ({ y }, { call }) => call[0] === 'wsetscrreg' && (y < call[2] || y > call[3]),
  ),
  scrollok: ofWindow(
    'under scrollok',
    ({ scrollok }, { use }) => scrollok && !use?.action.startsWith('scr'),
    'addch-scrolls',
  ),
  immedok: under('immedok', 'immedok-draws', 'immedok-return'),
  syncok: under('syncok', 'syncok-marks'),
  leaveok: under('leaveok'),
  keypad: under('keypad'),
  nodelay: under('nodelay'),
  notimeout: under('notimeout'),
  idlok: under('idlok'),
  idcok: under('idcok'),
  clearok: ofWindow(
    'with clearok set',
    ({ clearok }, moment) =>
      (clearok === true || moment.before.screen.repaints.length > 0) &&
      earlier(moment).some(([name]) => /clear/.test(name)),
    'repaint-kept',
  ),
  wrapped: ofWindow(
    'after text has reached the last column',
    ({ wrap, x, cols }) => wrap !== 'none' || x === cols,
    'after-wrap',
    'about-to-wrap',
  ),
  'wrapped-last': ofWindow(
    'after text has wrapped onto the last line',
    ({ wrap, y, rows }) => wrap === 'done' && y === rows - 1,
    'after-wrap',
  ),
  corner: ofWindow('after text has filled the lower right cell', ({ wrap }) => wrap === 'pending', 'about-to-wrap'),
  'mv-form': when('', ({ use }) => use?.given.at !== undefined, 'mv-moves', 'mv-outside'),
  outside: ofWindow(
    'given a position outside the window',
    (window, { use, call }) => (use ? isOutside(use) : call[0] === 'wmove' && !isInside(window, [call[2], call[3]])),
    'mv-outside',
  ),
  newline: given('given a newline', (text) => text.includes('\n'), 'addch-newline'),
  tab: given('given a tab', (text) => text === '\t', 'addch-tab', 'addch-tab-wraps'),
  control: when(
    'given a control character',
    ({ call }) =>
      !/bkg|wattrset/.test(call[0]) && holdsOfText(call, (text) => isControl(text) && !/^[\n\t]/.test(text)),
  ),
  space: when(
    'given a space',
    ({ use }) => /addch|insch/.test(use?.action ?? '') && use?.given.character.text === ' ',
    'addch-styled-space',
  ),
  zero: when(
    'given the character 0',
    ({ call }) => /bkg/.test(call[0]) && holdsOfText(call, (text) => text === ''),
    'bkgd-zero',
  ),
  'wide-character': naming(
    given('given a character that is not ASCII', (text) => !isAscii(text)),
    kindGiven,
  ),
  'own-mark': naming(given('given a character with a combining mark', hasMarks), kindGiven),
  'own-rendition': naming(
    given('given an attribute or colour', (_, style) => !isPlain(style), 'addch-styled-space', 'bkgd-rendition'),
    (_, { call }) => `given ${styleOf(textAndStyleOf(call)?.[1] ?? PLAIN)}`,
  ),
  'line-end': ofWindow(
    'on reaching the end of a line',
    endsLine,
    'addch-newline',
    'addch-scrolls',
    'addch-no-scroll',
    'addch-stuck',
    'addch-wraps',
    'addch-tab-wraps',
  ),
  bottom: ofWindow(
    'on leaving the last line of the window or scroll region',
    leavesRegion,
    'addch-scrolls',
    'addch-no-scroll',
    'addch-stuck',
  ),
  'no-scrollok': naming(
    ofWindow(
      'without scrollok',
      (window, moment) =>
        !window.scrollok && (moment.use?.action.startsWith('scr') === true || leavesRegion(window, moment)),
      'scroll-needs-scrollok',
      'addch-no-scroll',
      'addch-stuck',
    ),
    (_, { call }) => (/scr/.test(call[0]) ? 'without scrollok' : 'at the end of the last line, without scrollok'),
  ),
  negative: when('given a negative count', ({ use }) => use !== undefined && use.given.count < 0),
  several: when('given a count of more than one line', ({ use }) => use !== undefined && Math.abs(use.given.count) > 1),
  excess: ofWindow(
    'given a count of more lines than there are from the cursor on',
    ({ rows, y }, { use }) => use?.action === 'insdelln' && Math.abs(use.given.count) > rows - y,
    'insdelln-count',
  ),
  'no-lines': when('given a count of 0', ({ use }) => use?.given.count === 0),
  'negative-place': when(
    'given a negative position',
    ({ call }) => /^(mvwin|mvderwin|wsetscrreg)$/.test(call[0]) && call.some((part) => Number(part) < 0),
  ),
  huge: naming(
    when('given a number above 32767', ({ call }) => hugeIn(call).length > 0),
    (_, { call }) => `given a number as large as ${hugeIn(call)[0]}`,
  ),
  'past-screen': ofWindow(
    "given a size that passes the screen's edge",
    (window, { use, before }) =>
      use?.action === 'resize' &&
      !isPad(window) &&
      !isInside(windowOf(before, 'stdscr'), [
        window.begin[0] + use.given.size[0] - 1,
        window.begin[1] + use.given.size[1] - 1,
      ]) &&
      Math.min(...use.given.size) > 0,
  ),
  'no-size': when(
    'given a size below 1',
    ({ use }) => use !== undefined && Math.min(...use.given.size) < 1,
    'resize-refuses',
  ),
  'zero-size': when('given a size of 0', ({ use }) => use?.given.size.includes(0) === true),
  'negative-size': when('given a negative size', ({ use }) => use !== undefined && Math.min(...use.given.size) < 0),
  'screen-end': ofWindow(
    "with the cursor on the screen's last line",
    (window, { before }) => !isPad(window) && window.begin[0] + window.y + 1 === windowOf(before, 'stdscr').rows,
  ),
  'last-line': ofWindow('with the cursor on the last line', ({ y, rows }) => y === rows - 1),
  'last-column': ofWindow('with the cursor in the last column', ({ x, cols }) => x === cols - 1),
  'one-line': ofWindow('in a window of one line', ({ rows }) => rows === 1),
  'one-column': ofWindow('in a window of one column', ({ cols }) => cols === 1),
  term: naming(
    when('on some terminals', ({ scenario }) => scenario.term !== undefined),
    (_, { scenario }) => `on the terminal ${scenario.term}`,
  ),
} as const satisfies Record<string, Condition>;

export type ConditionId = keyof typeof CONDITIONS;

const CONDITION_IDS = Object.keys(CONDITIONS) as ConditionId[];

const OF_PLACE: readonly ConditionId[] = ['last-line', 'last-column', 'one-line', 'one-column'];

/** A twin with another size or cursor may leave a wrong cell nowhere to show, so those are told only of what needs none. */
export function conditionsMet(moment: Moment, failure?: Failure): ConditionId[] {
  const met = CONDITION_IDS.filter((id) => CONDITIONS[id].holds(moment));
  if (!failure) return met;
  const needsRoom = !isFault(failure.outcome) && aspectOf(failure) !== 'return';
  const isRepaint = failure.differences.some(
    (one) => one.what === 'cleared' || (one.what === 'shown' && one.observed[0] === STRAY_MARK),
  );
  return met.filter((id) => !(needsRoom && OF_PLACE.includes(id)) && (id !== 'small' || isRepaint));
}
