import { PROFILE_NAMES, type Profile } from './profiles.js';

/** One testable statement about the clear routines. */
export interface Clause {
  readonly statement: string;
  readonly source: string;
  readonly profiles: readonly Profile[];
}

const MANUAL = 'curs_clear(3x)';
const XOPEN = 'X/Open Curses';
const IMPLIED = 'implied';

function clause(statement: string, source: string, profiles: readonly Profile[] = PROFILE_NAMES): Clause {
  return { statement, source, profiles };
}

/** Every clause, by its stable id. */
export const CLAUSES = {
  'erase-blanks': clause('erase blanks every cell of the window, whatever the scroll region.', MANUAL),
  'clear-blanks': clause('clear blanks every cell of the window, as erase does.', MANUAL),
  'clrtoeol-blanks': clause('clrtoeol blanks the cell under the cursor and the rest of that line.', MANUAL),
  'clrtobot-blanks': clause(
    'clrtobot blanks the cell under the cursor, the rest of that line, and each line below it whole.',
    MANUAL,
  ),
  'blank-is-background': clause(
    "A blank has the background's character and rendition, not the current rendition or the old cell's.",
    MANUAL,
  ),
  'stdscr-forms': clause('erase, clear, clrtobot and clrtoeol act on stdscr.', MANUAL),
  signatures: clause('There are eight routines. Each returns an int; the w forms take one window.', MANUAL),
  'macro-function': clause(
    'A routine that is a macro behaves as the function does: one expression that evaluates its argument once.',
    MANUAL,
  ),
  'returns-ok': clause('A routine that succeeds returns OK.', MANUAL),
  'immedok-return': clause(
    'Under immedok success is still OK; only System V may return a non-negative count instead.',
    MANUAL,
  ),
  'null-window': clause('A null window gives ERR and changes nothing.', MANUAL, ['ncurses']),
  'about-to-wrap': clause(
    'When the lower right cell has just been written, wclrtoeol gives ERR and changes nothing.',
    `${MANUAL}, 6.3`,
    ['ncurses'],
  ),
  'after-wrap': clause('Once the cursor has wrapped to a new line, clrtoeol clears that line like any other.', MANUAL),
  'cursor-home': clause('erase and clear move the cursor to 0,0.', MANUAL, ['ncurses', 'svr4']),
  'cursor-stays': clause('clrtoeol and clrtobot leave the cursor where it is.', XOPEN),
  'nothing-else': clause(
    'Nothing else changes: other cells, other windows and their cursors, background, rendition, options.',
    IMPLIED,
  ),
  'shared-cells': clause("A subwindow's cells are its parent's, so a clear in one shows in the other.", XOPEN),
  'clear-repaints': clause('After clear, the next refresh of that window repaints it from scratch.', MANUAL),
  'repaint-once': clause("clear's repaint happens on that one refresh, and on no other.", MANUAL),
  'repaint-whole-screen': clause(
    "clear's repaint is of the whole screen, even for a small window, a subwindow, a pad or curscr.",
    MANUAL,
    ['ncurses', 'svr4'],
  ),
  'erase-no-repaint': clause('erase, clrtobot and clrtoeol cause no repaint from scratch.', MANUAL),
  'repaint-kept': clause('No routine cancels a repaint that clear or clearok has asked for.', IMPLIED),
  'touchwin-no-repaint': clause('touchwin(stdscr) is no clearok: it causes no repaint from scratch.', MANUAL, [
    'ncurses',
  ]),
  'no-early-output': clause('Without immedok, the terminal does not change until a refresh.', XOPEN),
  'immedok-draws': clause('Under immedok, the terminal shows the cleared cells at once.', XOPEN),
  'refresh-shows': clause(
    "After a refresh the terminal shows the cleared cells, even over another window's text.",
    XOPEN,
  ),
  'lines-marked': clause('Each cleared line is marked as changed, even if it was blank already.', XOPEN),
  'syncok-marks': clause("Under syncok, the ancestors' lines are marked as changed too.", XOPEN),
  'wide-whole': clause('A two-column character or one with combining marks leaves nothing behind when cleared.', XOPEN),
  'wide-half': clause(
    'When only half of a two-column character is cleared, that half is blanked; the other may be kept or blanked.',
    'observed: libraries differ',
  ),
} as const satisfies Record<string, Clause>;

export type ClauseId = keyof typeof CLAUSES;

export const CLAUSE_IDS = Object.keys(CLAUSES) as [ClauseId, ...ClauseId[]];
