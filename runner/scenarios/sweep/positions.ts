import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES, type Cell, type Grid, PLAIN, type Style } from '../../../oracle/cell.js';
import { routineCall } from '../../../oracle/routines.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { followedBy, scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { Position, Size } from '../../../oracle/state.js';
import { distinct } from '../palette.js';
import {
  type Family,
  formsFor,
  fromEach,
  planOf,
  positionsIn,
  range,
  type SweepContext,
  sizesUpTo,
  untouching,
} from './family.js';

const LARGEST: Size = [6, 8];
/** How many screens are started at a time. */
const WARM = 16;
const { bold, underline, reverse } = ATTRIBUTES;

interface Contents {
  readonly background: Cell;
  readonly rendition: Style;
  readonly content: Style | 'blank';
}

/** Each class of background with each class of content. The last is the richest. */
function classesOfContents({ palette }: SweepContext): Contents[] {
  const backgrounds = [
    { background: palette.background(' '), rendition: PLAIN },
    { background: palette.background('.'), rendition: PLAIN },
    { background: palette.background(' ', reverse, 1), rendition: palette.rendition(underline, 3) },
  ];
  const contents = ['blank' as const, PLAIN, palette.style(bold, 2)];
  return distinct(backgrounds.flatMap((background) => contents.map((content) => ({ ...background, content }))));
}

function cellsFor({ content }: Contents, size: Size): Grid | undefined {
  return content === 'blank' ? undefined : letters(size, () => content);
}

function* everyPosition(
  window: 'stdscr' | 'win',
  size: Size,
  context: SweepContext,
  at?: Position,
): Generator<Scenario> {
  const { capabilities } = context;
  const [plan, screen] = planOf(window, size, context);
  const all = classesOfContents(context);
  for (const contents of all) {
    const richest = contents === all.at(-1);
    const forms = formsFor(window, capabilities).filter((form) => richest || !form.startsWith('('));
    const plans = [{ ...plan, ...(at && { at }), ...contents, cells: cellsFor(contents, size) }];
    const start = scenarioOf(plans, untouching(plans, capabilities), { screen });
    const everywhere = richest || size[0] * size[1] <= LARGEST[0] * LARGEST[1];
    yield* fromEach(start, window, everywhere ? positionsIn(size) : edgesOf(size), forms);

    // Writing the last column leaves the cursor wrapped, or in the lower right corner about to wrap.
    for (const y of capabilities.has('waddstr') ? range(0, size[0] - 1) : []) {
      const { attrs, pair } = contents.rendition;
      const write: Call[] = [
        ['wmove', window, y, size[1] - 1],
        ['waddstr', window, 'X'],
      ];
      if (attrs || pair) write.unshift(['wattrset', window, attrs, pair]);
      for (const form of forms) yield followedBy(start, ...write, routineCall(form, window));
    }
  }
}

/** The corners, the middles and their neighbours. */
export function edgesOf([rows, cols]: Size): Position[] {
  const along = (length: number): number[] =>
    [...new Set([0, 1, length >> 1, length - 2, length - 1])].filter((at) => at >= 0 && at < length);
  return along(rows).flatMap((y) => along(cols).map((x): Position => [y, x]));
}

const BOUNDS =
  'every size up to 6x8, every cursor position, wrap pending or not, 3 classes of background (plain, character, rendition) by 3 of content (text, attributed, blank)';

export const WINDOWS: Family = {
  id: 'sweep/windows',
  bounds: `The w routines on windows: ${BOUNDS}`,
  needs: ['newwin'],
  *scenarios(context) {
    const readyMade = distinct(context.capabilities.readyMade.map(({ size, at }) => ({ size, at })));
    for (const { size, at } of readyMade) yield* everyPosition('win', size, context, at);
    if (readyMade.length === 0) for (const size of sizesUpTo(LARGEST)) yield* everyPosition('win', size, context);
  },
};

export const STDSCR: Family = {
  id: 'sweep/stdscr',
  bounds: `The stdscr routines: ${BOUNDS}. A fixed screen is swept at its own size`,
  needs: [],
  *scenarios(context) {
    const { anyScreen, usualScreen } = context.pool;
    const sizes = anyScreen ? sizesUpTo(LARGEST) : [usualScreen];
    for (const [index, size] of sizes.entries()) {
      if (index % WARM === 0) context.pool.warm(sizes.slice(index, index + WARM));
      yield* everyPosition('stdscr', size, context);
      if (index > 0) context.pool.release(sizes[index - 1] as Size);
    }
  },
};
