import { leavesLine, leavesRegion } from '../../../oracle/blanks/add.js';
import { isAscii, isPlain } from '../../../oracle/cell.js';
import type { ClauseId } from '../../../oracle/clauses/clauses.js';
import { isClearRoutine, isOutside, type Use } from '../../../oracle/clauses/use.js';
import { ACTIONS } from '../../../oracle/routines.js';
import type { Window } from '../../../oracle/state.js';
import type { Condition } from './conditions.js';

function ofEdit(says: string, holds: (use: Use, window: Window) => boolean, ...impliedBy: ClauseId[]): Condition {
  return {
    says,
    impliedBy,
    holds: (use) => use.window !== undefined && !isClearRoutine(use) && holds(use, use.window),
  };
}

const isGiven =
  (text: string) =>
  ({ action, given }: Use): boolean =>
    ACTIONS[action].takes?.startsWith('c') === true &&
    ACTIONS[action].takes !== 'count' &&
    given.character.text === text;
const adding =
  (holds: typeof leavesLine) =>
  (use: Use, window: Window): boolean =>
    use.action === 'addch' && !isOutside(use) && holds(window, use.given);

/** The conditions on what a routine of the suite `blanks` is given, and on where that takes it. */
export const EDIT_CONDITIONS = {
  'mv-form': ofEdit('', ({ given }) => given.at !== undefined, 'mv-moves', 'mv-outside'),
  outside: ofEdit('given a position outside the window', isOutside, 'mv-outside'),
  newline: ofEdit('given a newline', isGiven('\n'), 'addch-newline'),
  tab: ofEdit('given a tab', isGiven('\t'), 'addch-tab', 'addch-tab-wraps'),
  space: ofEdit('given a space', (use) => !use.action.startsWith('bkg') && isGiven(' ')(use), 'addch-styled-space'),
  zero: ofEdit('given character 0', isGiven(''), 'bkgd-zero'),
  'wide-character': ofEdit('given a character that is not ASCII', ({ given }) => !isAscii(given.character.text)),
  'own-rendition': ofEdit(
    'given a rendition',
    ({ given }) => !isPlain(given.character),
    'addch-styled-space',
    'bkgd-rendition',
  ),
  'line-end': ofEdit(
    'on leaving a line',
    adding(leavesLine),
    'addch-newline',
    'addch-scrolls',
    'addch-no-scroll',
    'addch-stuck',
    'addch-wraps',
    'addch-tab-wraps',
  ),
  bottom: ofEdit(
    'on leaving the last line of the scroll region',
    adding(leavesRegion),
    'addch-scrolls',
    'addch-no-scroll',
    'addch-stuck',
  ),
  'no-scrollok': ofEdit(
    'without scrollok',
    ({ action }, { scrollok }) => action.startsWith('scr') && !scrollok,
    'scroll-needs-scrollok',
  ),
  negative: ofEdit('for a negative count', ({ given }) => given.count < 0),
  several: ofEdit('by more than one line', ({ given }) => Math.abs(given.count) > 1),
  'no-lines': ofEdit('for a count of 0', ({ given }) => given.count === 0),
  'no-size': ofEdit('for a size below 1', ({ given }) => Math.min(...given.size) < 1, 'resize-refuses'),
  parent: ofEdit(
    'in a window that has a subwindow',
    ({ before }, { name }) => before.windows.some(({ parent }) => parent === name),
    'shared-cells',
    'resize-subwindows',
  ),
} as const satisfies Record<string, Condition>;
