import type { Call } from '../../../oracle/call.js';
import { cellsOfText, isPlain } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { State, Window } from '../../../oracle/state.js';
import { windowOf } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import { Palette } from '../../scenarios/palette.js';
import type { Premise } from './premise.js';
import { calling, ofKind, onStdscr } from './premise.js';

/** Whether any waddstr of a scenario meets a condition on its text and its window before and after. */
function writing(
  condition: (text: string, before: Window, after: Window) => boolean,
): NonNullable<Premise['underlies']> {
  return ({ calls }, states) =>
    calls.some(
      (call, index) =>
        call[0] === 'waddstr' &&
        condition(call[2], windowOf(states[index] as State, call[1]), windowOf(states[index + 1] as State, call[1])),
    );
}

function reachesEdge(text: string, { x, cols }: Window): boolean {
  return text.split('\n').some((line, index) => (index === 0 ? x : 0) + cellsOfText(line).length >= cols);
}

function mayScroll(text: string, window: Window, after: Window): boolean {
  return window.scrollok && after.y === window.scrollRegion[1] && (text.includes('\n') || reachesEdge(text, window));
}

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
      fails: ['background', 'The background does not read back as wbkgdset has set it'],
      narrow: true,
      spoils: ofKind('background'),
      underlies: calling('wbkgdset'),
      hidden: true,
      remedy: 'wbkgdset takes a character, attribute bits and a pair, and "background" gives them back.',
    },
    {
      name: 'wbkgdset',
      call: 'wbkgdset',
      scenario: on({ cells: letters([1, 2]) }, dots),
      fails: ['cell', 'wbkgdset changes cells, though it should only set the background'],
      underlies: calling('wbkgdset'),
      remedy: 'Map wbkgdset to the call that changes no cell, not to wbkgd.',
    },
    {
      name: 'rendition',
      call: 'wattrset',
      observes: 'rendition',
      ...needsStyle,
      scenario: on({}, styled),
      fails: ['rendition', 'The current rendition does not read back as wattrset has set it'],
      spoils: ofKind('rendition'),
      underlies: calling('wattrset'),
      remedy: 'wattrset takes attribute bits and a pair, and "rendition" gives them back.',
    },
    {
      name: 'waddstr',
      call: 'waddstr',
      scenario: written('X"\\', { cursor: [0, 1] }),
      fails: ['cell', 'waddstr does not write its text at the cursor'],
      underlies: calling('waddstr'),
      remedy:
        'waddstr writes at the cursor and moves it on. Unescape \\" and \\\\ in requests, and escape them in replies.',
    },
    {
      name: 'wattrset',
      call: 'wattrset',
      ...needsStyle,
      scenario: on({}, styled, ['waddstr', 'stdscr', 'X']),
      fails: ['cell', 'Text does not take the rendition that wattrset has set'],
      underlies: writing((_, { rendition }) => !isPlain(rendition)),
      remedy: 'wattrset takes attribute bits and a pair, which waddstr then uses.',
    },
    {
      name: 'text-on-background',
      call: 'waddstr',
      scenario: on({ cells: letters(screen) }, dots, ['waddstr', 'stdscr', 'X']),
      fails: ['cell', "Text does not take the background's rendition"],
      // With no way to read the background, this is the only sign that wbkgdset does nothing.
      underlies: capabilities.has('background')
        ? writing((_, { background }) => !isPlain(background))
        : calling('wbkgdset'),
      hidden: true,
    },
    {
      name: 'wrap',
      covers: 'line-end',
      call: 'waddstr',
      scenario: written('XY', { cursor: [0, cols - 1] }),
      fails: ['cell', 'Text that runs past the last column does not go on at the start of the next line'],
      underlies: writing(reachesEdge),
      hidden: true,
    },
    {
      name: 'line-end',
      call: 'waddstr',
      cause: 'wrap',
      scenario: written('X', { cursor: [0, cols - 1] }),
      fails: ['cursor', 'After waddstr has written the last column, the cursor is not at the start of the next line'],
      underlies: writing(reachesEdge),
    },
    {
      name: 'corner',
      call: 'waddstr',
      scenario: written('X', { cursor: [rows - 1, cols - 1] }),
      fails: [
        'cursor',
        'After waddstr has written the lower right cell, the cursor is neither on it nor at the start of that line',
      ],
      underlies: writing((_, __, { wrap }) => wrap === 'pending'),
      hidden: true,
    },
    {
      name: 'newline',
      call: 'waddstr',
      scenario: written('X\nY', { cursor: [0, 1] }),
      fails: ['cell', 'A newline in waddstr does not clear the rest of the line and go on at the start of the next'],
      underlies: writing((text) => text.includes('\n')),
    },
    ...[['scroll', 'X', cols - 1] as const, ['scroll-by-newline', '\nX', 1] as const].map(
      ([name, text, x]): Premise => ({
        name,
        call: 'waddstr',
        cause: 'scroll',
        scenario: written(text, { cursor: [rows - 1, x], flags: ['scrollok'] }),
        fails: ['cell', 'Under scrollok, text that runs off the last line does not scroll the window up by a line'],
        underlies: writing(mayScroll),
        hidden: true,
      }),
    ),
    {
      name: 'scroll-over-subwindow',
      call: 'waddstr',
      alsoShows: 'waddstr cell',
      scenario: scenarioOf(
        [
          { name: 'win', madeBy: 'newwin', size: [3, 4], cells: letters([3, 4]), cursor: [2, 3], flags: ['scrollok'] },
          { name: 'sub', madeBy: 'subwin', parent: 'win', at: [1, 1], size: [2, 2] },
        ],
        [['waddstr', 'win', 'X']],
      ),
      fails: [
        'cell',
        "After text has scrolled a window, its subwindow no longer holds the window's cells at its place",
      ],
      underlies: (scenario, states) =>
        writing(
          (text, before, after) =>
            mayScroll(text, before, after) &&
            states.at(-1)?.windows.some(({ parent }) => parent === before.name) === true,
        )(scenario, states),
      hidden: true,
    },
    {
      name: 'wsetscrreg',
      call: 'wsetscrreg',
      scenario: written('XY', { cursor: [2, cols - 1], scrollRegion: [1, 2], flags: ['scrollok'] }),
      fails: ['cell', 'Text that runs off the last line of a scroll region does not scroll just that region'],
      underlies: (scenario) => calling('wsetscrreg')(scenario) && calling('waddstr')(scenario),
      remedy: 'The region includes both its top line and its bottom one.',
    },
    {
      name: 'region-without-cursor',
      call: 'wsetscrreg',
      cause: 'wsetscrreg',
      scenario: on(
        { cells: letters(screen), scrollRegion: [1, 2], flags: ['scrollok'] },
        ['wmove', 'stdscr', 2, cols - 1],
        ['waddstr', 'stdscr', 'XY'],
      ),
      fails: ['cell', 'wsetscrreg has no effect when the cursor is outside the region'],
      underlies: ({ calls }, states) =>
        calls.some((call, index) => {
          if (call[0] !== 'wsetscrreg') return false;
          const { y } = windowOf(states[index] as State, call[1]);
          return y < call[2] || y > call[3];
        }),
    },
  ];
}
