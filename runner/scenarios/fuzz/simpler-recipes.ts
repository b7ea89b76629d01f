import { type Recipe, SCALE, sampleRecipes, type WindowRecipe } from './recipe.js';

const SMALL_SAMPLES = 300;

function spread(count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.ceil((i * SCALE) / count));
}

/**
 * Simpler recipes that shrinking one number at a time cannot reach, since several must change together.
 * First, fresh ones with one tiny window and one routine. Then this one with a window less.
 */
export function* simplerRecipes([mode, others, before, after, first, [form, , shown]]: Recipe): Generator<Recipe> {
  for (const [sampled, , , , window, last] of sampleRecipes(0, 0, SMALL_SAMPLES)) {
    const [, rows, cols, , , ...rest] = window;
    const tiny: WindowRecipe = [0, rows >> 2, cols >> 2, 0, 0, ...rest];
    // The first mode has windows alone; the smallest stdscr comes seven tenths of the way along.
    yield [sampled % 2 ? 0 : SCALE * 0.7, [], [], [], tiny, last];
  }
  const windows = [first, ...others];
  for (const [dropped] of windows.entries()) {
    const [head, ...tail] = windows.toSpliced(dropped, 1);
    if (!head) continue;
    for (const target of spread(1 + tail.length)) {
      yield [mode, tail, before, after, head, [form, target, shown]];
      for (const anyForm of spread(4)) yield [0, tail, before, after, head, [anyForm, target, shown]];
    }
  }
}
