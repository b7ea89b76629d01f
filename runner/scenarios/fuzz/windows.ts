import { cell, type Grid, PLAIN } from '../../../oracle/cell.js';
import { letters, textAtLimits, wideText } from '../../../oracle/scenario/sample-text.js';
import type { Size } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Ingredients, Mode } from './ingredients.js';
import { below, pick, SCALE, type WindowRecipe } from './recipe.js';

const LARGEST: Size = [6, 10];
/** One window in twenty is long or tall instead. */
const RARE = SCALE - SCALE / 40;
/** Such a window may be larger than the usual screen, up to this: past what a byte can count. */
const LONGEST_SIDE = 300;
const NAMES = ['win', 'other', 'third', 'fourth', 'fifth', 'sixth', 'seventh'];
const KINDS = [
  'newwin',
  'newwin',
  'derwin',
  'derwin',
  'derwin',
  'derwin',
  'subwin',
  'subwin',
  'newpad',
  'newpad',
  'dupwin',
] as const;

/** The first window is stdscr in a mode that has a screen. */
export function planWindows(recipes: readonly WindowRecipe[], mode: Mode, ingredients: Ingredients): WindowPlan[] {
  const plans: WindowPlan[] = [];
  for (const recipe of recipes) {
    const place =
      plans.length === 0 && mode.screen
        ? ({ name: 'stdscr', madeBy: 'initscr', size: mode.screen } as const)
        : placed(recipe, plans, mode, ingredients);
    if (!place) continue;
    const [, , , , , content, background, y, x] = recipe;
    // Half of all windows keep the plain background.
    const [character, style] =
      background < SCALE / 2 || !ingredients.capabilities.setsBackground
        ? [' ', PLAIN]
        : pick(2 * background - SCALE, mode.backgrounds);
    plans.push({
      name: place.name,
      madeBy: place.madeBy,
      parent: 'parent' in place ? place.parent : undefined,
      original: 'original' in place ? place.original : undefined,
      at: 'at' in place ? place.at : undefined,
      size: place.size,
      cells: 'parent' in place ? undefined : contentOf(content, place.size, plans.length, mode, ingredients),
      cursor: [below(y, place.size[0]), below(x, place.size[1])],
      background: cell(character, style.attrs, style.pair),
    });
  }
  return plans;
}

function placed(
  [kind, rows, cols, y, x]: WindowRecipe,
  earlier: readonly WindowPlan[],
  mode: Mode,
  { capabilities, usualScreen, anyScreen }: Ingredients,
): WindowPlan | undefined {
  const name = NAMES[earlier.length - (mode.screen ? 1 : 0)] as string;
  const within = (room: Size, most: Size, beyond = room): Pick<WindowPlan, 'size' | 'at'> => {
    const along = (fraction: number, other: number, axis: 0 | 1): number =>
      1 +
      (fraction >= RARE
        ? other % (fraction % 2 ? beyond : room)[axis]
        : below(fraction, Math.min(room[axis], most[axis])));
    const size: Size = [along(rows, y, 0), along(cols, x, 1)];
    return { size, at: [placeAlong(y, room[0] - size[0]), placeAlong(x, room[1] - size[1])] };
  };
  const longest: Size = [LONGEST_SIDE, LONGEST_SIDE];
  const wanted = pick(kind, KINDS);
  const parent = earlier.at(-1);
  if (wanted === 'newpad' && capabilities.has('newpad'))
    return { name, madeBy: 'newpad', size: within(usualScreen, LARGEST, longest).size };
  if (
    parent &&
    wanted === 'dupwin' &&
    capabilities.has('dupwin') &&
    parent.madeBy !== 'newpad' &&
    parent.parent === undefined
  )
    return { name, madeBy: 'dupwin', original: parent.name, size: parent.size };
  if (parent && (wanted === 'derwin' || wanted === 'subwin')) {
    const madeBy = parent.madeBy === 'newpad' ? 'subpad' : capabilities.has(wanted) ? wanted : 'subwin';
    // Nothing requires a subpad of a subpad.
    if (capabilities.has(madeBy) && parent.madeBy !== 'subpad')
      return { name, madeBy, parent: parent.name, ...within(parent.size, parent.size) };
  }
  const room = mode.screen ?? usualScreen;
  // On the terminal, only wide windows make runs that a library would shorten.
  if (capabilities.has('newwin'))
    return {
      name,
      madeBy: 'newwin',
      ...within(room, mode.terminal ? room : LARGEST, anyScreen && !mode.screen ? longest : room),
    };
  // Ready-made windows are known only for the usual screen.
  const spare =
    `${mode.screen ?? usualScreen}` === `${usualScreen}`
      ? capabilities.readyMade.filter(({ size }) => earlier.every((plan) => plan.size !== size))
      : [];
  if (spare.length === 0) return undefined;
  const { size, at } = pick(rows, spare);
  return { name, madeBy: 'newwin', size, at };
}

/** Each edge comes up often, however much room there is. */
function placeAlong(fraction: number, spare: number): number {
  return Math.max(0, Math.min(spare, below(fraction, Math.ceil((spare + 1) * 1.25)) - (spare >> 3)));
}

const CONTENTS = ['blank', 'text', 'text', 'text', 'styled', 'styled', 'striped', 'wide'] as const;

function contentOf(
  fraction: number,
  size: Size,
  nth: number,
  mode: Mode,
  { capabilities }: Ingredients,
): Grid | undefined {
  const content = pick(fraction, CONTENTS);
  const style = mode.styles[fraction % mode.styles.length] ?? PLAIN;
  if (content === 'blank') return undefined;
  if (content === 'wide' && capabilities.hello.wide)
    return (fraction % 4 ? wideText : textAtLimits)(size, style, fraction % 9);
  if (content === 'striped') return letters(size, (y, x) => ((y + (x >> 2)) % 2 ? style : PLAIN), 7 * nth);
  return letters(size, () => (content === 'styled' ? style : PLAIN), 7 * nth);
}
