import type { Call } from '../../../oracle/call.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { followedBy, scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Position, Size } from '../../../oracle/state.js';
import type { Family, SweepContext } from './family.js';
import { eachRoutineOn, placesAround } from './family.js';
import { letteredStdscr } from './kinds.js';

const CURSOR: Position = [1, 2];

/** On the cursor's line: to its left, under it, next to it, at the end and next to that, and on both sides. Then on the lines around. */
const WRITES: readonly (readonly Position[])[] = [
  [[1, 0]],
  [[1, 2]],
  [[1, 3]],
  [[1, 6]],
  [[1, 7]],
  [
    [1, 0],
    [1, 5],
  ],
  [
    [0, 5],
    [2, 0],
  ],
  [[2, 1]],
  [[2, 6]],
];

function stories(target: string, routine: Call, show: Call): Call[][] {
  const move: Call = ['wmove', target, ...CURSOR];
  const write = (places: readonly Position[]): Call[] =>
    places.flatMap((at): Call[] => [
      ['wmove', target, ...at],
      ['waddstr', target, 'Z'],
    ]);
  const strays: Call[] = [
    ['stray', 1, 2],
    ['stray', 2, 6],
  ];
  return [
    ...WRITES.map((places) => [...write(places), move, routine, show]),
    [move, routine, ...write([[1, 0]]), show],
    [
      move,
      routine,
      ...write([
        [1, 5],
        [2, 5],
      ]),
      show,
    ],
    [['wmove', target, 1, 5], routine, move, routine, show],
    [move, ...strays, ['redrawwin', target], routine, ['wrefresh', target]],
    [['leaveok', target, 1], move, routine, show],
  ];
}

function* withinLines(stdscr: WindowPlan, { capabilities }: SweepContext): Generator<Scenario> {
  const size: Size = [3, 8];
  const win: WindowPlan = { name: 'win', madeBy: 'newwin', size, at: [1, 1], cells: letters(size, undefined, 13) };
  const sub: WindowPlan = { name: 'sub', madeBy: 'subwin', parent: 'stdscr', size, at: [1, 1] };
  // Under syncok the spans must reach the parent, whose refresh then shows them.
  const kinds: [WindowPlan[], string][] = [
    [[stdscr], 'stdscr'],
    [[stdscr, win], 'win'],
    [[stdscr, sub], 'sub'],
    [[stdscr, { ...sub, flags: ['syncok'] }], 'stdscr'],
  ];
  for (const [plans, shown] of kinds) {
    const target = plans.at(-1)?.name as string;
    const start = scenarioOf(
      plans,
      plans.map(({ name }) => ['wrefresh', name]),
      { screen: stdscr.size, terminal: true },
    );
    for (const routine of eachRoutineOn(target, capabilities))
      for (const story of stories(target, routine, ['wrefresh', shown])) yield followedBy(start, ...story);
  }
}

function* atEdges(stdscr: WindowPlan, { capabilities, palette }: SweepContext): Generator<Scenario> {
  const size: Size = [2, 4];
  const win: WindowPlan = { name: 'win', madeBy: 'newwin', size, cells: letters(size, undefined, 13), cursor: [0, 1] };
  const setting = { screen: stdscr.size, terminal: true };
  const show: Call[] = [
    ['wrefresh', 'stdscr'],
    ['wrefresh', 'win'],
  ];
  for (const at of placesAround(size, stdscr.size)) {
    const starts = [
      scenarioOf([stdscr, { ...win, at }], show, setting),
      scenarioOf(
        [stdscr, { ...win, at: [1, 1], background: palette.background('.') }],
        [['mvwin', 'win', ...at], ['touchwin', 'win'], ...show],
        setting,
      ),
    ];
    for (const start of starts)
      for (const routine of eachRoutineOn('win', capabilities)) yield followedBy(start, routine, ['wrefresh', 'win']);
  }
}

export const SPANS: Family = {
  id: 'sweep/spans',
  bounds:
    'What the terminal shows after each routine, on stdscr, a window and a subwindow: with writes on either side of the cursor and ' +
    'on the lines around, before it and after; after redrawwin; under leaveok; for a window made or moved at each edge and corner of the screen',
  needs: ['terminal'],
  *scenarios(context) {
    const stdscr = letteredStdscr(context.pool.screen(SMALL_SCREEN));
    yield* withinLines(stdscr, context);
    yield* atEdges(stdscr, context);
  },
};
