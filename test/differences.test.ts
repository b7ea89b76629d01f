import fc from 'fast-check';
import { expect, it } from 'vitest';
import { apartFrom, dueOtherwise } from '../runner/judging/difference.js';

const PLACES = [
  { what: 'return', call: 3 },
  ...['win', 'sub'].flatMap((window) => [
    ...[0, 1, 2, 3, 4, 5].map((at) => ({ what: 'cell', window, at: [at >> 1, at & 1] })),
    { what: 'cursor', window },
    ...[0, 1].map((line) => ({ what: 'touched', window, line })),
  ]),
  ...[0, 1].map((x) => ({ what: 'shown', at: [0, x] })),
];

/** For each place: no difference, or one that expects this value. */
const dues = fc.array(fc.constantFrom(undefined, 'a', 'a', 'b'), {
  minLength: PLACES.length,
  maxLength: PLACES.length,
});
const listOf = (due, keeps = () => true) =>
  PLACES.flatMap((place, at) => (due[at] && keeps(at) ? [{ ...place, expected: [due[at], 0, 0] }] : []));

it('two lists of differences are set beside each other place by place', () => {
  fc.assert(
    fc.property(dues, dues, (own, other) => {
      expect(apartFrom(listOf(own), listOf(other))).toEqual(listOf(own, (at) => !other[at]));
      expect(
        dueOtherwise(
          listOf(own, (at) => other[at]),
          listOf(other),
        ),
      ).toEqual(listOf(own, (at) => other[at] && other[at] !== own[at]));
    }),
    { seed: 1, numRuns: 500 },
  );
});
