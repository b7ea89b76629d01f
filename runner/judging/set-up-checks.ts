import type { Call } from '../../oracle/call.js';
import { ATTRIBUTE_NAMES, ATTRIBUTES, cell, type Style } from '../../oracle/cell.js';
import { letters, wideText } from '../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../oracle/scenario/set-up.js';
import type { Capabilities } from '../adapters/capabilities.js';

/** A scenario that tries one capability. None calls a routine under test: the doctor judges the adapter, not the port. */
export interface Check {
  readonly name: string;
  /** Needed besides the scenario's calls. */
  readonly observes?: string;
  readonly scenario: Scenario;
  readonly remedy: string;
}

/** The first two are what every other rests on. */
export function checksFor(screen: Size, capabilities: Capabilities): Check[] {
  const stdscr: WindowPlan = { name: 'stdscr', madeBy: 'initscr', size: screen };
  const on = (plan: Partial<WindowPlan>, ...calls: Call[]): Scenario =>
    scenarioOf([{ ...stdscr, ...plan }], calls, { screen });
  const styled = (style: Style): Scenario =>
    on({ cells: letters(screen, (y, x) => ((x + y) % 3 ? style : { attrs: 0, pair: 0 })) });
  const win: WindowPlan = {
    name: 'win',
    madeBy: 'newwin',
    size: [3, 4],
    at: [1, 2],
    cells: letters([3, 4]),
    cursor: [2, 1],
  };
  const pad: WindowPlan = { ...win, madeBy: 'newpad', at: undefined };
  const inside = (parent: WindowPlan, madeBy: WindowPlan['madeBy']): Scenario =>
    scenarioOf([parent, { name: 'sub', madeBy, parent: 'win', at: [2, 0], size: [1, 2] }], []);
  const shown = (plans: WindowPlan[], ...calls: Call[]): Scenario =>
    scenarioOf([stdscr, ...plans], [['wrefresh', 'stdscr'], ...calls], { screen, terminal: true });
  const topLine = (style: Style): WindowPlan[] => [{ ...stdscr, cells: letters([1, 4], () => style), cursor: [1, 2] }];
  const drawn = (style: Style, ...calls: Call[]): Scenario =>
    scenarioOf(topLine(style), [['wrefresh', 'stdscr'], ...calls], { screen, terminal: true });
  const plain = { attrs: 0, pair: 0 };
  const some = { attrs: capabilities.attrs & ATTRIBUTES.bold, pair: capabilities.has('colour') ? 3 : 0 };
  const check = (name: string, scenario: Scenario, remedy: string, observes?: string): Check => ({
    name,
    scenario,
    remedy,
    ...(observes && { observes }),
  });

  return [
    check(
      'cells',
      on({}),
      '"cells" gives a list of rows, each a list of [text, attrs, pair], with a space for each blank column. The hello\'s "screen" must be the size of stdscr.',
    ),
    check(
      'put, wmove and cursor',
      on({ cells: letters(screen), cursor: [1, 2] }),
      '"put" stores text from y, x on, up to the lower right cell, and never scrolls. Positions are y, x, from 0.',
    ),
    ...ATTRIBUTE_NAMES.map((name) =>
      check(
        `attribute ${name}`,
        styled({ attrs: ATTRIBUTES[name], pair: 0 }),
        `Map bit ${ATTRIBUTES[name]} to this attribute in both "put" and "cells", or take it out of the hello's "attrs".`,
      ),
    ),
    check(
      'colour',
      styled({ attrs: 0, pair: 7 }),
      'Store the pair in "put" and report it in "cells", with 0 for the default; or lower the hello\'s "pairs".',
    ),
    ...(capabilities.hello.pairs > 8
      ? [
          check(
            'the highest colour pair',
            styled({ attrs: 0, pair: Math.min(capabilities.hello.pairs, 32767) - 1 }),
            'Lower the hello\'s "pairs" to what a cell can hold.',
          ),
        ]
      : []),
    check(
      'wide characters',
      on({ cells: wideText(screen, plain) }),
      'Report a two-column character in both its columns, and combining marks after their character; or set "wide" to false.',
    ),
    check(
      'newwin',
      scenarioOf([win], []),
      'The arguments are the name, rows, columns, y and x. A new window is blank.',
    ),
    check(
      'newwin again',
      scenarioOf([{ name: 'win', madeBy: 'newwin', size: [2, 5] }], []),
      "Delete a request's windows after it: names are used again.",
    ),
    check('subwin', inside(win, 'subwin'), "subwin takes a place on the screen, and shares its parent's cells."),
    check('derwin', inside(win, 'derwin'), "derwin takes a place in the parent, and shares its parent's cells."),
    check('newpad', scenarioOf([pad], []), 'The arguments are the name, rows and columns.'),
    check('subpad', inside(pad, 'subpad'), "subpad takes a place in the pad, and shares the pad's cells."),
    check(
      'waddstr',
      on({ cursor: [0, 1] }, ['waddstr', 'stdscr', 'X"\\']),
      'waddstr writes at the cursor and moves it on. Unescape \\" and \\\\ in requests, and escape them in replies.',
    ),
    check(
      'wattrset',
      on({ rendition: some }, ['waddstr', 'stdscr', 'X']),
      'wattrset takes attribute bits and a pair, which waddstr then uses and "rendition" reports.',
    ),
    check('rendition', on({ rendition: some }), '"rendition" gives [attrs, pair] as wattrset set them.', 'rendition'),
    check(
      'wbkgdset',
      on({ background: cell('.', some.attrs, some.pair) }),
      'wbkgdset changes the background and no cell: it is not wbkgd.',
    ),
    check(
      'background',
      on({ background: cell('.', some.attrs, some.pair) }),
      '"background" gives [character, attrs, pair] as wbkgdset set them.',
      'background',
    ),
    check(
      'scrollok',
      on({ cells: letters(screen), cursor: [screen[0] - 1, 1], flags: ['scrollok'] }, ['waddstr', 'stdscr', '\nX']),
      'Under scrollok, a newline on the last line scrolls.',
    ),
    check(
      'wsetscrreg',
      on({ cells: letters(screen), cursor: [1, 1], scrollRegion: [0, 1], flags: ['scrollok'] }, [
        'waddstr',
        'stdscr',
        '\nX',
      ]),
      'The region includes both its top line and its bottom one.',
    ),
    check(
      'touched',
      on({}, ['untouchwin', 'stdscr'], ['wmove', 'stdscr', 1, 0], ['waddstr', 'stdscr', 'X']),
      '"touched" lists the numbers of the changed lines; untouchwin empties it.',
      'touched',
    ),
    check(
      'touchwin',
      on({}, ['untouchwin', 'stdscr'], ['touchwin', 'stdscr']),
      'touchwin marks every line as changed.',
      'touched',
    ),
    check(
      'cleared',
      on({ flags: ['clearok'] }),
      '"cleared" gives the window\'s clearok flag, as true or false.',
      'cleared',
    ),
    check('syncok', on({ flags: ['syncok'] }), 'syncok takes a window, and 0 or 1.'),
    check(
      'terminal',
      drawn(plain),
      'wrefresh must draw on standard output, and "mark" must flush, write ESC ] 7770 ; n BEL there, and flush again.',
    ),
    check(
      'attributes and colours on the terminal',
      drawn({ attrs: some.attrs || (some.pair ? 0 : ATTRIBUTES.bold), pair: some.pair }),
      'Give pair n the background colour n and the foreground n mod 7 + 1. Leave out of "shows" what the terminal lacks.',
    ),
    check(
      'clearok',
      drawn(plain, ['stray', 0, 6], ['clearok', 'stdscr', 1], ['wrefresh', 'stdscr']),
      'After clearok, wrefresh repaints from scratch.',
    ),
    check(
      'curscr',
      drawn(plain, ['stray', 0, 6], ['clearok', 'curscr', 1], ['wrefresh', 'stdscr']),
      'Map the name "curscr" to the library\'s curscr, or set "curscr" to false.',
    ),
    check(
      'immedok',
      drawn(plain, ['immedok', 'stdscr', 1], ['waddstr', 'stdscr', 'X']),
      'Under immedok, waddstr draws at once.',
    ),
    check(
      'wnoutrefresh and doupdate',
      shown([win], ['wnoutrefresh', 'win'], ['doupdate']),
      'wnoutrefresh stages a window, and doupdate draws it.',
    ),
    check(
      'prefresh',
      shown([pad], ['prefresh', 'win', 0, 0, 1, 2, 3, 5]),
      'The arguments are the pad, padY, padX, top, left, bottom and right.',
    ),
    check(
      'pnoutrefresh',
      shown([pad], ['pnoutrefresh', 'win', 0, 0, 1, 2, 3, 5], ['doupdate']),
      'The arguments are those of prefresh.',
    ),
  ];
}
