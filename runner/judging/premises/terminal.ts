import type { Call } from '../../../oracle/call.js';
import type { Style } from '../../../oracle/cell.js';
import { ATTRIBUTES, cellsOfText, PLAIN } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import { STRAY_MARK } from '../../../oracle/strays.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import { Palette } from '../../scenarios/palette.js';
import type { Premise } from './premise.js';
import { calling, ofKind, onStdscr, SMALL_PAD, SMALL_WINDOW } from './premise.js';

const REFRESH: Call = ['wrefresh', 'stdscr'];
const STRAY: Call = ['stray', 1, 6];

/** stdscr with text in this style on its first line and plain text on its last, shown. */
export function drawn(screen: Size, style: Style, windows: readonly WindowPlan[], ...calls: Call[]): Scenario {
  const blank = cellsOfText('    ');
  const cells = letters([screen[0], 4], (y) => (y === 0 ? style : PLAIN)).map((line, y) =>
    y === 0 || y === screen[0] - 1 ? line : blank,
  );
  return scenarioOf(
    [{ name: 'stdscr', madeBy: 'initscr', size: screen, cells, cursor: [0, 2] }, ...windows],
    [REFRESH, ...calls],
    { screen, terminal: true },
  );
}

/** Refreshing, and the options that bear on it. */
export function terminalPremises(screen: Size, capabilities: Capabilities): Premise[] {
  const shown = (windows: readonly WindowPlan[], ...calls: Call[]): Scenario => drawn(screen, PLAIN, windows, ...calls);

  const style = new Palette(capabilities).style(capabilities.shows & (ATTRIBUTES.bold | ATTRIBUTES.underline), 3);
  const cursor = { call: 'wrefresh', topic: 'refresh-cursor', spoils: ofKind('shown-cursor') } as const;
  const view = [0, 0, 1, 2, 3, 5] as const;
  return [
    {
      ...cursor,
      name: 'refresh-cursor',
      scenario: shown([]),
    },
    {
      name: 'wrefresh',
      call: 'wrefresh',
      scenario: shown([]),
      remedy:
        'wrefresh must draw on the terminal, and "mark" must flush, write ESC ] 7770 ; n BEL there, and flush again.',
    },
    {
      ...cursor,
      name: 'refresh-cursor-unchanged',
      scenario: shown([SMALL_WINDOW], ['wrefresh', 'win'], REFRESH),
    },
    {
      name: 'refresh-styles',
      call: 'wrefresh',
      scenario: drawn(screen, style, []),
      spoils: (difference) => difference.what === 'shown' && difference.expected[0] === difference.observed[0],
      remedy:
        'Give pair n the background colour n and the foreground n mod 7 + 1. Leave out of "shows" what the terminal lacks.',
    },
    {
      name: 'refresh-changes',
      call: 'wrefresh',
      scenario: shown([], STRAY, ['wmove', 'stdscr', 0, 1], ['waddstr', 'stdscr', 'X'], REFRESH),
      spoils: (difference) => difference.what === 'shown' && difference.expected[0] === STRAY_MARK,
    },
    {
      name: 'refresh-window',
      call: 'wrefresh',
      scenario: shown([SMALL_WINDOW], ['wrefresh', 'win']),
    },
    {
      name: 'refresh-touched',
      call: 'touchwin',
      scenario: shown([SMALL_WINDOW], ['wrefresh', 'win'], ['touchwin', 'stdscr'], REFRESH),
    },
    {
      name: 'wnoutrefresh',
      call: 'wnoutrefresh',
      scenario: shown([SMALL_WINDOW], ['wnoutrefresh', 'win']),
    },
    {
      name: 'doupdate',
      call: 'doupdate',
      scenario: shown([SMALL_WINDOW], ['wnoutrefresh', 'win'], ['doupdate']),
    },
    {
      name: 'prefresh-cursor',
      call: 'prefresh',
      scenario: shown([SMALL_PAD], ['prefresh', 'win', ...view]),
      spoils: (difference, scenario) =>
        difference.what === 'shown-cursor' && calling('prefresh', 'pnoutrefresh')(scenario),
    },
    {
      name: 'prefresh',
      call: 'prefresh',
      scenario: shown([SMALL_PAD], ['prefresh', 'win', ...view]),
      remedy: 'The arguments are the pad, padY, padX, top, left, bottom and right.',
    },
    {
      name: 'pnoutrefresh',
      call: 'pnoutrefresh',
      scenario: shown([SMALL_PAD], ['pnoutrefresh', 'win', ...view], ['doupdate']),
      remedy: 'The arguments are those of prefresh.',
    },
    {
      name: 'clearok',
      call: 'clearok',
      scenario: shown([], STRAY, ['clearok', 'stdscr', 1], ['waddstr', 'stdscr', 'X'], REFRESH),
    },
    {
      name: 'curscr',
      call: 'clearok',
      scenario: shown([], STRAY, ['clearok', 'curscr', 1], REFRESH),
      remedy: 'Map the name "curscr" to the library\'s curscr, or set "curscr" to false.',
    },
    ...[
      {
        name: 'immedok',
        scenario: shown([], ['immedok', 'stdscr', 1], ['waddstr', 'stdscr', 'X']),
      } as const,
      {
        name: 'immedok-marks',
        observes: 'touched',
        scenario: onStdscr(screen, {}, ['immedok', 'stdscr', 1], ['waddstr', 'stdscr', 'X']),
      } as const,
    ].map((own): Premise => ({ ...own, call: 'immedok', topic: 'immedok' })),
  ];
}
