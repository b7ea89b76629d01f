import { describe, expect, test } from 'vitest';
import { SWITCHES } from '../adapters/typescript/port/behaviour.js';
import { CHOICES } from '../oracle/choices/choices.js';
import { fuzzHere, runHere } from './support/in-process.js';
import { dialectOf, FREE, RESTRICTED, switched } from './support/switches.js';

const ALL = [...RESTRICTED.map(([one]) => one), ...FREE];

test.each(['ncurses', 'svr4', 'xopen'])(
  'with every switch on, %s fails just those that it forbids',
  async (profile) => {
    const { status, file, ids } = await runHere(switched(...ALL), { profile, filter: ['dialect/*'] });
    const forbidden = RESTRICTED.filter(([, allowing]) => !allowing.includes(profile)).map(
      ([one]) => one.split('=')[0],
    );
    expect(file.dialect).toMatchObject(dialectOf(ALL));
    expect(ids('fail', 'error')).toEqual(forbidden.map((choice) => `dialect/${choice}`).sort());
    expect(status).toBe(1);
  },
);

test('the fuzzer reports a forbidden value once, and goes on with it', async () => {
  const { status, ids, file } = await fuzzHere(switched('erase-cursor=stays', 'immedok-return=count'), { runs: 500 });
  expect(ids('fail', 'error')).toEqual(['dialect/erase-cursor', 'dialect/immedok-return']);
  expect([status, file.problems.length, file.fuzz.runs]).toEqual([1, 2, 500]);
});

describe('the switches', () => {
  test("are the oracle's choices, start at the manual's value, and are all tested", () => {
    for (const [name, [usual, ...others]] of Object.entries(SWITCHES)) {
      expect(Object.keys(CHOICES[name].values)[0]).toBe(usual);
      for (const value of others) expect(ALL).toContain(`${name}=${value}`);
    }
  });

  test.each([
    ['erase-curser=stays', /no switch "erase-curser"\. The switches are erase-cursor, /],
    ['constructor=stays', /no switch "constructor"/],
    ['erase-cursor=moves', /erase-cursor is home or stays, not "moves"/],
  ])('refuse %s, and say what there is', async (one, message) => {
    await expect(runHere(switched(one))).rejects.toThrow(message);
  });
});
