import { BLANK, cell, type Grid, PLAIN, type Style } from '../../../oracle/cell.js';
import { letters, textAtLimits, wideText } from '../../../oracle/scenario/sample-text.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Dice } from './dice.js';
import { panesOver } from './halves.js';
import type { Ingredients, Mode } from './ingredients.js';
import type { WindowFeature } from './recipe.js';

const USUAL: Size = [4, 8];
/** A large window's long side is just past what so many bits can count, or is anything up to the screen's. */
const POWERS = [16, 32, 64, 128, 256];
/** It has more cells than a short can count. */
const HUGE: Size = [130, 260];
const NAMES = ['win', 'other', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

interface Setting {
  readonly features: readonly WindowFeature[];
  readonly mode: Mode;
  readonly ingredients: Ingredients;
  readonly dice: Dice;
}

type Placed = Pick<WindowPlan, 'name' | 'madeBy' | 'parent' | 'original' | 'at' | 'size'>;

/** The first is stdscr in a mode that has a screen. The last is the one that most calls are for. */
export function planWindows(setting: Setting): WindowPlan[] {
  const { features, mode, ingredients, dice } = setting;
  const { capabilities } = ingredients;
  const places: Placed[] = mode.screen ? [{ name: 'stdscr', madeBy: 'initscr', size: mode.screen }] : [];
  const add = (make: (name: string) => Placed | undefined): void => {
    const place = make(NAMES[places.length - (mode.screen ? 1 : 0)] as string);
    if (place) places.push(place);
  };
  if (features.includes('neighbour')) add((name) => standing(name, places, { ...setting, features: [] }));
  const isOwnKind = features.includes('pad') || features.includes('screen-sized');
  if (!mode.screen || isOwnKind || dice.below(5) < (mode.terminal ? 3 : 1))
    add((name) => standing(name, places, setting));
  const depth =
    features.includes('deep') && !mode.terminal
      ? 3 + dice.below(2)
      : features.filter((one) => one === 'subwindow').length;
  for (let level = 0; level < depth; level++) add((name) => inside(name, places.at(-1), setting));

  let plans = places.map((place, nth) => filled(place, nth, setting));
  if (features.includes('cut')) plans = panesOver(plans, capabilities, dice);
  const original = plans.at(-1);
  const copies = original?.parent === undefined ? original?.madeBy !== 'newpad' : false;
  if (!original || !copies || !features.includes('copy') || !capabilities.has('dupwin')) return plans;
  const copy = { name: 'copy', madeBy: 'dupwin', original: original.name, size: original.size } as const;
  return [...plans, filled(copy, plans.length, setting)];
}

/** A window with cells of its own. */
function standing(name: string, earlier: readonly Placed[], setting: Setting): Placed | undefined {
  const { features, mode, ingredients, dice } = setting;
  const { capabilities, usualScreen, anyScreen } = ingredients;
  const screen = mode.screen ?? usualScreen;
  const isPad = features.includes('pad') && capabilities.has('newpad');
  if (!isPad && !capabilities.has('newwin')) {
    // Ready-made windows are known only for the usual screen.
    const spare = capabilities.readyMade.filter(({ size }) => earlier.every((plan) => plan.size !== size));
    if (spare.length === 0 || `${screen}` !== `${usualScreen}`) return undefined;
    const { size, at } = dice.pick(spare);
    return { name, madeBy: 'newwin', size, at };
  }
  const size =
    features.includes('screen-sized') && mode.screen
      ? screen
      : sizeOf(setting, isPad || (anyScreen && !mode.screen) ? undefined : screen);
  if (isPad) return { name, madeBy: 'newpad', size };
  const along = (axis: 0 | 1): number => dice.along(Math.max(1, screen[axis] - size[axis] + 1));
  return { name, madeBy: 'newwin', size, at: [along(0), along(1)] };
}

function sizeOf({ features, mode, dice }: Setting, room: Size | undefined): Size {
  // On the terminal, only wide windows make runs that a library would shorten.
  const size: [number, number] = [
    1 + dice.below(USUAL[0]),
    1 + (mode.terminal && mode.screen ? dice.along(mode.screen[1]) : dice.below(USUAL[1])),
  ];
  if (features.includes('large') && !mode.terminal) {
    if (!room && dice.oneIn(120)) return HUGE;
    const axis = dice.oneIn(3) ? 0 : 1;
    size[axis] = dice.oneIn(2) ? dice.pick(POWERS) + dice.below(4) : 9 + dice.below(52);
  }
  return room ? [Math.min(size[0], room[0]), Math.min(size[1], room[1])] : size;
}

function inside(name: string, parent: Placed | undefined, { ingredients, dice }: Setting): Placed | undefined {
  // Nothing requires a subpad of a subpad.
  if (!parent || parent.madeBy === 'subpad') return undefined;
  const { capabilities } = ingredients;
  const wanted = dice.oneIn(3) ? 'subwin' : 'derwin';
  const madeBy = parent.madeBy === 'newpad' ? 'subpad' : capabilities.has(wanted) ? wanted : 'subwin';
  if (!capabilities.has(madeBy)) return undefined;
  // The larger of two throws, so that a nested window is not always one cell.
  const side = (room: number): number => 1 + Math.max(dice.below(room), dice.below(room));
  const size: Size = [side(parent.size[0]), side(parent.size[1])];
  const along = (axis: 0 | 1): number => dice.along(parent.size[axis] - size[axis] + 1);
  return { name, madeBy, parent: parent.name, size, at: [along(0), along(1)] };
}

function filled({ name, madeBy, parent, original, at, size }: Placed, nth: number, setting: Setting): WindowPlan {
  const { mode, ingredients, dice } = setting;
  const isPlain = !ingredients.capabilities.setsBackground || dice.oneIn(mode.terminal ? 5 : 3);
  const [character, style] = isPlain ? [' ', PLAIN] : dice.pick(mode.backgrounds);
  const cells = parent === undefined ? contentOf(size, nth, setting) : undefined;
  const background = isPlain ? BLANK : cell(character, style.attrs, style.pair);
  return {
    name,
    madeBy,
    parent,
    original,
    at,
    size,
    cells,
    cursor: [dice.along(size[0]), dice.along(size[1])],
    background,
  };
}

function contentOf(size: Size, nth: number, { features, mode, ingredients, dice }: Setting): Grid | undefined {
  const style: Style = features.includes('styled') ? dice.pick(mode.styles) : PLAIN;
  if (features.includes('wide') && ingredients.capabilities.hello.wide && size !== HUGE)
    return dice.pick([wideText, wideText, wideText, textAtLimits, textAtLimits, ruled])(size, style, dice.below(9));
  if (dice.oneIn(8)) return undefined;
  const isStriped = dice.oneIn(3) && size !== HUGE;
  const grid = letters(size, (y, x) => (isStriped && (y + (x >> 2)) % 2 ? PLAIN : style), 7 * nth);
  if (!dice.oneIn(6)) return grid;
  // Blanks among the text: a whole line, or a gap in one.
  const [y, from] = [dice.below(size[0]), dice.below(2) * dice.below(size[1])];
  const space = cell(' ', style.attrs, style.pair);
  return grid.with(
    y,
    (grid[y] ?? []).map((one, x) => (x >= from && (from === 0 || x < from + 2) ? space : one)),
  );
}

function ruled([rows, cols]: Size, { attrs, pair }: Style): Grid {
  return new Array(rows).fill(new Array(cols).fill(cell('─', attrs, pair)));
}
