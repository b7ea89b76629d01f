import { ATTRIBUTES, type Grid } from '../../../oracle/cell.js';
import { letters, wideText } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import {
  type Family,
  formsFor,
  fromEach,
  planOf,
  positionsIn,
  type SweepContext,
  sizesUpTo,
  untouching,
} from './family.js';

type Kind = 'derwin' | 'subwin' | 'subpad';

function* everyPlacement(kind: Kind, parentSize: Size, cells: Grid, context: SweepContext): Generator<Scenario> {
  const { capabilities, palette } = context;
  const [window] = planOf('win', parentSize, context);
  const parent: WindowPlan = {
    ...window,
    ...(kind === 'subpad' && { madeBy: 'newpad', at: undefined }),
    cells,
    background: palette.background(','),
  };
  for (const size of sizesUpTo(parentSize)) {
    for (const at of positionsIn([parentSize[0] - size[0] + 1, parentSize[1] - size[1] + 1])) {
      const flags = kind === 'derwin' && capabilities.has('syncok') ? (['syncok'] as const) : [];
      const background = palette.background('.', ATTRIBUTES.bold, 0);
      const plans: WindowPlan[] = [parent, { name: 'sub', madeBy: kind, parent: 'win', at, size, background, flags }];
      const start = scenarioOf(plans, untouching(plans, capabilities));
      yield* fromEach(start, 'sub', positionsIn(size), formsFor('sub', capabilities));
      yield* fromEach(start, 'win', [at], formsFor('win', capabilities));
    }
  }
}

/** The middle window is away from its parent's origin, so that an offset taken from the wrong ancestor shows. */
function* everyNesting(context: SweepContext): Generator<Scenario> {
  const { capabilities, palette } = context;
  const [window] = planOf('win', [5, 6], context);
  const ancestors: WindowPlan[] = [
    { ...window, cells: letters([5, 6]) },
    { name: 'mid', madeBy: 'derwin', parent: 'win', at: [1, 2], size: [3, 3], background: palette.background(',') },
  ];
  const flags = capabilities.has('syncok') ? (['syncok'] as const) : [];
  for (const size of sizesUpTo([3, 3])) {
    for (const at of positionsIn([4 - size[0], 4 - size[1]])) {
      const plans: WindowPlan[] = [...ancestors, { name: 'sub', madeBy: 'derwin', parent: 'mid', at, size, flags }];
      yield* fromEach(
        scenarioOf(plans, untouching(plans, capabilities)),
        'sub',
        positionsIn(size),
        formsFor('sub', capabilities),
      );
    }
  }
}

export const SUBWINDOWS: Family = {
  id: 'sweep/subwindows',
  bounds:
    'Every placement of a derwin (under syncok) in a 4x5 parent, and of a subwin and a subpad in a 3x4 one, ' +
    'and of a derwin in a 3x3 subwindow; every cursor position',
  needs: ['newwin', 'subwin'],
  *scenarios(context) {
    yield* everyPlacement('derwin', [4, 5], letters([4, 5]), context);
    yield* everyPlacement('subwin', [3, 4], letters([3, 4]), context);
    yield* everyPlacement('subpad', [3, 4], letters([3, 4]), context);
    yield* everyNesting(context);
  },
};

export const WIDE: Family = {
  id: 'sweep/wide',
  bounds:
    'Two-column characters and combining marks in 9 arrangements, from every cursor position of 3x7; every placement of a subwindow over them in 2x6',
  needs: ['wide characters'],
  *scenarios(context) {
    const { capabilities, palette, pool } = context;
    const style = palette.style(ATTRIBUTES.underline, 0);
    for (const window of ['win', 'stdscr'] as const) {
      const size = window === 'win' ? ([3, 7] as const) : pool.screen([3, 7]);
      const [plan, screen] = planOf(window, size, context);
      for (let first = 0; first < 9; first++) {
        const plans = [
          { ...plan, cells: wideText(size, style, first), background: palette.background(first % 2 ? '.' : ' ') },
        ];
        yield* fromEach(
          scenarioOf(plans, untouching(plans, capabilities), { screen }),
          window,
          positionsIn([3, 7]),
          formsFor(window, capabilities),
        );
      }
    }
    yield* everyPlacement('derwin', [2, 6], wideText([2, 6], style, 0), context);
    yield* everyPlacement('subwin', [2, 6], wideText([2, 6], style, 2), context);
    yield* everyPlacement('subpad', [2, 6], wideText([2, 6], style, 5), context);
  },
};
