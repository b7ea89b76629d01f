import { PROFILE_NAMES as ALL } from '../profiles.js';
import type { Clause } from './clause.js';
import { acting, acts, IMPLIED, is, MANUAL, XOPEN } from './clause.js';

/** What reaches the terminal after a clear routine, and when. */
export const REFRESH_CLAUSES = {
  'clear-repaints': {
    statement: 'After clear, the next refresh of that window repaints it from scratch.',
    source: MANUAL,
    profiles: ALL,
    exercisedBy: ({ action, window }, { cleared, terminal }) =>
      action === 'clear' && ((cleared && window !== undefined) || terminal?.meetsStray === true),
    brokenBy: (symptom, { action }) => symptom === 'no-repaint' && action === 'clear',
  },
  'repaint-once': {
    statement: "clear's repaint happens on that one refresh, and on no other.",
    source: MANUAL,
    profiles: ALL,
    exercisedBy: ({ action }, { terminal }) =>
      action === 'clear' && terminal?.refreshed === true && terminal.keepsStray && terminal.goesOn,
    brokenBy: (symptom, { action }) => symptom === 'extra-repaint' && action === 'clear',
  },
  'repaint-whole-screen': {
    statement: "clear's repaint is of the whole screen, even for a small window, a subwindow, a pad or curscr.",
    source: MANUAL,
    profiles: ['ncurses', 'svr4'],
    weaker: 'clear-repaints',
    exercisedBy: ({ action, window }, { terminal }) =>
      action === 'clear' && terminal?.meetsStray === true && window?.name !== 'stdscr',
    brokenBy: is('partial-repaint'),
  },
  'erase-no-repaint': {
    statement: 'erase, clrtobot and clrtoeol cause no repaint from scratch.',
    source: MANUAL,
    profiles: ALL,
    exercisedBy: (use, { cleared, terminal }) =>
      use.action !== 'clear' &&
      ((cleared && acts(use) && use.window?.clearok !== true) || (terminal?.refreshed === true && terminal.keepsStray)),
    brokenBy: (symptom, { action }) => symptom === 'extra-repaint' && action !== 'clear',
  },
  'repaint-kept': {
    statement: 'No routine cancels a repaint that clear or clearok has asked for.',
    source: IMPLIED,
    profiles: ALL,
    exercisedBy: (use, { cleared, terminal }) =>
      use.action !== 'clear' &&
      use.window?.clearok === true &&
      ((cleared && acts(use)) || terminal?.meetsStray === true),
    brokenBy: is('lost-repaint'),
  },
  'touchwin-no-repaint': {
    statement: 'touchwin(stdscr) is no clearok: it causes no repaint from scratch.',
    source: MANUAL,
    profiles: ['ncurses'],
  },
  'no-early-output': {
    statement: 'Without immedok, the terminal does not change until a refresh.',
    source: XOPEN,
    profiles: ALL,
    exercisedBy: ({ window }, { terminal }) => terminal?.refreshed === false && !window?.immedok,
    brokenBy: is('early'),
  },
  'immedok-draws': {
    statement: 'Under immedok, the terminal shows the cleared cells at once.',
    source: XOPEN,
    profiles: ALL,
    exercisedBy: ({ window }, { terminal }) => terminal?.refreshed === false && window?.immedok === true,
    brokenBy: is('not-drawn'),
  },
  'refresh-shows': {
    statement: "After a refresh the terminal shows the cleared cells, even over another window's text.",
    source: XOPEN,
    profiles: ALL,
    exercisedBy: (_, { terminal }) => terminal?.refreshed === true,
    brokenBy: is('stale'),
  },
  'lines-marked': {
    statement: 'Each cleared line is marked as changed, even if it was blank already.',
    source: XOPEN,
    profiles: ALL,
    exercisedBy: acting((_, window, visible) => visible.touched && !window.immedok),
    brokenBy: is('unmarked'),
  },
  'syncok-marks': {
    statement: "Under syncok, the ancestors' lines are marked as changed too.",
    source: XOPEN,
    profiles: ALL,
    exercisedBy: acting(
      (_, window, visible) => visible.touched && !window.immedok && window.syncok && window.parent !== undefined,
    ),
    brokenBy: is('ancestor-unmarked'),
  },
} as const satisfies Record<string, Clause>;
