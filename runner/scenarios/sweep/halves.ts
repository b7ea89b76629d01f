import type { Call } from '../../../oracle/call.js';
import { cellsOfText, type Grid, isAscii } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { prefixOf, scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Family, SweepContext } from './family.js';
import { formsFor, fromEach, range, untouching } from './family.js';

/** What stands to the left of the character that is cut. */
const PREFIXES = ['', 'a', 'abc', '漢', '漢a', 'a漢b', 'ab漢', '字a漢b', 'a字漢b'];
const ROWS = 2;
const SIZE: Size = [ROWS, 9];

const ROOTS: readonly WindowPlan[] = [
  { name: 'win', madeBy: 'newwin', size: SIZE },
  { name: 'win', madeBy: 'newpad', size: SIZE },
  { name: 'stdscr', madeBy: 'initscr', size: SIZE },
  // Last, as a routine that crashes away from the origin is left out of the rest.
  { name: 'win', madeBy: 'newwin', size: SIZE, at: [1, 0] },
  { name: 'win', madeBy: 'newwin', size: SIZE, at: [1, 3] },
];

function linesWith(prefix: string): Grid {
  return range(1, ROWS).map(() => cellsOfText(`${prefix}語stuvwxyz`).slice(0, SIZE[1]));
}

function inside(parent: WindowPlan, name: string, x: number, cols: number, context: SweepContext): WindowPlan {
  const ofWindow = x % 2 && context.capabilities.has('derwin') ? 'derwin' : 'subwin';
  const madeBy = parent.madeBy === 'newpad' ? 'subpad' : ofWindow;
  return { name, madeBy, parent: parent.name, at: [0, x], size: [ROWS, cols] };
}

/** One subwindow's clear takes a left half, and the next clear starts on the right half that remains. */
function* onLoneHalf(plan: WindowPlan, prefix: string, context: SweepContext): Generator<Scenario> {
  const { capabilities, palette, pool } = context;
  const screen = plan.name === 'stdscr' ? pool.screen(SMALL_SCREEN) : undefined;
  const root = { ...plan, size: screen ?? SIZE, cells: linesWith(prefix), background: palette.background(',') };
  const edge = cellsOfText(prefix).length + 1;
  // A parent in between starts before the character or inside it.
  const between = root.at ? [...new Set([1, edge])].map((x) => inside(root, 'mid', x, SIZE[1] - x, context)) : [];
  for (const parent of [root, ...between]) {
    const x = parent === root ? edge : edge - (parent.at?.[1] ?? 0);
    const sub = { ...inside(parent, 'sub', x, 2, context), background: palette.background('.') };
    const beside = (cols: number, ...calls: Call[]): Scenario => {
      const plans = [...new Set([root, parent]), inside(root, 'left', edge - cols, cols, context), sub];
      return scenarioOf(plans, [...calls, ...untouching(plans, capabilities)], { screen });
    };
    const starts = [beside(1), beside(1, ['werase', 'left']), beside(1, ['wclrtobot', 'left'])];
    // A whole character then stands just left of the lone half.
    if (/[a-z]$/.test(prefix))
      starts.push(beside(2, ['werase', 'left'], ['waddstr', 'left', '文'], ['wmove', 'left', 0, 0]));
    const onHalves = range(0, ROWS - 1).map((y) => [y, x] as const);
    for (const start of starts) {
      // Between crashes, something must work, or the run gives the adapter up.
      yield prefixOf(start, start.setUp);
      yield* fromEach(
        start,
        'sub',
        [
          [0, 0],
          [0, 1],
        ],
        formsFor('sub', capabilities),
      );
      yield* fromEach(start, parent.name, onHalves, formsFor(parent.name, capabilities));
    }
  }
}

/** mvderwin moves the edge to each column, so that it is further right or left in the parent than on the screen. */
function* remapped(plan: WindowPlan, depth: number, context: SweepContext): Generator<Scenario> {
  const { capabilities } = context;
  const root = { ...plan, cells: [cellsOfText('漢a字文bc'), cellsOfText('d語漢e字f')] };
  const ancestors = depth === 1 ? [root] : [root, inside(root, 'mid', 0, SIZE[1], context)];
  const dots: Call[] = capabilities.setsBackground ? [['wbkgdset', 'sub', '.', 0, 0]] : [];
  for (const from of [0, 1, 4]) {
    const plans = [...ancestors, inside(ancestors.at(-1) as WindowPlan, 'sub', from, 2, context)];
    for (const to of range(0, SIZE[1] - 2)) {
      const start = scenarioOf(plans, [['mvderwin', 'sub', 0, to], ...dots, ...untouching(plans, capabilities)]);
      yield* fromEach(start, 'sub', [[0, 0]], formsFor('sub', capabilities));
    }
    // The subwindow moves on to the lone half that it has made itself.
    const stepping: Call[] = [
      ['mvderwin', 'sub', 0, 4],
      ['werase', 'sub'],
      ['mvderwin', 'sub', 0, 6],
    ];
    const over = plans.with(0, { ...root, cells: linesWith('a漢bc') });
    yield* fromEach(scenarioOf(over, stepping), 'sub', [[0, 0]], formsFor('sub', capabilities));
  }
}

/** prefresh gives a subpad a place on the screen. It shows the upper line, and the edge cuts the lower. */
function* shownSubpad(context: SweepContext): Generator<Scenario> {
  const cells = letters(SIZE).with(1, linesWith('a')[1] ?? []);
  const pad: WindowPlan = { name: 'win', madeBy: 'newpad', size: SIZE, cells };
  const plans = [pad, inside(pad, 'sub', 2, 2, context)];
  for (const x of [0, 1, 3]) {
    const screen = context.pool.screen(SMALL_SCREEN);
    const start = scenarioOf(plans, [['prefresh', 'sub', 0, 0, 0, x, 0, x + 1]], { screen });
    yield* fromEach(start, 'sub', [[0, 0]], formsFor('sub', context.capabilities));
  }
}

/** The copy of a subwindow has no parent in which to look for a left half. */
function* copiedSubwindow(context: SweepContext): Generator<Scenario> {
  const { capabilities } = context;
  if (!capabilities.hello.copiesSubwindows) return;
  for (const prefix of ['', 'a', '漢a']) {
    const root: WindowPlan = { name: 'win', madeBy: 'newwin', size: SIZE, cells: linesWith(prefix) };
    const plans = [root, inside(root, 'sub', cellsOfText(prefix).length + 1, 3, context)];
    const start = scenarioOf(plans, [['dupwin', 'copy', 'sub']]);
    yield* fromEach(
      start,
      'copy',
      [
        [0, 0],
        [1, 0],
      ],
      formsFor('copy', capabilities),
    );
  }
}

export const HALVES: Family = {
  id: 'sweep/halves',
  bounds:
    'Each routine from a right half, with its left half there or cleared, after 9 texts, in stdscr, a pad, and 1 and 2 deep in windows at and away from column 0; ' +
    'after mvderwin from 3 columns to each column over two-column characters; in a subpad that has been shown; in the copy of a subwindow that cuts one',
  needs: ['newwin', 'subwin', 'wide characters'],
  *scenarios(context) {
    if (!context.capabilities.has('wide characters')) return;
    yield* shownSubpad(context);
    yield* copiedSubwindow(context);
    for (const root of ROOTS) {
      // With no left half to stop at, ncurses writes outside the lines of a parent that is away from column 0.
      const prefixes = PREFIXES.filter((prefix) => !(root.at?.[1] && isAscii(prefix)));
      for (const prefix of prefixes) yield* onLoneHalf(root, prefix, context);
      if (root.madeBy === 'newwin') for (const depth of [1, 2]) yield* remapped(root, depth, context);
    }
  },
};
