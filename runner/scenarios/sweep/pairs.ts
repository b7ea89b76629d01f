import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES } from '../../../oracle/cell.js';
import { routineCall } from '../../../oracle/routines.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { followedBy, scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import { formsFor, planOf, type SweepContext, untouching } from './family.js';

/** Each routine on one window, then each on another, which shows state that a port keeps once for all windows. */
export function* acrossWindows(stdscr: WindowPlan, { capabilities, palette }: SweepContext): Generator<Scenario> {
  const window = (name: string, size: Size, first: number): WindowPlan => ({
    name,
    madeBy: 'newwin',
    size,
    cells: letters(size, undefined, first),
    cursor: [1, 1],
  });
  const win = { ...window('win', [3, 4], 13), background: palette.background('.', ATTRIBUTES.bold, 2) };
  const partners: WindowPlan[] = [
    stdscr,
    window('other', [3, 4], 5),
    { ...window('other', [4, 6], 5), madeBy: 'newpad', background: palette.background('-') },
    { name: 'sub', madeBy: 'derwin', parent: 'win', at: [1, 1], size: [2, 3], background: palette.background('-') },
  ];
  for (const partner of partners) {
    const plans = partner === stdscr ? [stdscr, win] : [stdscr, win, partner];
    const start = scenarioOf(plans, [], { screen: stdscr.size });
    const settle = untouching(plans, capabilities);
    for (const [one, other] of [
      [win.name, partner.name],
      [partner.name, win.name],
    ] as const) {
      for (const first of formsFor(one, capabilities)) {
        // The text gives a stray second clear something to remove.
        const ready = followedBy(
          start,
          routineCall(first, one),
          ['waddstr', one, 'YZ'],
          ['wmove', one, 0, 0],
          ...settle,
        );
        for (const second of formsFor(other, capabilities)) yield followedBy(ready, routineCall(second, other));
      }
    }
  }
}

/** Where the first line or column is also the last, a wrap state that outlives a routine shows in the next. */
export function* inThinWindows(context: SweepContext): Generator<Scenario> {
  const forms = formsFor('win', context.capabilities);
  const sizes: Size[] = [
    [1, 1],
    [1, 4],
    [3, 1],
  ];
  for (const size of sizes) {
    const [plan] = planOf('win', size, context);
    const wrap: Call[] = [
      ['wmove', 'win', size[0] - 1, size[1] - 1],
      ['waddstr', 'win', 'X'],
    ];
    const start = scenarioOf([{ ...plan, cells: letters(size) }], wrap);
    for (const first of forms) {
      const cleared = followedBy(start, routineCall(first, 'win'));
      for (const second of forms) yield followedBy(cleared, routineCall(second, 'win'));
    }
  }
}
