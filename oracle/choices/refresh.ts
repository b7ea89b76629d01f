import type { Choice, ChoiceValue } from './choice.js';
import { NONE, NOT_NCURSES, value } from './choice.js';

function noRepaint(what: string): ChoiceValue<'clear-repaints'> {
  return {
    ...value(`wclear of ${what} repaints neither it nor the screen from scratch`, NONE),
    clause: 'clear-repaints',
  };
}

/** Where libraries differ in what reaches the terminal after a clear routine, and when. */
export const REFRESH_CHOICES = {
  'blank-lines': {
    anyRoutine: true,
    clause: 'lines-marked',
    values: {
      marked: value('clearing blank cells marks them as changed'),
      unmarked: value('clearing blank cells does not mark them as changed', NOT_NCURSES),
    },
  },
  'sync-lines': {
    anyRoutine: true,
    clause: 'syncok-marks',
    values: {
      under: value("syncok marks the ancestors' lines under the change"),
      all: {
        ...value("syncok marks all of the ancestors' lines, and may mark all of the window's"),
        learntAs: 'under',
      },
      none: value("under syncok, the ancestors' lines are not marked as changed", NONE),
    },
  },
  'touchwin-stdscr': {
    clause: 'touchwin-no-repaint',
    setUpCall: 'touchwin',
    values: {
      marks: value('touchwin(stdscr) only marks lines as changed'),
      repaints: value('touchwin(stdscr) makes the next refresh draw cells again that have not changed', NOT_NCURSES),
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
    clause: 'pad-repaints',
    values: {
      screen: value('wclear of a pad repaints the whole screen'),
      window: value("wclear of a pad repaints nothing outside the pad's area", NOT_NCURSES),
      none: value('wclear of a pad repaints neither it nor the screen from scratch', NOT_NCURSES),
    },
  },
  'clear-scope': {
    clause: 'repaint-once',
    values: {
      own: value("wclear's repaint waits for a refresh of that window"),
      shared: value(
        'wclear of one window makes the next refresh of another repaint, as if all had one clearok flag',
        NONE,
      ),
    },
  },
  'doupdate-repaint': {
    clause: 'clear-repaints',
    setUpCall: 'wnoutrefresh',
    values: {
      kept: value("wnoutrefresh passes clear's repaint on to doupdate"),
      lost: value("wnoutrefresh with doupdate loses clear's repaint", NONE),
    },
  },
  'curscr-clear': {
    clause: 'curscr-repaints',
    undefinedIn: NOT_NCURSES,
    values: {
      repaints: value("wclear(curscr) makes the next refresh repaint every window's text"),
      other: value("wclear(curscr) does not bring every window's text back", NOT_NCURSES),
    },
  },
  'scroll-refresh': {
    clause: 'no-early-output',
    setUpCall: 'waddstr',
    values: {
      waits: value('text that scrolls a window is drawn by the next refresh'),
      draws: value('waddstr refreshes the window when its text scrolls it', ['svr4']),
    },
  },
  'immedok-move': {
    clause: 'no-early-output',
    setUpCall: 'wmove',
    values: {
      waits: value('under immedok, wmove draws nothing'),
      draws: value('under immedok, wmove refreshes the window', NOT_NCURSES),
    },
  },
  'immedok-touch': {
    clause: 'no-early-output',
    setUpCall: 'touchwin',
    values: {
      waits: value('under immedok, touchwin draws nothing'),
      draws: value('under immedok, touchwin refreshes the window', NOT_NCURSES),
    },
  },
  'immedok-erase': {
    clause: 'immedok-draws',
    values: {
      drawn: value('under immedok, erase is drawn at once'),
      waits: value('under immedok, erase waits for a refresh', NONE),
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
    anyRoutine: true,
    clause: 'immedok-return',
    values: {
      ok: value('under immedok, success is OK'),
      count: value('under immedok, success is a count', ['svr4']),
    },
  },
} as const satisfies Record<string, Choice>;
