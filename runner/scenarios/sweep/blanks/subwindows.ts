import type { Call } from '../../../../oracle/call.js';
import { ATTRIBUTES } from '../../../../oracle/cell.js';
import { letters } from '../../../../oracle/scenario/sample-text.js';
import { followedBy } from '../../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../../oracle/scenario/set-up.js';
import type { Size } from '../../../../oracle/state.js';
import { type Family, planOf, positionsIn, range, type SweepContext, sizesUpTo } from '../family.js';
import { callsOf, character, type Edit, eachFrom, everyEdit, scrolling, startOf } from './edits.js';

const suite = 'blanks';
const PARENT: Size = [3, 4];

function parentFor(kind: 'derwin' | 'subwin' | 'subpad', size: Size, context: SweepContext): WindowPlan {
  return {
    ...planOf('win', size, context)[0],
    ...(kind === 'subpad' && { madeBy: 'newpad', at: undefined }),
    cells: letters(size),
    background: context.palette.background(','),
    flags: scrolling(context),
  };
}

export const SUBWINDOWS: Family = {
  id: 'sweep/blanks/subwindows',
  suite,
  bounds:
    'Each routine in every placement of a derwin (under syncok), a subwin and a subpad in a 3x4 parent, from its first and last cell, and in that parent; and in a subwindow of a subwindow',
  needs: ['newwin', 'subwin'],
  *scenarios(context) {
    const { capabilities, palette } = context;
    const [inSub, inParent] = [
      callsOf(everyEdit(context), 'sub', context),
      callsOf(everyEdit(context), 'win', context),
    ];
    const background = palette.background('.', ATTRIBUTES.bold);
    const synced = [...(scrolling(context) ?? []), ...(capabilities.has('syncok') ? (['syncok'] as const) : [])];
    for (const madeBy of ['derwin', 'subwin', 'subpad'] as const) {
      const parent = parentFor(madeBy, PARENT, context);
      const flags = madeBy === 'derwin' ? synced : scrolling(context);
      for (const size of sizesUpTo(PARENT)) {
        for (const at of positionsIn([PARENT[0] - size[0] + 1, PARENT[1] - size[1] + 1])) {
          const start = startOf(
            [parent, { name: 'sub', madeBy, parent: 'win', at, size, background, flags }],
            undefined,
            context,
          );
          yield* eachFrom(
            start,
            'sub',
            [
              [0, 0],
              [size[0] - 1, size[1] - 1],
            ],
            inSub,
          );
          if (madeBy === 'derwin' || size[0] === 2) yield* eachFrom(start, 'win', [at], inParent);
        }
      }
    }
    const nested: WindowPlan[] = [
      parentFor('derwin', [5, 6], context),
      { name: 'mid', madeBy: 'derwin', parent: 'win', at: [1, 2], size: [4, 4] },
      { name: 'sub', madeBy: 'derwin', parent: 'mid', at: [1, 1], size: [3, 2], background, flags: synced },
    ];
    yield* eachFrom(startOf(nested, undefined, context), 'sub', positionsIn([3, 2]), inSub);
  },
};

export const RESIZE: Family = {
  id: 'sweep/blanks/resize',
  suite,
  bounds:
    'wresize of windows and pads from every size up to 3x3 to every size from -1 to 5x5; with a subwindow, and of one; then writing and scrolling at the new edges',
  needs: ['newwin', 'wresize'],
  profiles: ['ncurses'],
  *scenarios(context) {
    if (!context.capabilities.has('wresize')) return;
    const sides = range(-1, 5);
    const resizing = (window: string, size: Size): Call[] => callsOf([['resize', { size }]], window, context);
    const afterwards: Edit[] = [['addch', character('X')], ['scroll'], ['insch', character('X')]];
    for (const kind of ['derwin', 'subpad'] as const) {
      for (const from of sizesUpTo([3, 3])) {
        const start = startOf([parentFor(kind, from, context)], undefined, context);
        for (const to of sides.flatMap((rows) => sides.map((cols): Size => [rows, cols]))) {
          yield* eachFrom(
            start,
            'win',
            [
              [0, 0],
              [from[0] - 1, from[1] - 1],
            ],
            resizing('win', to),
          );
          if (kind === 'subpad' || Math.min(...to) < 1) continue;
          const resized = followedBy(start, ...resizing('win', to));
          yield* eachFrom(resized, 'win', [[to[0] - 1, to[1] - 1]], callsOf(afterwards, 'win', context));
        }
      }
      const sub: WindowPlan = { name: 'sub', madeBy: kind, parent: 'win', at: [1, 1], size: [2, 2] };
      const start = startOf([parentFor(kind, [4, 4], context), sub], undefined, context);
      for (const [name, to] of [
        ...sizesUpTo([6, 6]).map((size) => ['win', size] as const),
        ...sizesUpTo([2, 2]).map((size) => ['sub', size] as const),
      ]) {
        const resized = followedBy(start, ...resizing(name, to));
        yield resized;
        for (const edited of ['sub', 'win'])
          for (const call of callsOf([['insertln'], ['addch', character('X')]], edited, context))
            yield followedBy(resized, call);
      }
    }
  },
};
