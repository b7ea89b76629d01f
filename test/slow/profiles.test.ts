import { describe, expect, test } from 'vitest';
import { fuzzHere, runHere } from '../support/in-process.js';
import { dialectOf, RESTRICTED, switched, switchesFor } from '../support/switches.js';

const PROFILES = ['ncurses', 'svr4', 'xopen'];
const runs = 3000;

describe('with no switch', () => {
  test('the port conforms, and nothing is skipped', async () => {
    const { status, stdout, ids } = await runHere(switched());
    expect(ids('fail', 'error', 'skip')).toEqual([]);
    expect(stdout).toContain('Conforms to the ncurses profile.');
    expect(status).toBe(0);
  });

  test.each(['xterm-256color', 'screen', 'vt100'])('the fuzzer finds nothing on %s', async (term) => {
    const { status, ids } = await fuzzHere(switched(), { runs, term });
    expect([status, ids('fail', 'error')]).toEqual([0, []]);
  });
});

describe.each(RESTRICTED)('%s', (one, allowing, sentence) => {
  const [choice] = one.split('=');

  test.each(PROFILES)(`is accepted by ${allowing.join(' and ')} alone: %s`, async (profile) => {
    const { status, stdout, file, ids } = await runHere(switched(one), { profile, filter: ['dialect/*'] });
    const allowed = allowing.includes(profile);
    expect(file.dialect).toMatchObject(dialectOf([one]));
    expect(ids('fail', 'error')).toEqual(allowed ? [] : [`dialect/${choice}`]);
    expect(file.problems.map((problem) => problem.choice)).toEqual(allowed ? [] : [choice]);
    expect(stdout.toLowerCase().includes(sentence.toLowerCase())).toBe(!allowed);
    expect(status).toBe(allowed ? 0 : 1);
  });
});

describe.each(PROFILES)('the %s profile, with switches that it allows', (profile) => {
  const switches = switchesFor(profile);

  test.each([
    ['run', runHere, {}],
    ['fuzz', fuzzHere, { runs }],
  ])('%s learns each and passes', async (_, judge, options) => {
    const { status, file, ids } = await judge(switched(...switches), { ...options, profile });
    expect(ids('fail', 'error')).toEqual([]);
    expect(file.dialect).toMatchObject(dialectOf(switches));
    expect(status).toBe(0);
  });
});
