import { cell, PLAIN } from '../../../oracle/cell.js';
import { LONGEST_CLUSTER, letters, textAtLimits } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Position } from '../../../oracle/state.js';
import type { Family } from './family.js';
import { formsFor, fromEach, planOf, positionsIn } from './family.js';

export const AT_LIMITS: Family = {
  id: 'sweep/limits',
  bounds:
    'Colour pairs from 32767 to 65535 in the background, the old cells and the current rendition; ' +
    'characters with four combining marks, and ones beyond U+FFFF, in the old cells from every column and as the background',
  needs: ['wide characters'],
  *scenarios(context) {
    const { capabilities, palette, pool } = context;
    for (const window of ['win', 'stdscr'] as const) {
      const size = window === 'win' ? ([2, 8] as const) : pool.screen(SMALL_SCREEN);
      const [plan, screen] = planOf(window, size, context);
      const sweep = (contents: Partial<WindowPlan>, cursors: readonly Position[] = [[0, 1]]): Generator<Scenario> =>
        fromEach(
          scenarioOf([{ ...plan, cells: letters(size), ...contents }], [], { screen }),
          window,
          cursors,
          formsFor(window, capabilities),
        );

      for (const style of palette.extended) {
        yield* sweep({ cells: letters(size, () => style) });
        yield* sweep({ rendition: style });
        yield* sweep({ background: palette.background(' ', 0, style.pair) });
        // These cells differ from the background only in the pair's high bits.
        yield* sweep({
          background: palette.background('.', 0, style.pair),
          cells: letters(size).map((line) => line.map((_, x) => cell('.', 0, style.pair & (x % 2 ? 0x7fff : 0xff)))),
        });
      }
      for (const first of [0, 3]) yield* sweep({ cells: textAtLimits(size, PLAIN, first) }, positionsIn([1, 8]));
      // Not every library takes the marks off a background again, and stdscr goes on to the next scenario.
      if (window === 'stdscr') continue;
      const background = palette.background(LONGEST_CLUSTER);
      yield* sweep({ background });
      // And these only in the last mark, which they lack.
      yield* sweep({
        background,
        cells: letters(size).map((line) => line.map(() => cell(LONGEST_CLUSTER.slice(0, -1)))),
      });
    }
  },
};
