import type { Call } from '../../../oracle/call.js';
import { isPlain } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import { Palette } from '../../scenarios/palette.js';
import type { Premise } from './premise.js';
import { ofKind, onStdscr } from './premise.js';

/** Renditions, backgrounds, and text that wraps or scrolls. */
export function writingPremises(screen: Size, capabilities: Capabilities): Premise[] {
  const [rows, cols] = screen;
  const on = (plan: Partial<WindowPlan>, ...calls: Call[]): Scenario => onStdscr(screen, plan, ...calls);
  const written = (text: string, plan: Partial<WindowPlan>): Scenario =>
    on({ cells: letters(screen), ...plan }, ['waddstr', 'stdscr', text]);
  const { attrs, pair } = new Palette(capabilities).style(capabilities.attrs & -capabilities.attrs, 3);
  const dots: Call = ['wbkgdset', 'stdscr', '.', attrs, pair];
  const styled: Call = ['wattrset', 'stdscr', attrs, pair];
  // With neither an attribute nor a colour on offer, nothing can show that wattrset works.
  const needsStyle = isPlain({ attrs, pair }) && { observes: 'colour' };
  return [
    {
      name: 'background',
      call: 'wbkgdset',
      observes: 'background',
      scenario: on({}, dots),
      spoils: ofKind('background'),
      remedy: 'wbkgdset takes a character, attribute bits and a pair, and "background" gives them back.',
    },
    {
      name: 'wbkgdset',
      call: 'wbkgdset',
      scenario: on({ cells: letters([1, 2]) }, dots),
      remedy: 'Map wbkgdset to the call that changes no cell, not to wbkgd.',
    },
    {
      name: 'rendition',
      call: 'wattrset',
      observes: 'rendition',
      ...needsStyle,
      scenario: on({}, styled),
      spoils: ofKind('rendition'),
      remedy: 'wattrset takes attribute bits and a pair, and "rendition" gives them back.',
    },
    {
      name: 'waddstr',
      call: 'waddstr',
      scenario: written('X"\\', { cursor: [0, 1] }),
      remedy:
        'waddstr writes at the cursor and moves it on. Unescape \\" and \\\\ in requests, and escape them in replies.',
    },
    {
      name: 'wattrset',
      call: 'wattrset',
      ...needsStyle,
      scenario: on({}, styled, ['waddstr', 'stdscr', 'X']),
      remedy: 'wattrset takes attribute bits and a pair, which waddstr then uses.',
    },
    {
      name: 'text-on-background',
      call: 'waddstr',
      scenario: on({ cells: letters(screen) }, dots, ['waddstr', 'stdscr', 'X']),
    },
    {
      name: 'wrap',
      call: 'waddstr',
      scenario: written('XY', { cursor: [0, cols - 1] }),
    },
    {
      name: 'line-end',
      call: 'waddstr',
      topic: 'wrap',
      scenario: written('X', { cursor: [0, cols - 1] }),
    },
    {
      name: 'corner',
      call: 'waddstr',
      scenario: written('X', { cursor: [rows - 1, cols - 1] }),
    },
    {
      name: 'newline',
      call: 'waddstr',
      scenario: written('X\nY', { cursor: [0, 1] }),
    },
    ...[['scroll', 'X', cols - 1] as const, ['scroll-by-newline', '\nX', 1] as const].map(
      ([name, text, x]): Premise => ({
        name,
        call: 'waddstr',
        topic: 'scroll',
        scenario: written(text, { cursor: [rows - 1, x], flags: ['scrollok'] }),
      }),
    ),
    {
      name: 'scroll-over-subwindow',
      call: 'waddstr',
      scenario: scenarioOf(
        [
          { name: 'win', madeBy: 'newwin', size: [3, 4], cells: letters([3, 4]), cursor: [2, 3], flags: ['scrollok'] },
          { name: 'sub', madeBy: 'subwin', parent: 'win', at: [1, 1], size: [2, 2] },
        ],
        [['waddstr', 'win', 'X']],
      ),
    },
    {
      name: 'wsetscrreg',
      call: 'wsetscrreg',
      scenario: written('XY', { cursor: [2, cols - 1], scrollRegion: [1, 2], flags: ['scrollok'] }),
      remedy: 'The region includes both its top line and its bottom one.',
    },
    {
      name: 'region-without-cursor',
      call: 'wsetscrreg',
      topic: 'wsetscrreg',
      scenario: on(
        { cells: letters(screen), scrollRegion: [1, 2], flags: ['scrollok'] },
        ['wmove', 'stdscr', 2, cols - 1],
        ['waddstr', 'stdscr', 'XY'],
      ),
    },
  ];
}
