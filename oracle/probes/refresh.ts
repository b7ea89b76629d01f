import type { Call } from '../call.js';
import type { REFRESH_CHOICES } from '../choices/refresh.js';
import { letters } from '../scenario/sample-text.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { WindowPlan } from '../scenario/set-up.js';
import type { Size } from '../state.js';
import type { Probe, Probes } from './probe.js';
import { controlledBy, onEachWindow, shown } from './probe.js';

const REFRESH: Call = ['wrefresh', 'win'];
const SHOW_PAD: Call = ['prefresh', 'win', 0, 0, 2, 1, 3, 3];
const STRAY_OUTSIDE: Call = ['stray', 0, 5];
const STRAY_INSIDE: Call = ['stray', 3, 2];
const WRITE: Call = ['waddstr', 'stdscr', 'X'];
/** An erase before the one that is probed, which then changes no cell in any library's eyes. */
const ERASE: Call = ['werase', 'win'];
const IMMEDIATE: Call = ['immedok', 'win', 1];

/** With no routine between two refreshes, both stray marks must stay, or else they cannot show a repaint. */
function unchanged(screen: Size, window: Partial<WindowPlan>, refresh: Call): Probe[] {
  return shown(screen, window, ERASE, refresh, STRAY_OUTSIDE, STRAY_INSIDE, refresh);
}

function repainting(screen: Size, window: Partial<WindowPlan>, refresh: Call): Probe[] {
  return controlledBy(
    shown(screen, window, ERASE, refresh, STRAY_OUTSIDE, STRAY_INSIDE, ['wclear', 'win'], refresh),
    unchanged(screen, window, refresh),
  );
}

/** The controls show that neither wclear nor the other window's refresh takes the marks away by itself. */
function refreshingAnother(screen: Size): Probe[] {
  const after = (...calls: Call[]): Probe[] => shown(screen, {}, ERASE, REFRESH, STRAY_OUTSIDE, STRAY_INSIDE, ...calls);
  const [clear, another]: [Call, Call] = [
    ['wclear', 'win'],
    ['wrefresh', 'stdscr'],
  ];
  return controlledBy(after(clear, another), [...after(clear).slice(0, 1), ...after(another).slice(1)]);
}

/** Whether a set-up call refreshes: by the terminal, or else by the marks that a refresh takes away. */
function refreshing(
  screen: Size,
  calls: (window: string, lastLine: number) => Call[],
  control: (window: string) => Call[],
): Probe[] {
  const write = (name: string): Call[] => [
    ['wmove', name, 0, 0],
    ['waddstr', name, 'X'],
  ];
  return [
    ...controlledBy(
      shown(screen, {}, REFRESH, ...write('win'), ...calls('win', 1)),
      shown(screen, {}, REFRESH, ...write('win'), ...control('win')),
    ),
    ...onEachWindow(
      screen,
      ({ name, size, scenario }) => ({
        scenario: scenario({}, ...write(name), ...calls(name, size[0] - 1)),
        control: scenario({}, ...write(name), ...control(name)),
      }),
      'touched',
    ),
  ];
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

const synced = (madeBy: 'derwin' | 'subwin', top: number): Probe => ({
  observes: 'touched',
  scenario: scenarioOf(
    [
      { name: 'win', madeBy: 'newwin', size: [4, 4], cells: letters([4, 4]) },
      { name: 'sub', madeBy, parent: 'win', at: [top, 1], size: [2, 2], flags: ['syncok'] },
    ],
    [
      ['untouchwin', 'win'],
      ['untouchwin', 'sub'],
      ['werase', 'sub'],
    ],
  ),
});

export const REFRESH_PROBES: Probes<typeof REFRESH_CHOICES> = {
  'blank-lines': (screen) =>
    onEachWindow(
      screen,
      (on) => ({
        scenario: on.scenario({}, on.routine('clrtobot'), ['untouchwin', on.name], on.routine('clrtobot')),
        control: on.scenario({}, ['untouchwin', on.name], on.routine('clrtobot')),
      }),
      'touched',
    ),
  'sync-lines': () => [synced('derwin', 1), synced('derwin', 2), synced('subwin', 1), synced('subwin', 2)],
  // With some text first, since a library may skip a refresh when nothing has been written.
  'touchwin-stdscr': (screen) =>
    controlledBy(
      shown(screen, undefined, STRAY_OUTSIDE, WRITE, ['touchwin', 'stdscr'], ['wrefresh', 'stdscr']),
      shown(screen, undefined, STRAY_OUTSIDE, WRITE, ['wrefresh', 'stdscr']),
    ),
  'erase-repaint': (screen) =>
    controlledBy(
      shown(screen, {}, ERASE, REFRESH, STRAY_OUTSIDE, STRAY_INSIDE, ERASE, REFRESH),
      unchanged(screen, {}, REFRESH),
    ),
  'clear-repaint': (screen) => repainting(screen, {}, REFRESH),
  'pad-repaint': (screen) => repainting(screen, { madeBy: 'newpad', at: undefined }, SHOW_PAD),
  'clear-scope': refreshingAnother,
  'doupdate-repaint': (screen) =>
    controlledBy(
      rewritten(screen, ['wnoutrefresh', 'stdscr'], ['doupdate']),
      rewritten(screen, ['wrefresh', 'stdscr']),
    ),
  'curscr-clear': (screen) => shown(screen, {}, REFRESH, STRAY_OUTSIDE, ['wclear', 'curscr'], REFRESH),
  'scroll-refresh': (screen) =>
    refreshing(
      screen,
      (name, lastLine) => [
        ['scrollok', name, 1],
        ['wmove', name, lastLine, 1],
        ['waddstr', name, 'Y\n'],
      ],
      (name) => [
        ['scrollok', name, 1],
        ['waddstr', name, '\n'],
      ],
    ),
  'immedok-move': (screen) =>
    refreshing(
      screen,
      (name) => [
        ['immedok', name, 1],
        ['wmove', name, 1, 1],
      ],
      (name) => [['immedok', name, 1]],
    ),
  'immedok-touch': (screen) =>
    refreshing(
      screen,
      (name) => [
        ['immedok', name, 1],
        ['touchwin', name],
      ],
      (name) => [['immedok', name, 1]],
    ),
  'immedok-erase': (screen) => [
    ...shown(screen, {}, REFRESH, IMMEDIATE, ['werase', 'win']),
    ...onEachWindow(screen, (on) => on.scenario({ flags: ['immedok'] }, on.routine('erase')), 'touched'),
  ],
  'immedok-repaint': (screen) => [
    ...shown(screen, {}, ERASE, REFRESH, IMMEDIATE, STRAY_INSIDE, ['wclear', 'win']),
    ...onEachWindow(
      screen,
      (on) => ({
        scenario: on.scenario({ flags: ['immedok'] }, on.routine('clear')),
        control: on.scenario({}, on.routine('clear')),
      }),
      'cleared',
    ),
  ],
  'immedok-return': (screen) =>
    onEachWindow(
      screen,
      (on) => on.scenario({ flags: ['immedok'] }, on.routine('clrtoeol'), on.routine('erase')),
      'return values',
    ),
};
