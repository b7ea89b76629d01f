import { textAndStyleOf } from '../../../oracle/call.js';
import type { Cell } from '../../../oracle/cell.js';
import { BLANK, characters, hasMarks, isAscii, isDoubleWidth, isPlain, sameCell } from '../../../oracle/cell.js';
import type { ClauseId } from '../../../oracle/clauses/clauses.js';
import type { Use } from '../../../oracle/clauses/use.js';
import type { LastingOption } from '../../../oracle/options.js';
import { takesWindow } from '../../../oracle/routines.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import type { Window } from '../../../oracle/state.js';
import { ancestorsOf, isPad, sheetOf } from '../../../oracle/state.js';
import { EDIT_CONDITIONS } from './edit-conditions.js';

export interface Condition {
  /** Completes a sentence about a routine. Empty if the routine's name says it. */
  readonly says: string;
  readonly holds: (use: Use, scenario: Scenario) => boolean;
  /** The clauses that are about it, so that an id need not name it too. */
  readonly impliedBy?: readonly ClauseId[];
}

function ofWindow(says: string, holds: (window: Window, use: Use) => boolean, ...impliedBy: ClauseId[]): Condition {
  return { says, holds: (use) => use.window !== undefined && holds(use.window, use), impliedBy };
}

function under(option: LastingOption): Condition {
  return ofWindow(`under ${option}`, ({ options }) => options[option] === true);
}

/** One of these calls has been made on the window before the routine. */
function after(says: string, ...names: string[]): Condition {
  const holds: Condition['holds'] = ({ call, window }, { calls }) =>
    calls
      .slice(0, calls.lastIndexOf(call))
      .some((earlier) => names.includes(earlier[0]) && earlier[1] === window?.name);
  return { says, holds };
}

function holdsCell(condition: (cell: Cell) => boolean): (window: Window, use: Use) => boolean {
  return (window, { before }) => sheetOf(before, window).some((line) => line.some(condition));
}

function hasDoubleWidth(text: string): boolean {
  return !isAscii(text) && characters(text).some(isDoubleWidth);
}

const LARGEST_SMALL: Size = [8, 12];

/** What may have to be so for a fault to show. A cause has those that its smallest example still meets. */
export const CONDITIONS = {
  function: { says: 'as the function behind the macro', holds: ({ call }) => call[0].startsWith('(') },
  'stdscr-form': { says: '', holds: ({ call }) => !takesWindow(call[0]) },
  stdscr: { says: 'on stdscr', holds: ({ window }) => window?.name === 'stdscr' },
  null: { says: 'with a null window', holds: ({ call }) => call[1] === null, impliedBy: ['null-window'] },
  curscr: { says: 'on curscr', holds: ({ call }) => call[1] === 'curscr', impliedBy: ['curscr-repaints'] },
  pad: ofWindow('in a pad', isPad, 'pad-repaints'),
  subwindow: ofWindow(
    'in a subwindow',
    ({ parent }) => parent !== undefined,
    'shared-cells',
    'syncok-marks',
    'erase-no-half',
  ),
  nested: ofWindow('whose parent is one too', (window, { before }) => ancestorsOf(before, window).length > 1),
  offset: ofWindow('away from the origin', (window, { before }) =>
    (ancestorsOf(before, window)[0] ?? window).begin.some(Boolean),
  ),
  moved: after('after mvwin', 'mvwin'),
  remapped: after('after mvderwin', 'mvderwin'),
  copied: after('in a window from dupwin', 'dupwin'),
  resized: after('after wresize', 'wresize'),
  'after-wbkgd': after('after wbkgd', 'wbkgd'),
  redrawn: after('after redrawwin', 'redrawwin'),
  large: ofWindow(
    'in a large window',
    ({ name, rows, cols }) => name !== 'stdscr' && (rows > LARGEST_SMALL[0] || cols > LARGEST_SMALL[1]),
  ),
  background: ofWindow(
    'with a background',
    ({ background }) => !sameCell(background, BLANK),
    'blank-is-background',
    'addch-background',
    'insch-background',
  ),
  'wide-background': ofWindow('whose character is not ASCII', ({ background }) => !isAscii(background.text)),
  combining: ofWindow('whose character has a combining mark', ({ background }) => hasMarks(background.text)),
  'zero-background': {
    says: 'after wbkgdset with the character 0',
    holds: ({ window }, { calls }) =>
      calls.some((call) => call[0] === 'wbkgdset' && call[1] === window?.name && call[2] === ''),
  },
  'extended-pair': ofWindow('in a colour pair above 32767', ({ background }) => background.pair > 32767),
  rendition: ofWindow(
    'with a current rendition set',
    ({ rendition }) => !isPlain(rendition),
    'addch-rendition',
    'insch-rendition',
  ),
  styled: ofWindow(
    'over styled cells',
    holdsCell((cell) => !isPlain(cell)),
  ),
  wide: ofWindow(
    'over text that is not ASCII',
    holdsCell(({ text }) => !isAscii(text)),
    'wide-whole',
    'wide-half',
    'delch-wide',
    'insch-wide',
    'addch-wide',
    'erase-no-half',
  ),
  'lone-half': ofWindow(
    'beside a right half whose left half has been cleared',
    holdsCell(({ lone }) => lone === true),
  ),
  'was-wide': {
    says: 'where a two-column character has been',
    holds: (use, { calls }) =>
      use.window !== undefined &&
      !holdsCell(({ text, lone }) => lone === true || !isAscii(text))(use.window, use) &&
      calls.slice(0, calls.lastIndexOf(use.call)).some((call) => hasDoubleWidth(textAndStyleOf(call)?.[0] ?? '')),
  },
  region: ofWindow(
    'with a scroll region set',
    ({ scrollRegion: [top, bottom], rows }) => top > 0 || bottom < rows - 1,
    'scroll-region',
    'insdelln-region',
  ),
  scrollok: ofWindow(
    'under scrollok',
    ({ scrollok }, { action }) => scrollok && !action.startsWith('scr'),
    'addch-scrolls',
  ),
  immedok: ofWindow('under immedok', ({ immedok }) => immedok, 'immedok-draws', 'immedok-return'),
  syncok: ofWindow('under syncok', ({ syncok }) => syncok, 'syncok-marks'),
  leaveok: under('leaveok'),
  keypad: under('keypad'),
  nodelay: under('nodelay'),
  notimeout: under('notimeout'),
  idlok: under('idlok'),
  idcok: under('idcok'),
  clearok: ofWindow('while a repaint is pending', ({ clearok }) => clearok === true, 'repaint-kept'),
  wrapped: ofWindow(
    'after text has reached the last column',
    ({ wrap, x, cols }) => wrap !== 'none' || x === cols,
    'after-wrap',
    'about-to-wrap',
  ),
  ...EDIT_CONDITIONS,
  corner: ofWindow('in the lower right cell', ({ wrap }) => wrap === 'pending', 'about-to-wrap'),
  term: { says: 'on some terminals', holds: (_, { term }) => term !== undefined },
} as const satisfies Record<string, Condition>;

export type ConditionId = keyof typeof CONDITIONS;

const CONDITION_IDS = Object.keys(CONDITIONS) as ConditionId[];

export function conditionNamed(id: ConditionId): Condition {
  return CONDITIONS[id];
}

export function conditionsMet(use: Use, scenario: Scenario): ConditionId[] {
  return CONDITION_IDS.filter((id) => conditionNamed(id).holds(use, scenario));
}
