import fc from 'fast-check';

/**
 * Every number of a recipe is a fraction of this, and picks from whatever range applies once it is
 * known. So any recipe makes a valid scenario, and "the last column" stays the last as a window shrinks.
 */
export const SCALE = 840;

const part = fc.nat(SCALE - 1);

/** Kind, rows, columns, y, x, content, background, cursor y, cursor x. */
const window = fc.tuple(part, part, part, part, part, part, part, part, part);

/** Which move, on which window, and its two arguments. */
const move = fc.tuple(part, part, part, part);

/** Up to `usual` of them; or, once in 25 times, up to `rare`. */
function some<Item>(item: fc.Arbitrary<Item>, usual: number, rare: number): fc.Arbitrary<Item[]> {
  const upTo = (maxLength: number, weight: number) => ({
    arbitrary: fc.array(item, { maxLength, size: 'max' }),
    weight,
  });
  return fc.oneof(upTo(usual, 24), upTo(rare, 1));
}

/** Mode, the windows after the first, the moves before the routine and after it, the first window, then the routine, its window, and whether a refresh follows. */
export const recipeArbitrary = fc.tuple(
  part,
  some(window, 2, 6),
  some(move, 7, 60),
  some(move, 3, 20),
  window,
  fc.tuple(part, part, part),
);

type ValueOf<Of> = Of extends fc.Arbitrary<infer Value> ? Value : never;

/** The numbers from which one scenario is built. Smaller numbers make simpler scenarios. */
export type Recipe = ValueOf<typeof recipeArbitrary>;
export type WindowRecipe = ValueOf<typeof window>;
export type MoveRecipe = ValueOf<typeof move>;

/** A whole number from 0 to one less than `count`. */
export function below(fraction: number, count: number): number {
  return Math.floor((fraction * count) / SCALE);
}

export function pick<Item>(fraction: number, items: readonly Item[]): Item {
  return items[below(fraction, items.length)] as Item;
}

export const RECIPES_IN_CHUNK = 100;

/** The recipes from number `chunk * RECIPES_IN_CHUNK` on. They depend on the seed and that number alone. */
export function sampleRecipes(seed: number, chunk: number, count: number): Recipe[] {
  const mixed = (Math.imul(seed, 0x9e3779b1) + Math.imul(chunk, 0x85ebca6b)) | 0;
  return fc.sample(recipeArbitrary, { seed: mixed, numRuns: count, unbiased: true });
}
