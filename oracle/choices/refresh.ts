import type { Call } from '../call.js';
import { letters } from '../scenario/sample-text.js';
import type { Size } from '../scenario/scenario.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { Choice, ChoiceValue } from './choice.js';
import { NONE, NOT_NCURSES, value } from './choice.js';
import type { Probe } from './probe.js';
import { onEachWindow, shown } from './probe.js';

const REFRESH: Call = ['wrefresh', 'win'];
const SHOW_PAD: Call = ['prefresh', 'win', 0, 0, 2, 1, 3, 3];
const STRAY_OUTSIDE: Call = ['stray', 0, 5];
const STRAY_INSIDE: Call = ['stray', 3, 2];
const IMMEDIATE: Call = ['immedok', 'win', 1];

function noRepaint(what: string): ChoiceValue {
  return {
    ...value(`wclear of ${what} repaints neither it nor the screen from scratch`, NONE),
    clause: 'clear-repaints',
  };
}

/** stdscr is cleared and written again as it was, so that only a repaint can remove the stray mark. */
function rewritten(screen: Size, ...update: Call[]): Probe[] {
  return shown(
    screen,
    undefined,
    STRAY_OUTSIDE,
    ['clear'],
    ['wmove', 'stdscr', 0, 0],
    ['waddstr', 'stdscr', 'top'],
    ['wmove', 'stdscr', screen[0] - 1, 0],
    ['waddstr', 'stdscr', 'end'],
    ...update,
  );
}

const synced = (madeBy: 'derwin' | 'subwin'): Probe => ({
  observes: 'touched',
  scenario: scenarioOf(
    [
      { name: 'win', madeBy: 'newwin', size: [4, 4], cells: letters([4, 4]) },
      { name: 'sub', madeBy, parent: 'win', at: [1, 1], size: [2, 2], flags: ['syncok'] },
    ],
    [
      ['untouchwin', 'win'],
      ['untouchwin', 'sub'],
      ['werase', 'sub'],
    ],
  ),
});

/** Where libraries differ in what reaches the terminal after a clear routine, and when. */
export const REFRESH_CHOICES = {
  'blank-lines': {
    clause: 'lines-marked',
    values: {
      marked: value('clearing blank cells marks them as changed'),
      unmarked: value('clearing blank cells may not mark them as changed', NONE),
    },
    probes: (screen) =>
      onEachWindow(
        screen,
        (on) => ({
          scenario: on.scenario({}, on.routine('clrtobot'), ['untouchwin', on.name], on.routine('clrtobot')),
          control: on.scenario({}, ['untouchwin', on.name], on.routine('clrtobot')),
        }),
        'touched',
      ),
  },
  'sync-lines': {
    clause: 'syncok-marks',
    values: {
      under: value("syncok marks the ancestors' lines under the change"),
      all: value("syncok marks all of the ancestors' lines, and may mark all of the window's"),
      none: value("syncok does not always mark the ancestors' lines", NONE),
    },
    probes: () => [synced('derwin'), synced('subwin')],
  },
  'touchwin-stdscr': {
    clause: 'touchwin-no-repaint',
    values: {
      marks: value('touchwin(stdscr) only marks lines as changed'),
      repaints: value('touchwin(stdscr) acts as clearok', NOT_NCURSES),
    },
    // With some text first, since a library may skip a refresh when nothing has been written.
    probes: (screen) =>
      [[['waddstr', 'stdscr', 'X'] as const], []].flatMap((text) =>
        shown(screen, undefined, STRAY_OUTSIDE, ...text, ['touchwin', 'stdscr'], ['wrefresh', 'stdscr']),
      ),
  },
  'erase-repaint': {
    clause: 'erase-no-repaint',
    values: {
      none: value('after erase, a refresh draws only what has changed'),
      repaints: value('erase causes a repaint from scratch, of its window or of more', NONE),
    },
    probes: (screen) => shown(screen, {}, REFRESH, STRAY_OUTSIDE, STRAY_INSIDE, ['werase', 'win'], REFRESH),
  },
  'clear-repaint': {
    clause: 'repaint-whole-screen',
    values: {
      screen: value('wclear of a small window repaints the whole screen'),
      window: value('wclear of a small window repaints only that window', ['xopen']),
      none: noRepaint('a small window'),
    },
    probes: (screen) => shown(screen, {}, REFRESH, STRAY_OUTSIDE, STRAY_INSIDE, ['wclear', 'win'], REFRESH),
  },
  'pad-repaint': {
    clause: 'repaint-whole-screen',
    values: {
      screen: value('wclear of a pad repaints the whole screen'),
      window: value("wclear of a pad repaints only the pad's area", ['xopen']),
      none: noRepaint('a pad'),
    },
    probes: (screen) =>
      shown(
        screen,
        { madeBy: 'newpad', at: undefined },
        SHOW_PAD,
        STRAY_OUTSIDE,
        STRAY_INSIDE,
        ['wclear', 'win'],
        SHOW_PAD,
      ),
  },
  'doupdate-repaint': {
    clause: 'clear-repaints',
    values: {
      kept: value("wnoutrefresh passes clear's repaint on to doupdate"),
      lost: value("wnoutrefresh with doupdate loses clear's repaint", NONE),
    },
    probes: (screen) =>
      rewritten(screen, ['wnoutrefresh', 'stdscr'], ['doupdate']).map((probe) => ({
        ...probe,
        control: rewritten(screen, ['wrefresh', 'stdscr'])[0]?.scenario,
      })),
  },
  'curscr-clear': {
    clause: 'repaint-whole-screen',
    values: {
      repaints: value("wclear(curscr) makes the next refresh repaint every window's text"),
      other: value("wclear(curscr) does not bring every window's text back", ['xopen']),
    },
    probes: (screen) => shown(screen, {}, REFRESH, STRAY_OUTSIDE, ['wclear', 'curscr'], REFRESH),
  },
  'immedok-erase': {
    clause: 'immedok-draws',
    values: {
      drawn: value('under immedok, erase and clear are drawn at once'),
      waits: value('under immedok, erase and clear wait for a refresh', NONE),
    },
    probes: (screen) => [
      ...shown(screen, {}, REFRESH, IMMEDIATE, ['werase', 'win']),
      ...onEachWindow(screen, (on) => on.scenario({ flags: ['immedok'] }, on.routine('erase')), 'touched'),
    ],
  },
  'immedok-repaint': {
    clause: 'clear-repaints',
    values: {
      later: value("under immedok, clear's repaint comes on the next refresh"),
      'at-once': value("under immedok, clear's repaint comes at once"),
    },
    probes: (screen) => [
      ...shown(screen, {}, REFRESH, IMMEDIATE, STRAY_INSIDE, ['wclear', 'win']),
      ...onEachWindow(screen, (on) => on.scenario({ flags: ['immedok'] }, on.routine('clear')), 'cleared'),
    ],
  },
  'immedok-return': {
    clause: 'immedok-return',
    values: {
      ok: value('under immedok, success is OK'),
      count: value('under immedok, success is a count', ['svr4']),
    },
    probes: (screen) =>
      onEachWindow(
        screen,
        (on) => on.scenario({ flags: ['immedok'] }, on.routine('clrtoeol'), on.routine('erase')),
        'return values',
      ),
  },
} as const satisfies Record<string, Choice>;
