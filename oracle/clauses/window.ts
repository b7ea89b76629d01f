import { isPlain } from '../cell.js';
import { PROFILE_NAMES as ALL } from '../profiles.js';
import type { Action } from '../routine.js';
import { ACTIONS, takesWindow } from '../routines.js';
import type { Clause, Symptom } from './clause.js';
import { ALL_CLEAR, acting, follows, is, NCURSES_CLEAR, stated } from './clause.js';
import { hasWrapped, isAboutToWrap } from './use.js';

const OF_RANGE: readonly Symptom[] = ['crash', 'missed', 'misplaced', 'wrong-window'];
const OF_RETURN_OR_CELLS: readonly Symptom[] = [
  'refusal',
  'return',
  'missed',
  'wrong-blank',
  'blank-missed',
  'spill',
  'lasting',
];

function blanking(action: Action): Required<Pick<Clause, 'exercisedBy' | 'brokenBy'>> {
  return {
    exercisedBy: acting((use) => use.action === action),
    brokenBy: (symptom, use) => use.action === action && OF_RANGE.includes(symptom),
  };
}

/** What the clear routines return, and do to a window. */
export const WINDOW_CLAUSES = {
  'erase-blanks': {
    statement: 'erase blanks every cell of the window. No manual excepts those outside a scroll region.',
    source: stated(ALL_CLEAR),
    profiles: ALL,
    ...blanking('erase'),
  },
  'clear-blanks': {
    statement: 'clear blanks every cell of the window, as erase does.',
    source: stated(ALL_CLEAR),
    profiles: ALL,
    ...blanking('clear'),
  },
  'clrtoeol-blanks': {
    statement: 'clrtoeol blanks the cell under the cursor and the rest of that line.',
    source: stated(ALL_CLEAR),
    profiles: ALL,
    ...blanking('clrtoeol'),
  },
  'clrtobot-blanks': {
    statement: 'clrtobot blanks the cell under the cursor, the rest of that line, and each line below it whole.',
    source: stated(ALL_CLEAR),
    profiles: ALL,
    ...blanking('clrtobot'),
  },
  'blank-is-background': {
    statement: "A blank has the background's character and rendition, not the current rendition or the old cell's.",
    source: stated(
      `${NCURSES_CLEAR} and System V's curs_bkgd(3curses). X/Open's clear pages are silent, and it follows from the Interface Overview, where the background takes the place of what is removed`,
    ),
    profiles: ALL,
    exercisedBy: acting(
      (_, { background, rendition }) => background.text !== ' ' || !isPlain(background) || !isPlain(rendition),
    ),
    brokenBy: is('wrong-blank', 'blank-missed'),
  },
  'stdscr-forms': {
    statement: 'The forms that take no window, such as erase and delch, act on stdscr.',
    source: stated("each family's overview of curses, and X/Open's clear"),
    profiles: ALL,
    exercisedBy: acting(({ call }) => !takesWindow(call[0])),
    brokenBy: (symptom, { call }) => symptom === 'wrong-window' && !takesWindow(call[0]),
  },
  signatures: {
    statement: 'Each routine returns an int, and takes the arguments of its synopsis.',
    source: stated(ALL_CLEAR),
    profiles: ALL,
  },
  'macro-function': {
    statement:
      'A routine that is a macro behaves as the function does: one expression that evaluates its window once. An mv form may evaluate it twice.',
    source: stated(
      "X/Open's Use and Implementation of Curses Interfaces. It follows from the other manuals' synopses. The exception for mv forms is ours, as nearly every library needs it",
    ),
    profiles: ALL,
    exercisedBy: acting(({ call }) => call[0].startsWith('(')),
  },
  'returns-ok': {
    statement: 'A routine that succeeds returns OK.',
    source: stated(
      `${ALL_CLEAR}, and on the other routines' pages. Of those but bkgd, System V promises only a value other than ERR`,
    ),
    profiles: ALL,
    exercisedBy: acting((_, window, visible) => visible.returns && !window.immedok),
    brokenBy: is('refusal', 'return'),
  },
  'immedok-return': {
    statement: 'Under immedok success is still OK; only System V may return a non-negative count instead.',
    source: stated(ALL_CLEAR),
    profiles: ALL,
    exercisedBy: acting((_, window, visible) => visible.returns && window.immedok),
    brokenBy: (symptom, { window }) => (symptom === 'refusal' || symptom === 'return') && window?.immedok === true,
  },
  'null-window': {
    statement: 'A null window gives ERR and changes nothing.',
    source: stated(NCURSES_CLEAR),
    profiles: ['ncurses'],
    exercisedBy: ({ call }) => call[1] === null,
    brokenBy: (_, { call }) => call[1] === null,
  },
  'about-to-wrap': {
    statement: 'When the lower right cell has just been written, wclrtoeol gives ERR and changes nothing.',
    source: stated(`${NCURSES_CLEAR}, from 6.3`),
    profiles: ['ncurses'],
    weaker: 'clrtoeol-blanks',
    exercisedBy: isAboutToWrap,
    brokenBy: (symptom, use) => isAboutToWrap(use) && OF_RETURN_OR_CELLS.includes(symptom),
  },
  'after-wrap': {
    statement: 'Once the cursor has wrapped to a new line, clrtoeol clears that line like any other.',
    source: follows('clrtoeol-blanks: no manual excepts a cursor that has wrapped already'),
    profiles: ALL,
    exercisedBy: hasWrapped,
    brokenBy: (symptom, use) => hasWrapped(use) && (symptom === 'refusal' || symptom === 'missed'),
  },
  'cursor-home': {
    statement: 'erase and clear move the cursor to 0,0.',
    source: stated(`${NCURSES_CLEAR}, for ncurses and for Solaris. X/Open's clear says nothing of the cursor`),
    profiles: ['ncurses', 'svr4'],
    weaker: 'nothing-else',
    exercisedBy: acting(({ action }) => ACTIONS[action].homes === true),
    brokenBy: (symptom, { action }) => symptom === 'cursor' && ACTIONS[action].homes === true,
  },
  'cursor-stays': {
    statement: 'clrtoeol and clrtobot leave the cursor where it is.',
    source: stated(
      "X/Open's clrtoeol and clrtobot. It follows in the other manuals, which give these routines no move",
    ),
    profiles: ALL,
    exercisedBy: acting(({ action }) => action.startsWith('clrto')),
    brokenBy: (symptom, { action }) => symptom === 'cursor' && action.startsWith('clrto'),
  },
  'nothing-else': {
    statement:
      'Nothing else changes: other cells, other windows and their cursors, background, rendition, options. More lines may be marked as changed than need be.',
    source: follows('a routine doing only what its manual says'),
    profiles: ALL,
    exercisedBy: acting(() => true),
  },
  'shared-cells': {
    statement: "A subwindow's cells are its parent's, so a change in one shows in the other.",
    source: stated('curs_window(3x) and curs_window(3curses), and for X/Open in newpad and mvderwin'),
    profiles: ALL,
    exercisedBy: acting((_, window) => window.parent !== undefined),
    brokenBy: is('unshared'),
  },
} as const satisfies Record<string, Clause>;
