import type { Call } from '../../../oracle/call.js';
import { isCreation } from '../../../oracle/call.js';
import type { Style } from '../../../oracle/cell.js';
import { ATTRIBUTES, cellsOfText, PLAIN } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import { STRAY_MARK } from '../../../oracle/strays.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import { Palette } from '../../scenarios/palette.js';
import type { Premise } from './premise.js';
import { calling, ofKind, onStdscr, SMALL_PAD, SMALL_WINDOW, turningOn } from './premise.js';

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
  const onTerminal = ({ terminal }: Scenario): boolean => terminal;
  const style = new Palette(capabilities).style(capabilities.shows & (ATTRIBUTES.bold | ATTRIBUTES.underline), 3);
  const cursor = { call: 'wrefresh', cause: 'refresh-cursor', narrow: true, spoils: ofKind('shown-cursor') } as const;
  const view = [0, 0, 1, 2, 3, 5] as const;
  return [
    {
      ...cursor,
      name: 'refresh-cursor',
      scenario: shown([]),
      fails: ['shown-cursor', "wrefresh does not leave the terminal's cursor at the window's"],
    },
    {
      name: 'wrefresh',
      call: 'wrefresh',
      scenario: shown([]),
      fails: ['shown', 'After wrefresh the terminal does not show the text of stdscr'],
      underlies: onTerminal,
      hidden: true,
      remedy:
        'wrefresh must draw on the terminal, and "mark" must flush, write ESC ] 7770 ; n BEL there, and flush again.',
    },
    {
      ...cursor,
      name: 'refresh-cursor-unchanged',
      scenario: shown([SMALL_WINDOW], ['wrefresh', 'win'], REFRESH),
      fails: [
        'shown-cursor',
        "wrefresh of a window that has not changed does not move the terminal's cursor to the window's",
      ],
    },
    {
      name: 'refresh-styles',
      call: 'wrefresh',
      scenario: drawn(screen, style, []),
      fails: ['shown', 'After wrefresh, styled text or what follows it does not look as it should'],
      spoils: (difference) => difference.what === 'shown' && difference.expected[0] === difference.observed[0],
      remedy:
        'Give pair n the background colour n and the foreground n mod 7 + 1. Leave out of "shows" what the terminal lacks.',
    },
    {
      name: 'refresh-changes',
      call: 'wrefresh',
      scenario: shown([], STRAY, ['wmove', 'stdscr', 0, 1], ['waddstr', 'stdscr', 'X'], REFRESH),
      fails: ['shown', 'wrefresh does not draw just what has changed'],
      spoils: (difference) => difference.what === 'shown' && difference.expected[0] === STRAY_MARK,
      underlies: calling('stray'),
    },
    {
      name: 'refresh-window',
      call: 'wrefresh',
      scenario: shown([SMALL_WINDOW], ['wrefresh', 'win']),
      fails: ['shown', 'wrefresh does not show a window at its place, over stdscr'],
      underlies: (scenario) => scenario.terminal && scenario.calls.some(isCreation),
    },
    {
      name: 'refresh-touched',
      call: 'touchwin',
      scenario: shown([SMALL_WINDOW], ['wrefresh', 'win'], ['touchwin', 'stdscr'], REFRESH),
      fails: ['shown', "After touchwin, wrefresh does not bring a window back over another's text"],
      underlies: (scenario) => scenario.terminal && scenario.calls.some(isCreation),
    },
    {
      name: 'wnoutrefresh',
      call: 'wnoutrefresh',
      scenario: shown([SMALL_WINDOW], ['wnoutrefresh', 'win']),
      fails: ['shown', 'wnoutrefresh changes the terminal, though only doupdate should'],
      underlies: calling('wnoutrefresh'),
    },
    {
      name: 'doupdate',
      call: 'doupdate',
      scenario: shown([SMALL_WINDOW], ['wnoutrefresh', 'win'], ['doupdate']),
      fails: ['shown', 'doupdate does not show what wnoutrefresh has staged'],
      underlies: calling('doupdate'),
    },
    {
      name: 'prefresh-cursor',
      call: 'prefresh',
      scenario: shown([SMALL_PAD], ['prefresh', 'win', ...view]),
      fails: ['shown-cursor', "prefresh does not leave the terminal's cursor at the pad's"],
      narrow: true,
      spoils: (difference, scenario) =>
        difference.what === 'shown-cursor' && calling('prefresh', 'pnoutrefresh')(scenario),
    },
    {
      name: 'prefresh',
      call: 'prefresh',
      scenario: shown([SMALL_PAD], ['prefresh', 'win', ...view]),
      fails: ['shown', 'prefresh does not show the pad at the place asked for'],
      underlies: calling('prefresh', 'pnoutrefresh'),
      remedy: 'The arguments are the pad, padY, padX, top, left, bottom and right.',
    },
    {
      name: 'pnoutrefresh',
      call: 'pnoutrefresh',
      scenario: shown([SMALL_PAD], ['pnoutrefresh', 'win', ...view], ['doupdate']),
      fails: ['shown', 'pnoutrefresh with doupdate does not show the pad at the place asked for'],
      underlies: calling('pnoutrefresh'),
      remedy: 'The arguments are those of prefresh.',
    },
    {
      name: 'clearok',
      call: 'clearok',
      scenario: shown([], STRAY, ['clearok', 'stdscr', 1], ['waddstr', 'stdscr', 'X'], REFRESH),
      fails: ['shown', 'After clearok, wrefresh does not repaint the screen from scratch'],
      underlies: (scenario) => scenario.terminal && turningOn('clearok')(scenario),
    },
    {
      name: 'curscr',
      call: 'clearok',
      scenario: shown([], STRAY, ['clearok', 'curscr', 1], REFRESH),
      fails: ['shown', 'After clearok(curscr), wrefresh does not repaint the screen from scratch'],
      underlies: ({ calls }) => calls.some((call) => call[1] === 'curscr'),
      remedy: 'Map the name "curscr" to the library\'s curscr, or set "curscr" to false.',
    },
    ...[
      {
        name: 'immedok',
        scenario: shown([], ['immedok', 'stdscr', 1], ['waddstr', 'stdscr', 'X']),
        fails: ['shown', 'Under immedok, text is not drawn at once'],
      } as const,
      {
        name: 'immedok-marks',
        observes: 'touched',
        scenario: onStdscr(screen, {}, ['immedok', 'stdscr', 1], ['waddstr', 'stdscr', 'X']),
        fails: ['touched', 'Under immedok, a line stays marked as changed after text is written to it'],
      } as const,
    ].map(
      (own): Premise => ({ ...own, call: 'immedok', cause: 'immedok', underlies: turningOn('immedok'), hidden: true }),
    ),
  ];
}
