import { describe, expect, test } from 'vitest';
import { SWITCHES } from '../adapters/typescript/port/behaviour.js';
import { CHOICES } from '../oracle/choices/choices.js';
import { cli, judged } from './support/command.js';

const PROFILES = ['ncurses', 'svr4', 'xopen'];

/** Written out, not read from the oracle, so that a change to a profile there is noticed here. */
const RESTRICTED = [
  ['immedok-return=count', ['svr4'], 'meets svr4; not xopen or ncurses, because under immedok, success is a count'],
  ['erase-cursor=stays', ['xopen'], 'meets xopen; not svr4 or ncurses, because erase leaves the cursor where it is'],
  ['clear-cursor=stays', ['xopen'], 'meets xopen; not svr4 or ncurses, because clear leaves the cursor where it is'],
  ['clear-repaint=window', ['xopen'], 'meets xopen; not svr4 or ncurses, because wclear of a small window repaints'],
  ['pad-repaint=window', ['xopen'], 'meets xopen; not svr4 or ncurses, because wclear of a pad repaints only'],
  ['corner-clrtoeol=clears', ['svr4', 'xopen'], 'meets xopen and svr4; not ncurses, because wclrtoeol succeeds'],
  ['touchwin-stdscr=repaints', ['svr4', 'xopen'], 'meets xopen and svr4; not ncurses, because touchwin(stdscr) acts'],
];
const FREE = [
  'background-zero=previous',
  'cut-at-cursor=blanked',
  'cut-at-edge=blanked',
  'cut-by-erase=blanked',
  'sync-lines=all',
  'immedok-repaint=at-once',
];

const port = (...switches) => ['--adapter', switches.length > 0 ? `typescript?${switches.join('&')}` : 'typescript'];
const dialectOf = (switches) => Object.fromEntries(switches.map((one) => one.split('=')));
const allowedBy = (profile) => RESTRICTED.filter(([, allowing]) => allowing.includes(profile)).map(([one]) => one);
const FUZZ = ['fuzz', '--seed', '1', '--runs', '3000'];

describe('with no switch', () => {
  test('the port conforms, and nothing is skipped', async () => {
    const { status, stdout, ids } = await judged(['run', ...port()]);
    expect(ids('fail', 'error', 'skip')).toEqual([]);
    expect(stdout).toContain('Dialect: meets xopen, svr4 and ncurses.');
    expect(stdout).toContain('Conforms to the ncurses profile.');
    expect(status).toBe(0);
  });

  test.each(['xterm-256color', 'screen', 'vt100'])('the fuzzer finds nothing on %s', async (term) => {
    const { status, ids } = await judged([...FUZZ, '--term', term, ...port()]);
    expect(ids('fail', 'error')).toEqual([]);
    expect(status).toBe(0);
  });
});

describe.each(RESTRICTED)('%s', (one, allowing, dialectLine) => {
  const id = `dialect/${one.split('=')[0]}`;

  test.each(PROFILES)(`is accepted by ${allowing.join(' and ')} alone: %s`, async (profile) => {
    const { status, stdout, ids } = await judged(['run', '--filter', 'dialect/*', '--profile', profile, ...port(one)]);
    const allowed = allowing.includes(profile);
    expect(ids('fail', 'error')).toEqual(allowed ? [] : [id]);
    expect(stdout).toContain(`Dialect: ${dialectLine}`);
    expect(stdout.includes(`FAIL ${id}`)).toBe(!allowed);
    expect(status).toBe(allowed ? 0 : 1);
  });
});

// The free switches go with the ncurses profile only, so that each of their values also meets the other.
describe.each([
  ['ncurses', FREE],
  ['svr4', allowedBy('svr4')],
  ['xopen', allowedBy('xopen')],
])('the %s profile, with switches that it allows', (profile, switches) => {
  test.each([
    ['run', ['run']],
    ['fuzz', FUZZ],
  ])('%s learns each and passes', async (_name, command) => {
    const { status, file, ids } = await judged([...command, '--profile', profile, ...port(...switches)]);
    expect(ids('fail', 'error')).toEqual([]);
    expect(file.dialect).toMatchObject(dialectOf(switches));
    expect(status).toBe(0);
  });
});

test('the fuzzer reports a forbidden value once, and goes on with it', async () => {
  const { status, ids } = await judged([...FUZZ, ...port('erase-cursor=stays', 'immedok-return=count')]);
  expect(ids('fail', 'error').sort()).toEqual(['dialect/erase-cursor', 'dialect/immedok-return']);
  expect(status).toBe(1);
});

describe('the switches', () => {
  test("are the oracle's choices, start at the manual's value, and are all tested here", () => {
    const tested = [...RESTRICTED.map(([one]) => one), ...FREE];
    for (const [name, [usual, ...others]] of Object.entries(SWITCHES)) {
      expect(Object.keys(CHOICES[name].values)[0]).toBe(usual);
      for (const value of others) expect(tested).toContain(`${name}=${value}`);
    }
  });

  test.each([
    ['erase-curser=stays', /no switch "erase-curser"\. The switches are erase-cursor, /],
    ['constructor=stays', /no switch "constructor"/],
    ['erase-cursor=moves', /erase-cursor is home or stays, not "moves"/],
  ])('refuse %s, and say what there is', async (one, message) => {
    const { status, stderr } = await cli(['run', ...port(one)]);
    expect(stderr).toMatch(message);
    expect(status).toBe(2);
  });
});
