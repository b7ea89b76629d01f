import { ATTRIBUTES, PLAIN } from '../../../../oracle/cell.js';
import { letters, wideText } from '../../../../oracle/scenario/sample-text.js';
import type { WindowPlan } from '../../../../oracle/scenario/set-up.js';
import type { Position, Size } from '../../../../oracle/state.js';
import { distinct } from '../../palette.js';
import { type Family, range, type SweepContext, sizesUpTo } from '../family.js';
import { edgesOf } from '../positions.js';
import {
  callsOf,
  character,
  type Edit,
  eachFrom,
  everyEdit,
  IN_A_LINE,
  ofLines,
  positionsOf,
  scrolling,
  startOf,
  subjectsOf,
} from './edits.js';

const { bold, underline, reverse } = ATTRIBUTES;
const suite = 'blanks';

/** Plain; on a background character; and in mixed renditions, with a styled background and a current rendition. */
function contentsOf(size: Size, { palette }: SweepContext): Partial<WindowPlan>[] {
  const mixed = letters(size, (y, x) => ((x + y) % 2 ? palette.style(bold, 2) : PLAIN));
  return distinct([
    { cells: letters(size), background: palette.background(' '), rendition: PLAIN },
    { cells: letters(size), background: palette.background('.'), rendition: PLAIN },
    { cells: mixed, background: palette.background(' ', reverse, 1), rendition: palette.rendition(underline, 0) },
  ]);
}

export const CHARACTERS: Family = {
  id: 'sweep/blanks/characters',
  suite,
  bounds:
    'wdelch, winsch and waddch (letter, space, newline, tab) from every position of every size up to 3x4, and of widths around two tab stops; 3 classes of content, with scrollok and without',
  needs: [],
  *scenarios(context) {
    for (const [plan, screen] of subjectsOf([...sizesUpTo([3, 4]), [2, 8], [2, 9], [2, 16], [2, 18]], context)) {
      const calls = callsOf(IN_A_LINE, plan.name, context);
      for (const contents of contentsOf(plan.size, context))
        for (const flags of distinct([[], scrolling(context)]))
          yield* eachFrom(
            startOf([{ ...plan, ...contents, flags }], screen, context),
            plan.name,
            positionsOf(plan.size),
            calls,
          );
    }
  },
};

export const LINES: Family = {
  id: 'sweep/blanks/lines',
  suite,
  bounds:
    'The line routines, scrolling, and text that leaves its line: every height up to 5, every scroll region, every cursor line, every count up to beyond the height; with scrollok and without',
  needs: [],
  *scenarios(context) {
    for (const [plan, screen] of subjectsOf(
      range(1, 5).map((rows) => [rows, 3]),
      context,
    )) {
      const [rows, cols] = plan.size;
      const lines = edgesOf([rows, 1]).map(([y]) => y);
      const counts = distinct([...lines, rows, rows + 1].flatMap((count) => [count, 0 - count]));
      const text = ['X', '\n', '\t'].map((one): Edit => ['addch', character(one)]);
      const calls = callsOf([...ofLines(counts), ...text], plan.name, context);
      const regions = lines.flatMap((top) =>
        lines.filter((bottom) => bottom > top).map((bottom): Position => [top, bottom]),
      );
      const [plain, ...others] = contentsOf(plan.size, context);
      const variants = [
        ...others,
        ...[undefined, ...(context.capabilities.has('wsetscrreg') ? regions : [])].map((scrollRegion) => ({
          ...plain,
          scrollRegion,
        })),
      ];
      for (const variant of variants)
        for (const flags of distinct([[], scrolling(context)]))
          yield* eachFrom(
            startOf([{ ...plan, ...variant, flags }], screen, context),
            plan.name,
            lines.map((y) => [y, cols - 1]),
            calls,
          );
    }
  },
};

export const WIDE: Family = {
  id: 'sweep/blanks/wide',
  suite,
  bounds: 'Each routine over two-column characters and combining marks in 9 arrangements, from every position of 2x9',
  needs: ['wide characters'],
  *scenarios(context) {
    for (const [plan, screen] of subjectsOf([[2, 9]], context)) {
      const calls = callsOf(everyEdit(context), plan.name, context);
      for (let first = 0; first < 9; first++) {
        const background = context.palette.background([' ', '.', '░', 'e\u0301'][first % 4] as string);
        const plans = [{ ...plan, cells: wideText(plan.size, PLAIN, first), background, flags: scrolling(context) }];
        yield* eachFrom(startOf(plans, screen, context), plan.name, positionsOf(plan.size), calls);
      }
    }
  },
};

export const LARGE: Family = {
  id: 'sweep/blanks/large',
  suite,
  bounds:
    'Each routine at the corners and the middle of windows of 24x80, 2x300 and 300x2, with counts up to 65,536 either way',
  needs: ['newwin'],
  *scenarios(context) {
    const { pool, capabilities } = context;
    const counts = [23, 256, 299, 32768, 65536].flatMap((count) => [count, -count]);
    for (const size of [
      [24, 80],
      [2, 300],
      [300, 2],
    ] as const) {
      const fits = size[0] <= pool.usualScreen[0] && size[1] <= pool.usualScreen[1];
      // A pad needs no larger screen, which would cost a process.
      const madeBy = fits || !capabilities.has('newpad') ? 'newwin' : 'newpad';
      const start = startOf(
        [{ name: 'win', madeBy, size, cells: letters(size), flags: scrolling(context) }],
        undefined,
        context,
      );
      const positions: Position[] = [
        [0, 0],
        [size[0] >> 1, size[1] >> 1],
        [size[0] - 2, size[1] - 2],
        [size[0] - 1, size[1] - 1],
      ];
      yield* eachFrom(start, 'win', positions, callsOf(everyEdit(context), 'win', context));
      // A library may loop as often as the count says.
      const feasible = counts.filter((count) => Math.abs(count) < 300 || size[0] === 2);
      yield* eachFrom(start, 'win', [[1, 1]], callsOf(ofLines(feasible), 'win', context));
    }
  },
};
