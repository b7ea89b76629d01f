import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES, textOf } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Position, Size } from '../../../oracle/state.js';
import { distinct } from '../palette.js';
import type { Family, SweepContext } from './family.js';
import { formsFor, fromEach, placesAround, untouching } from './family.js';

const PARENT: WindowPlan = { name: 'win', madeBy: 'newwin', size: [4, 6], at: [1, 2], cells: letters([4, 6]) };

const NEW_SIZES: readonly Size[] = [
  [5, 7],
  [3, 9],
  [6, 4],
  [2, 3],
  [5, 2],
];

/** The routines on `target`, from its corners and from inside, once these calls have given it a history. */
function* after(
  plans: readonly WindowPlan[],
  calls: readonly Call[],
  target: string,
  [rows, cols]: Size,
  { capabilities }: SweepContext,
): Generator<Scenario> {
  const start = scenarioOf(plans, [...calls, ...untouching(plans, capabilities)]);
  const cursors = distinct<Position>([
    [0, 0],
    [rows >> 1, cols >> 1],
    [rows - 1, cols - 1],
  ]);
  yield* fromEach(start, target, cursors, formsFor(target, capabilities));
}

/** Each level is away from its parent's origin, and has a background of its own. */
function* nested(context: SweepContext): Generator<Scenario> {
  const { capabilities, palette } = context;
  const flags = capabilities.has('syncok') ? (['syncok'] as const) : [];
  const plans: WindowPlan[] = [{ name: 'win', madeBy: 'newwin', size: [9, 11], cells: letters([9, 11]) }];
  for (let depth = 1; depth <= 6; depth++) {
    const size: Size = [9 - depth, 11 - depth];
    const madeBy = depth % 2 && capabilities.has('derwin') ? 'derwin' : 'subwin';
    const plan: WindowPlan = {
      name: `sub${depth}`,
      madeBy,
      parent: plans.at(-1)?.name,
      at: [1, 1],
      size,
      background: palette.background(`${depth}`),
    };
    if (depth > 2) yield* after([...plans, { ...plan, flags }], [], plan.name, size, context);
    plans.push(plan);
  }
}

function* moved(context: SweepContext): Generator<Scenario> {
  const { capabilities, pool } = context;
  for (const at of placesAround(PARENT.size, pool.usualScreen))
    yield* after([PARENT], [['mvwin', 'win', ...at]], 'win', PARENT.size, context);
  const flags = capabilities.has('syncok') ? (['syncok'] as const) : [];
  const sub: WindowPlan = {
    name: 'sub',
    madeBy: 'derwin',
    parent: 'win',
    at: [1, 1],
    size: [2, 3],
    flags,
  };
  const dots: Call[] = capabilities.setsBackground ? [['wbkgdset', 'sub', '.', 0, 0]] : [];
  for (const at of placesAround(sub.size, PARENT.size))
    yield* after([PARENT, sub], [['mvderwin', 'sub', ...at], ...dots], 'sub', sub.size, context);
}

function* copied(context: SweepContext): Generator<Scenario> {
  const { size } = PARENT;
  const background = context.palette.background('.', ATTRIBUTES.bold, 2);
  const copy: WindowPlan = {
    name: 'copy',
    madeBy: 'dupwin',
    original: 'win',
    size,
    cells: letters(size, undefined, 13),
    background,
  };
  const sub: WindowPlan = { name: 'sub', madeBy: 'derwin', parent: 'copy', at: [1, 1], size: [2, 3] };
  for (const target of [PARENT, copy]) yield* after([PARENT, copy], [], target.name, size, context);
  yield* after([PARENT, copy, sub], [], 'sub', sub.size, context);
}

/** Libraries differ in what wresize does to text and wbkgd to blanks, which is the suite blanks' to judge. Neither meets any. */
function* remade(context: SweepContext): Generator<Scenario> {
  const { capabilities, palette, profile } = context;
  const resizes = capabilities.formsOf('blanks', profile).includes('wresize');
  const filling = ([rows, cols]: Size): Call[] => [
    ['waddstr', 'win', letters([rows, cols]).map(textOf).join('').slice(0, -1)],
  ];
  for (const madeBy of ['newwin', 'newpad'] as const) {
    const blank: WindowPlan = { name: 'win', madeBy, size: [3, 4] };
    for (const size of resizes ? NEW_SIZES : [])
      yield* after([blank], [['wresize', 'win', ...size], ...filling(size)], 'win', size, context);
    for (const { text, attrs, pair } of distinct([
      palette.background('.'),
      palette.background(' ', 0, 2),
      palette.background('.', ATTRIBUTES.reverse, 3),
    ])) {
      const earlier: Call[] = pair ? [] : [['wbkgd', 'win', '-', 0, 0]];
      yield* after(
        [{ ...blank, cells: letters(blank.size) }],
        [...earlier, ['wbkgd', 'win', text, attrs, pair]],
        'win',
        blank.size,
        context,
      );
    }
  }
}

export const HISTORY: Family = {
  id: 'sweep/history',
  bounds:
    'Each routine in subwindows nested 3 to 6 deep; after mvwin to each edge and corner of the screen, and mvderwin to each of the parent; ' +
    'in a window from dupwin and in its original; after wresize to 5 sizes; with 3 backgrounds set by wbkgd',
  needs: ['newwin'],
  *scenarios(context) {
    for (const part of [nested, moved, copied, remade]) yield* part(context);
  },
};
