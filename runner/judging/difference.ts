import * as z from 'zod';
import { LASTING_OPTIONS } from '../../oracle/options.js';

const count = z.int().min(0);
export const pairSchema = z.tuple([z.int(), z.int()]);
export const runSchema = z.tuple([z.string(), z.int(), z.int()]).describe('[text, attribute bits, colour pair]');
export const appearanceSchema = z
  .tuple([z.string(), z.int(), z.int(), z.int()])
  .describe('[text, attribute bits, foreground, background]; -1 is any');
const window = z.string();

function differing<What extends string, Place extends z.ZodRawShape, Value extends z.ZodType>(
  what: What,
  place: Place,
  value: Value,
) {
  return z.object({ what: z.literal(what), ...place, expected: value, observed: value });
}

export const differenceSchema = z.discriminatedUnion('what', [
  differing('return', { call: count }, z.union([z.string(), z.number()])),
  differing('size', { window }, pairSchema),
  differing('cell', { window, at: pairSchema }, runSchema),
  differing(
    'cursor',
    { window, inside: pairSchema.optional().describe('Any place in a window of this size is right.') },
    pairSchema,
  ),
  differing('background', { window }, runSchema),
  differing('rendition', { window }, pairSchema),
  differing('touched', { window, line: count }, z.boolean()),
  differing('cleared', { window }, z.boolean()),
  differing('option', { window, option: z.enum(LASTING_OPTIONS) }, z.boolean()),
  differing('shown', { at: pairSchema }, appearanceSchema),
  differing('shown-cursor', {}, pairSchema),
]);

export type Difference = z.output<typeof differenceSchema>;

export type CellDifference = Extract<Difference, { what: 'cell' }>;

function isSamePlace(a: Difference, b: Difference | undefined): boolean {
  if (a.what !== b?.what) return false;
  if (a.what === 'cell' && b.what === 'cell')
    return a.at[1] === b.at[1] && a.at[0] === b.at[0] && a.window === b.window;
  return placeOf(a) === placeOf(b);
}

/** What differs, without how. */
function placeOf(difference: Difference): string {
  const { what } = difference;
  if (what === 'return') return `${what} ${difference.call}`;
  if (what === 'option') return `${what} ${difference.window} ${difference.option}`;
  const where =
    'at' in difference ? `${difference.at[0]},${difference.at[1]}` : 'line' in difference ? difference.line : '';
  return `${what} ${'window' in difference ? difference.window : ''} ${where}`;
}

/**
 * Those of `some` in whose place none of `others` is. Both are in the order of the comparison, and on a port that is
 * wrong in every cell of a screen they are long and nearly the same. So what they start and end with alike is skipped.
 */
export function apartFrom(some: readonly Difference[], others: readonly Difference[]): Difference[] {
  const most = Math.min(some.length, others.length);
  let start = 0;
  let end = 0;
  while (start < most && isSamePlace(some[start] as Difference, others[start])) start++;
  while (start + end < most && isSamePlace(some[some.length - 1 - end] as Difference, others[others.length - 1 - end]))
    end++;
  const rest = some.slice(start, some.length - end);
  if (rest.length === 0 || start + end === others.length) return rest;
  const places = new Set(others.slice(start, others.length - end).map(placeOf));
  return rest.filter((one) => !places.has(placeOf(one)));
}

/** Those of `some` for which `others` expects another value. It has one in the place of each, in the same order. */
export function dueOtherwise(some: readonly Difference[], others: readonly Difference[]): Difference[] {
  let at = 0;
  return some.filter((one) => {
    while (at < others.length && !isSamePlace(one, others[at])) at++;
    const [own, other]: unknown[] = [one.expected, others[at]?.expected ?? one.expected];
    return Array.isArray(own) && Array.isArray(other) ? own.some((part, i) => part !== other[i]) : own !== other;
  });
}
