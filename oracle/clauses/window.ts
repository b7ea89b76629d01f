import { isPlain } from '../cell.js';
import { PROFILE_NAMES as ALL } from '../profiles.js';
import type { Action } from '../routines.js';
import { ACTIONS, takesWindow } from '../routines.js';
import type { Clause, Symptom } from './clause.js';
import { acting, IMPLIED, is, MANUAL, XOPEN } from './clause.js';
import { hasWrapped, isAboutToWrap } from './use.js';

const OF_RETURN_OR_CELLS: readonly Symptom[] = [
  'refusal',
  'return',
  'idle',
  'missed',
  'wrong-blank',
  'remnant',
  'half',
  'unshared',
  'wrong-window',
  'spill',
];

function blanking(action: Action): Required<Pick<Clause, 'exercisedBy' | 'brokenBy'>> {
  return {
    exercisedBy: acting((use) => use.action === action),
    brokenBy: (symptom, use) => use.action === action && (symptom === 'missed' || symptom === 'idle'),
  };
}

/** What the clear routines return, and do to a window. */
export const WINDOW_CLAUSES = {
  'erase-blanks': {
    statement: 'erase blanks every cell of the window, whatever the scroll region.',
    source: MANUAL,
    profiles: ALL,
    ...blanking('erase'),
  },
  'clear-blanks': {
    statement: 'clear blanks every cell of the window, as erase does.',
    source: MANUAL,
    profiles: ALL,
    ...blanking('clear'),
  },
  'clrtoeol-blanks': {
    statement: 'clrtoeol blanks the cell under the cursor and the rest of that line.',
    source: MANUAL,
    profiles: ALL,
    ...blanking('clrtoeol'),
  },
  'clrtobot-blanks': {
    statement: 'clrtobot blanks the cell under the cursor, the rest of that line, and each line below it whole.',
    source: MANUAL,
    profiles: ALL,
    ...blanking('clrtobot'),
  },
  'blank-is-background': {
    statement: "A blank has the background's character and rendition, not the current rendition or the old cell's.",
    source: MANUAL,
    profiles: ALL,
    exercisedBy: acting(
      (_, { background, rendition }) => background.text !== ' ' || !isPlain(background) || !isPlain(rendition),
    ),
    brokenBy: is('wrong-blank'),
  },
  'stdscr-forms': {
    statement: 'erase, clear, clrtobot and clrtoeol act on stdscr.',
    source: MANUAL,
    profiles: ALL,
    exercisedBy: acting(({ call }) => !takesWindow(call[0])),
    brokenBy: is('wrong-window'),
  },
  signatures: {
    statement: 'There are eight routines. Each returns an int; the w forms take one window.',
    source: MANUAL,
    profiles: ALL,
  },
  'macro-function': {
    statement:
      'A routine that is a macro behaves as the function does: one expression that evaluates its argument once.',
    source: MANUAL,
    profiles: ALL,
    exercisedBy: acting(({ call }) => call[0].startsWith('(')),
  },
  'returns-ok': {
    statement: 'A routine that succeeds returns OK.',
    source: MANUAL,
    profiles: ALL,
    exercisedBy: acting((_, window, visible) => visible.returns && !window.immedok),
    brokenBy: is('refusal', 'return'),
  },
  'immedok-return': {
    statement: 'Under immedok success is still OK; only System V may return a non-negative count instead.',
    source: MANUAL,
    profiles: ALL,
    exercisedBy: acting((_, window, visible) => visible.returns && window.immedok),
    brokenBy: (symptom, { window }) => (symptom === 'refusal' || symptom === 'return') && window?.immedok === true,
  },
  'null-window': {
    statement: 'A null window gives ERR and changes nothing.',
    source: MANUAL,
    profiles: ['ncurses'],
    exercisedBy: ({ call }) => call[1] === null,
    brokenBy: (_, { call }) => call[1] === null,
  },
  'about-to-wrap': {
    statement: 'When the lower right cell has just been written, wclrtoeol gives ERR and changes nothing.',
    source: `${MANUAL}, 6.3`,
    profiles: ['ncurses'],
    exercisedBy: isAboutToWrap,
    brokenBy: (symptom, use) => isAboutToWrap(use) && OF_RETURN_OR_CELLS.includes(symptom),
  },
  'after-wrap': {
    statement: 'Once the cursor has wrapped to a new line, clrtoeol clears that line like any other.',
    source: MANUAL,
    profiles: ALL,
    exercisedBy: hasWrapped,
    brokenBy: (symptom, use) => hasWrapped(use) && (symptom === 'refusal' || symptom === 'idle'),
  },
  'cursor-home': {
    statement: 'erase and clear move the cursor to 0,0.',
    source: MANUAL,
    profiles: ['ncurses', 'svr4'],
    weaker: 'nothing-else',
    exercisedBy: acting(({ action }) => ACTIONS[action].homes),
    brokenBy: (symptom, { action }) => symptom === 'cursor' && ACTIONS[action].homes,
  },
  'cursor-stays': {
    statement: 'clrtoeol and clrtobot leave the cursor where it is.',
    source: XOPEN,
    profiles: ALL,
    exercisedBy: acting(({ action }) => !ACTIONS[action].homes),
    brokenBy: (symptom, { action }) => symptom === 'cursor' && !ACTIONS[action].homes,
  },
  'nothing-else': {
    statement: 'Nothing else changes: other cells, other windows and their cursors, background, rendition, options.',
    source: IMPLIED,
    profiles: ALL,
    exercisedBy: acting(() => true),
    brokenBy: (symptom, use) =>
      (symptom === 'other' || (symptom === 'spill' && !isAboutToWrap(use))) && use.call[1] !== null,
  },
  'shared-cells': {
    statement: "A subwindow's cells are its parent's, so a clear in one shows in the other.",
    source: XOPEN,
    profiles: ALL,
    exercisedBy: acting((_, window) => window.parent !== undefined),
    brokenBy: (symptom, use) => symptom === 'unshared' && !isAboutToWrap(use),
  },
} as const satisfies Record<string, Clause>;
