import type { Choice } from './choice.js';
import { NONE, NOT_NCURSES, value } from './choice.js';

function cutValues(what: string) {
  return {
    kept: value(`${what} keeps the left half`),
    blanked: value(`${what} blanks the left half too`),
    other: value(`${what} leaves neither the left half nor a blank`, NONE),
  };
}

function edgeValues(what: string) {
  const { kept, blanked, other } = cutValues(what);
  return { kept, blanked, parent: value(`${what} gives both halves the parent's background`), other };
}

const AT_CURSOR = cutValues('clrtoeol or clrtobot from the right half of a wide character');
const BY_ERASE = edgeValues('erase of a subwindow whose edge cuts a wide character');

/** Where libraries differ in what the clear routines do to a window. */
export const WINDOW_CHOICES = {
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
    setUpCall: 'clearok',
    values: {
      set: value('is_cleared shows the flag that clearok sets'),
      hidden: value('is_cleared does not show the flag that clearok sets'),
    },
  },
  'null-window': {
    clause: 'null-window',
    undefinedIn: NOT_NCURSES,
    values: {
      error: value('a null window gives ERR'),
      other: value('a null window crashes or does not give ERR', NOT_NCURSES),
    },
  },
  'line-end': {
    clause: 'after-wrap',
    setUpCall: 'waddstr',
    values: {
      wraps: value('writing the last column wraps the cursor at once'),
      waits: value('waddstr leaves the cursor past the edge after the last column, where it should wrap', NONE),
    },
  },
  'corner-cursor': {
    clause: 'about-to-wrap',
    setUpCall: 'waddstr',
    values: {
      stays: value('writing the lower right cell leaves the cursor on it'),
      returns: value(
        'waddstr sends the cursor to the start of the last line after writing the lower right cell',
        NOT_NCURSES,
      ),
    },
  },
  'corner-half': {
    clause: 'about-to-wrap',
    setUpCall: 'waddstr',
    values: {
      right: value('a two-column character in the lower right corner leaves the cursor on its right half'),
      left: value('a two-column character in the lower right corner leaves the cursor on its left half'),
    },
  },
  'corner-clrtoeol': {
    clause: 'about-to-wrap',
    values: {
      refuses: { ...value('wclrtoeol gives ERR when the cursor is about to wrap'), needs: 'return values' },
      clears: value('wclrtoeol clears as usual when the cursor is about to wrap in the lower right cell', NOT_NCURSES),
    },
  },
  'wrapped-clrtoeol': {
    clause: 'after-wrap',
    values: {
      clears: value('wclrtoeol works after text has wrapped onto the last line'),
      refuses: {
        ...value('wclrtoeol gives ERR and clears nothing after text has wrapped onto the last line', NONE),
        needs: 'return values',
      },
    },
  },
  'wattrset-background': {
    clause: 'nothing-else',
    setUpCall: 'wattrset',
    values: {
      apart: value('wattrset sets the current rendition and no more'),
      merged: value("wattrset adds the background's rendition to the current one", NOT_NCURSES),
    },
  },
  'blank-rendition': {
    anyRoutine: true,
    clause: 'blank-is-background',
    values: {
      background: value("blanks take the background's rendition"),
      current: value('blanks take the current rendition', NONE),
    },
  },
  'old-altcharset': {
    anyRoutine: true,
    clause: 'blank-is-background',
    values: {
      dropped: value('a cleared cell loses A_ALTCHARSET'),
      kept: value('a cleared cell may keep A_ALTCHARSET', NONE),
    },
  },
  'background-zero': {
    clause: 'blank-is-background',
    undefinedIn: NOT_NCURSES,
    values: {
      space: value('background character 0 means a space'),
      previous: value('background character 0 keeps the previous character'),
      stored: value('background character 0 is stored in the cells as it is', NOT_NCURSES),
      fails: {
        ...value('background character 0 makes erase give ERR and clear nothing', NOT_NCURSES),
        needs: 'return values',
      },
    },
  },
  'wide-background': {
    anyRoutine: true,
    clause: 'blank-is-background',
    values: {
      kept: value('a non-ASCII background character is copied whole'),
      garbled: value('a non-ASCII background character is garbled', NONE),
    },
  },
  'cut-at-cursor': {
    clause: 'wide-half',
    values: {
      kept: AT_CURSOR.kept,
      blanked: AT_CURSOR.blanked,
      'steps-back': value(`${AT_CURSOR.blanked.says}, and moves the cursor onto it`, ['svr4']),
      other: AT_CURSOR.other,
    },
  },
  'cut-at-edge': {
    clause: 'wide-half',
    values: edgeValues('clrtoeol or clrtobot at a subwindow edge that cuts a wide character'),
  },
  'cut-by-erase': {
    clause: 'wide-half',
    values: {
      blanked: BY_ERASE.blanked,
      kept: { ...BY_ERASE.kept, profiles: NOT_NCURSES, clause: 'erase-no-half' },
      parent: BY_ERASE.parent,
      other: BY_ERASE.other,
    },
  },
} as const satisfies Record<string, Choice>;
