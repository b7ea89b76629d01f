import type { Choice } from './choice.js';
import { NOT_NCURSES, value } from './choice.js';

const suite = 'blanks';

/** Where libraries differ in deleting, inserting, scrolling and adding characters. */
export const EDITING_CHOICES = {
  'edit-return': {
    suite,
    anyRoutine: true,
    clause: 'returns-ok',
    varies: true,
    values: {
      ok: value('wdelch and wdeleteln return OK for success'),
      count: value('success may be a number other than OK', ['svr4']),
    },
  },
  'mv-outside': {
    suite,
    anyRoutine: true,
    clause: 'mv-outside',
    undefinedIn: NOT_NCURSES,
    values: {
      error: value('a position outside the window gives ERR and changes nothing'),
      other: value('a position outside the window changes something, or does not give ERR', NOT_NCURSES),
    },
  },
  'insdelln-region': {
    suite,
    anyRoutine: true,
    clause: 'insdelln-region',
    values: {
      ignored: value("lines move down to the window's last, whatever the scroll region"),
      stops: value('lines move only down to the last of the scroll region', ['svr4']),
    },
  },
  'insdelln-excess': {
    suite,
    clause: 'insdelln-count',
    namedInId: true,
    undefinedIn: ['xopen'],
    values: {
      confined: value("a count beyond the lines that are left blanks those from the cursor's on"),
      other: value("a count beyond the lines that are left does not just blank those from the cursor's on", ['xopen']),
    },
  },
  'scroll-refusal': {
    suite,
    anyRoutine: true,
    clause: 'scroll-needs-scrollok',
    values: {
      error: value('scrolling without scrollok gives ERR'),
      ok: value('scrolling without scrollok gives OK, and moves nothing', ['xopen']),
    },
  },
  'scroll-region': {
    suite,
    anyRoutine: true,
    clause: 'scroll-region',
    undefinedIn: ['xopen'],
    values: {
      confined: value('only the scroll region scrolls'),
      ignored: value('the whole window scrolls, whatever the scroll region', ['xopen']),
    },
  },
  'scroll-rendition': {
    suite,
    anyRoutine: true,
    clause: 'scroll-rendition',
    values: {
      kept: value("a line that is scrolled in has the background's rendition"),
      dropped: value("a line that is scrolled in has the background's character without its rendition", NOT_NCURSES),
    },
  },
  'tab-cells': {
    suite,
    clause: 'addch-tab',
    values: {
      blanked: value('the cells that a tab passes become the background'),
      kept: value('a tab moves the cursor and leaves the cells that it passes', ['ncurses', 'svr4']),
    },
  },
  'addch-stuck-return': {
    suite,
    clause: 'addch-stuck',
    values: {
      error: value('addch gives ERR where it cannot scroll'),
      ok: value('addch gives OK where it cannot scroll', NOT_NCURSES),
    },
  },
  'newline-stuck-cursor': {
    suite,
    clause: 'addch-stuck',
    values: {
      stays: value('a newline that cannot scroll leaves the cursor in place'),
      returns: value('a newline that cannot scroll sends the cursor to the start of its line', NOT_NCURSES),
    },
  },
  'styled-space': {
    suite,
    anyRoutine: true,
    clause: 'addch-styled-space',
    values: {
      stays: value('a space with a rendition of its own stays a space'),
      background: value("a space with a rendition of its own takes the background's character", NOT_NCURSES),
    },
  },
  'insch-background': {
    suite,
    clause: 'insch-background',
    undefinedIn: ['svr4'],
    values: {
      combined: value("insch gives its character the background's rendition and the current one"),
      other: value("insch does not give its character the background's rendition, nor the current one", ['svr4']),
    },
  },
  'delch-half-cursor': {
    suite,
    clause: 'delch-cursor',
    namedInId: true,
    undefinedIn: ['ncurses'],
    values: {
      stays: value('delch on the right half of a two-column character leaves the cursor in place'),
      'steps-back': value(
        "delch on the right half of a two-column character moves the cursor to the character's first column",
        ['ncurses', 'svr4'],
      ),
    },
  },
  'delch-wide': {
    suite,
    clause: 'delch-wide',
    undefinedIn: ['ncurses'],
    values: {
      whole: value('delch removes a two-column character whole'),
      other: value('delch does not remove a two-column character whole', ['ncurses']),
    },
  },
  'insch-wide': {
    suite,
    clause: 'insch-wide',
    undefinedIn: ['ncurses'],
    values: {
      whole: value('insch splits no two-column character'),
      other: value('insch splits a two-column character', ['ncurses']),
    },
  },
  'addch-wide': {
    suite,
    clause: 'addch-wide',
    undefinedIn: ['ncurses'],
    values: {
      whole: value('addch on half of a two-column character blanks the other half'),
      other: value('addch on half of a two-column character does not blank the other half', ['ncurses']),
    },
  },
} as const satisfies Record<string, Choice>;
