import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Position, Size } from '../../../oracle/state.js';
import { type Family, formsFor, fromEach, planOf, range, type SweepContext, untouching } from './family.js';

const BOUNDARIES = [127, 128, 129, 255, 256, 257, 300, 511, 512, 513, 700];

function cursorsIn([rows, cols]: Size): Position[] {
  const ends: Position[] = [
    [0, Math.min(1, cols - 1)],
    [rows - 2, cols - 2],
  ];
  return rows * cols > 10_000 ? [[rows >> 3, cols >> 3]] : ends;
}

function* sweep(plans: WindowPlan[], screen: Size | undefined, context: SweepContext): Generator<Scenario> {
  const { name, size } = plans.at(-1) as WindowPlan;
  const filled = plans.map((plan) => ({
    ...plan,
    cells: plan.parent ? undefined : letters(plan.size),
    background: context.palette.background('.'),
  }));
  const start = scenarioOf(filled, untouching(plans, context.capabilities), { screen });
  yield* fromEach(start, name, cursorsIn(size), formsFor(name, context.capabilities));
}

function* farFromOrigin(screen: Size, context: SweepContext): Generator<Scenario> {
  const size: Size = [Math.min(3, screen[0]), Math.min(4, screen[1])];
  const [y, x] = [screen[0] - size[0], screen[1] - size[1]];
  const places: Position[] = [
    [y >> 1, x >> 1],
    [0, x],
    [y, 0],
    [y, x],
  ];
  for (const at of places) {
    yield* sweep([{ name: 'win', madeBy: 'newwin', size, at }], screen, context);
  }
  const [stdscr] = planOf('stdscr', screen, context);
  yield* sweep([stdscr, { name: 'sub', madeBy: 'subwin', parent: 'stdscr', size, at: [y, x] }], screen, context);
}

export const LARGE: Family = {
  id: 'sweep/large',
  bounds:
    'Every width up to 100 and height up to 66; 127 to 129, 255 to 257, 300, 511 to 513 and 700 columns or rows; 24x80, 25x81, 60x200 and 258x258; ' +
    'as windows, pads, subwindows and stdscr; small windows and subwindows in the middle and far corners of 24x80, 2x300 and 300x2',
  needs: [],
  *scenarios(context) {
    const wide = (cols: number): Size => [2, cols];
    const tall = (rows: number): Size => [rows, 2];
    const thin = [
      ...range(9, 100).map(wide),
      ...BOUNDARIES.map(wide),
      ...range(7, 66).map(tall),
      ...BOUNDARIES.map(tall),
    ];
    for (const size of [...thin, [24, 80], [25, 81], [258, 258]] as Size[]) {
      yield* sweep([{ name: 'win', madeBy: 'newwin', size }], undefined, context);
    }
    for (const size of [wide(300), tall(300), [30, 90]] as Size[]) {
      const around: Size = [size[0] + 1, size[1] + 1];
      const inside = { name: 'sub', parent: 'win', at: [1, 1], size } as const;
      yield* sweep([{ name: 'win', madeBy: 'newpad', size }], undefined, context);
      yield* sweep(
        [
          { name: 'win', madeBy: 'newpad', size: around },
          { ...inside, madeBy: 'subpad' },
        ],
        undefined,
        context,
      );
      yield* sweep(
        [
          { name: 'win', madeBy: 'newwin', size: around },
          { ...inside, madeBy: 'derwin' },
        ],
        undefined,
        context,
      );
    }
    const screens: Size[] = context.pool.anyScreen
      ? [[24, 80], wide(300), tall(300), [60, 200]]
      : [context.pool.usualScreen];
    for (const size of screens) {
      const [plan, screen] = planOf('stdscr', size, context);
      yield* sweep([plan], screen, context);
      if (size[0] * size[1] < 10_000) yield* farFromOrigin(size, context);
    }
  },
};
