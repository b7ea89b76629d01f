// Swarm testing: each scenario has a few features and none of the others. So a feature is seldom undone by another,
// and any two or three of them often meet in one window.
import fc from 'fast-check';

/** What the windows are like. One that stands here twice comes up more often, and subwindows then nest. */
const OF_WINDOWS = [
  ...['subwindow', 'subwindow', 'subwindow', 'deep', 'pad', 'pad', 'copy', 'neighbour'],
  ...['large', 'screen-sized', 'styled', 'styled', 'wide', 'cut'],
] as const;

/** What is done to them, before the routine and after it. */
const OF_CALLS = [
  ...['write', 'wrap', 'wrap', 'rendition', 'background', 'region', 'untouch', 'syncok', 'syncok', 'immedok'],
  ...['clearok', 'option', 'relocate', 'relocate', 'earlier', 'later', 'null', 'curscr', 'redraw', 'nearby', 'nearby'],
] as const;

export type WindowFeature = (typeof OF_WINDOWS)[number];
export type CallFeature = (typeof OF_CALLS)[number];

/** All that one scenario is built from. The calls' features are in the order of their calls. */
export interface Recipe {
  readonly windows: readonly WindowFeature[];
  readonly calls: readonly CallFeature[];
  /** For all else: sizes, places, styles and the routine. */
  readonly seed: number;
}

export const recipeArbitrary: fc.Arbitrary<Recipe> = fc
  .tuple(
    fc.shuffledSubarray([...OF_WINDOWS], { maxLength: 4 }),
    fc.shuffledSubarray([...OF_CALLS], { maxLength: 6 }),
    fc.integer(),
  )
  .map(([windows, calls, seed]) => ({ windows, calls, seed }));

export const RECIPES_IN_CHUNK = 100;

/** The recipes from number `chunk * RECIPES_IN_CHUNK` on. They depend on the seed and that number alone. */
export function sampleRecipes(seed: number, chunk: number, count: number): Recipe[] {
  const mixed = (Math.imul(seed, 0x9e3779b1) + Math.imul(chunk, 0x85ebca6b)) | 0;
  return fc.sample(recipeArbitrary, { seed: mixed, numRuns: count, unbiased: true });
}
