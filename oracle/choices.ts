import type { ClauseId } from './clauses.js';
import { PROFILE_NAMES as ALL, type Profile } from './profiles.js';

export interface ChoiceValue {
  /** What a port with this value does, as a phrase that can follow "because". */
  readonly says: string;
  /** The profiles that allow it. None: a known deviation. */
  readonly profiles: readonly Profile[];
  /** The clause that it breaks, if not the choice's own. */
  readonly clause?: ClauseId;
}

/** A point on which libraries differ. The first value is the one that the ncurses manual describes. */
export interface Choice {
  readonly clause: ClauseId;
  readonly values: Readonly<Record<string, ChoiceValue>>;
}

const NONE: readonly Profile[] = [];
const NOT_NCURSES: readonly Profile[] = ['svr4', 'xopen'];

function value(says: string, profiles: readonly Profile[] = ALL): ChoiceValue {
  return { says, profiles };
}

function cutValues(what: string): Record<'kept' | 'blanked' | 'other', ChoiceValue> {
  return {
    kept: value(`${what} keeps the left half`),
    blanked: value(`${what} blanks the left half too`),
    other: value(`${what} leaves something else in the left half`),
  };
}

function noRepaint(what: string): ChoiceValue {
  return {
    ...value(`wclear of ${what} repaints neither it nor the screen from scratch`, NONE),
    clause: 'clear-repaints',
  };
}

/** Every choice, by its stable id. A choice may depend on those before it. */
export const CHOICES = {
  'erase-cursor': {
    clause: 'cursor-home',
    values: {
      home: value('erase moves the cursor to 0,0'),
      stays: value('erase leaves the cursor where it is', ['xopen']),
    },
  },
  'clear-cursor': {
    clause: 'cursor-home',
    values: {
      home: value('clear moves the cursor to 0,0'),
      stays: value('clear leaves the cursor where it is', ['xopen']),
    },
  },
  'clear-flag': {
    clause: 'clear-repaints',
    values: {
      set: value('is_cleared shows a pending repaint'),
      hidden: value('is_cleared does not show a pending repaint'),
    },
  },
  'null-window': {
    clause: 'null-window',
    values: {
      error: value('a null window gives ERR'),
      other: value('a null window crashes or does not give ERR', NOT_NCURSES),
    },
  },
  'line-end': {
    clause: 'after-wrap',
    values: {
      wraps: value('writing the last column wraps the cursor at once'),
      waits: value('writing the last column leaves the cursor past the edge, where clrtoeol clears nothing', NONE),
    },
  },
  'corner-cursor': {
    clause: 'about-to-wrap',
    values: {
      stays: value('writing the lower right cell leaves the cursor on it'),
      returns: value('writing the lower right cell sends the cursor to the start of that line', NOT_NCURSES),
    },
  },
  'corner-clrtoeol': {
    clause: 'about-to-wrap',
    values: {
      refuses: value('wclrtoeol gives ERR when the cursor is about to wrap'),
      clears: value('wclrtoeol succeeds when the cursor is about to wrap', NOT_NCURSES),
    },
  },
  'wrapped-clrtoeol': {
    clause: 'after-wrap',
    values: {
      clears: value('wclrtoeol works after text has wrapped onto the last line'),
      refuses: value('wclrtoeol gives ERR and clears nothing after text has wrapped onto the last line', NONE),
    },
  },
  'blank-rendition': {
    clause: 'blank-is-background',
    values: {
      background: value("blanks take the background's rendition"),
      current: value('blanks take the current rendition', NONE),
    },
  },
  'old-altcharset': {
    clause: 'blank-is-background',
    values: {
      dropped: value('a cleared cell loses A_ALTCHARSET'),
      kept: value('a cleared cell may keep A_ALTCHARSET', NONE),
    },
  },
  'background-zero': {
    clause: 'blank-is-background',
    values: {
      space: value('background character 0 means a space'),
      previous: value('background character 0 keeps the previous character'),
    },
  },
  'wide-background': {
    clause: 'blank-is-background',
    values: {
      kept: value('a non-ASCII background character is copied whole'),
      garbled: value('a non-ASCII background character is garbled', NONE),
    },
  },
  'cut-at-cursor': { clause: 'wide-half', values: cutValues('clearing from the right half of a wide character') },
  'cut-at-edge': { clause: 'wide-half', values: cutValues('clrtoeol or clrtobot at a subwindow edge that cuts one') },
  'cut-by-erase': { clause: 'wide-half', values: cutValues('erase of a subwindow whose edge cuts one') },
  'blank-lines': {
    clause: 'lines-marked',
    values: {
      marked: value('clearing blank cells marks them as changed'),
      unmarked: value('clearing blank cells may not mark them as changed', NONE),
    },
  },
  'sync-lines': {
    clause: 'syncok-marks',
    values: {
      under: value("syncok marks the ancestors' lines under the change"),
      all: value("syncok marks all of the ancestors' lines, and may mark all of the window's"),
      none: value("syncok does not always mark the ancestors' lines", NONE),
    },
  },
  'touchwin-stdscr': {
    clause: 'touchwin-no-repaint',
    values: {
      marks: value('touchwin(stdscr) only marks lines as changed'),
      repaints: value('touchwin(stdscr) acts as clearok', NOT_NCURSES),
    },
  },
  'erase-repaint': {
    clause: 'erase-no-repaint',
    values: {
      none: value('after erase, a refresh draws only what has changed'),
      repaints: value('erase causes a repaint from scratch, of its window or of more', NONE),
    },
  },
  'clear-repaint': {
    clause: 'repaint-whole-screen',
    values: {
      screen: value('wclear of a small window repaints the whole screen'),
      window: value('wclear of a small window repaints only that window', ['xopen']),
      none: noRepaint('a small window'),
    },
  },
  'pad-repaint': {
    clause: 'repaint-whole-screen',
    values: {
      screen: value('wclear of a pad repaints the whole screen'),
      window: value("wclear of a pad repaints only the pad's area", ['xopen']),
      none: noRepaint('a pad'),
    },
  },
  'doupdate-repaint': {
    clause: 'clear-repaints',
    values: {
      kept: value("wnoutrefresh passes clear's repaint on to doupdate"),
      lost: value("wnoutrefresh with doupdate loses clear's repaint", NONE),
    },
  },
  'curscr-clear': {
    clause: 'repaint-whole-screen',
    values: {
      repaints: value("wclear(curscr) makes the next refresh repaint every window's text"),
      other: value("wclear(curscr) does not bring every window's text back", ['xopen']),
    },
  },
  'immedok-erase': {
    clause: 'immedok-draws',
    values: {
      drawn: value('under immedok, erase and clear are drawn at once'),
      waits: value('under immedok, erase and clear wait for a refresh', NONE),
    },
  },
  'immedok-repaint': {
    clause: 'clear-repaints',
    values: {
      later: value("under immedok, clear's repaint comes on the next refresh"),
      'at-once': value("under immedok, clear's repaint comes at once"),
    },
  },
  'immedok-return': {
    clause: 'immedok-return',
    values: {
      ok: value('under immedok, success is OK'),
      count: value('under immedok, success is a count', ['svr4']),
    },
  },
} as const satisfies Record<string, Choice>;

export type ChoiceId = keyof typeof CHOICES;

export const CHOICE_IDS = Object.keys(CHOICES) as [ChoiceId, ...ChoiceId[]];
