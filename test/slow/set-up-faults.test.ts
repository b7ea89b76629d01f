import fc from 'fast-check';
import { expect, it } from 'vitest';
import { OF_SET_UP } from '../adapters/quirky.mjs';
import { fuzzed, quirky, ran } from '../support/quirky.js';

const FAULTS = Object.keys(OF_SET_UP);

async function expectNoRoutineBlamed(quirks, profile) {
  const port = quirky(quirks.join());
  const outcomes = await Promise.all([ran(port, { profile }), fuzzed(port, { profile, runs: 1000 })]);
  expect(
    outcomes.flatMap(({ problems }) => problems.filter(({ kind }) => kind !== 'set-up').map(({ id }) => id)),
  ).toEqual([]);
  return outcomes[0];
}

it.each(FAULTS)('%s is found, and no routine is blamed', async (fault) => {
  const { status, problems } = await expectNoRoutineBlamed([fault], 'ncurses');
  // That one is laid over wrefresh and over prefresh, and each is named.
  expect([status, problems.length]).toEqual([1, fault === 'refresh-ignores-clearok' ? 2 : 1]);
});

it('whatever is wrong in the set-up calls alone, no routine is blamed', () =>
  fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(FAULTS, { minLength: 2, maxLength: 5 }),
      fc.subarray(['fixed', 'no-returns', 'no-terminal']),
      fc.constantFrom('ncurses', 'xopen'),
      async (faults, lacks, profile) => {
        await expectNoRoutineBlamed([...faults, ...lacks], profile);
      },
    ),
    { seed: 1, numRuns: 8, endOnFailure: true },
  ));
