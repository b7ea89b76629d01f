import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cli, judged } from './support/command.js';
import { requires } from './support/requires.js';
import { bundledBaseline, caseFile, EXAMPLE } from './support/samples.js';

const WRAP_BUG = [
  'dialect/wrapped-clrtoeol',
  'wrap/onto-last-line',
  'wrap/onto-start-of-last-line',
  'wrap/scrolled-by-wrap',
  'wrap/scrolling-corner',
];

describe('real ncurses', () => {
  requires('libncurses-dev');

  it('fails for the wrap bug alone, with nothing skipped', async () => {
    const ran = await judged(['run', '--cc', '-lncursesw']);
    expect([ran.status, ran.ids('fail', 'error', 'skip')]).toEqual([1, WRAP_BUG]);
    expect(new Set(ran.findings().map(({ clause }) => clause))).toEqual(new Set(['after-wrap']));
    expect(ran.file.summary.scenarios).toBeGreaterThan(90_000);
    expect(ran.stdout).toMatch(/^ncursesw 6\.\d.*, profile ncurses$/m);
    expect(ran.stdout).toContain(
      'Run one again: npx curses-conformance run --filter wrap/onto-last-line --cc -lncursesw',
    );
  });

  it.each(['ncursesw', 'ncurses'])('--adapter %s holds to its baseline, in run and in fuzz', async (name) => {
    const ran = await judged(['run', '--adapter', name, ...bundledBaseline(name)]);
    expect([ran.status, ran.ids('expected')]).toEqual([0, WRAP_BUG]);
    const fuzzed = await judged([
      'fuzz',
      '--seed',
      '7',
      '--runs',
      '30000',
      '--adapter',
      name,
      ...bundledBaseline(name),
    ]);
    expect([fuzzed.status, fuzzed.ids('expected')]).toEqual([0, [WRAP_BUG[0]]]);
  });

  it.each(['screen', 'vt100', 'linux'])('draws as expected under --term %s', async (term) => {
    const ran = await judged([
      'run',
      '--term',
      term,
      '--filter',
      'terminal/*',
      '--filter',
      'sweep/terminal',
      '--cc',
      '-lncursesw',
    ]);
    expect([ran.status, ran.ids('fail', 'error')]).toEqual([0, []]);
    expect(ran.ids('pass').length).toBeGreaterThan(80);
  });

  it('passes the example case, and fails it with one expected cell changed', async () => {
    expect((await cli(['run', caseFile(EXAMPLE), '--cc', '-lncursesw'])).status).toBe(0);
    const changed = { ...EXAMPLE, after: { win: { ...EXAMPLE.after.win, rows: ['abcd', 'ef.x', 'ijkl'] } } };
    const { status, stdout } = await cli(['run', caseFile(changed), '--cc', '-lncursesw']);
    expect(status).toBe(1);
    expect(stdout).toContain(
      ['       1  |efgh|        |ef.x|        |ef..|', '                            ^             ^'].join('\n'),
    );
    expect(stdout).toContain('Warning: wclrtoeol/mid-line: the oracle differs on cell 1,3 of win');
  });

  it('does not pass a filtered sweep that rests on the wrap bug', async () => {
    const ran = await judged(['run', '--filter', 'sweep/sequences', '--cc', '-lncursesw']);
    expect([ran.status, ran.ids('pass'), ran.ids('fail')]).toEqual([1, ['sweep/sequences'], [WRAP_BUG[0]]]);
  });
});

describe('S-Lang', () => {
  requires('libslang2-dev');

  it('builds from the same driver and holds to its baseline, in run and in fuzz', async () => {
    const ran = await judged(['run', '--cc', '-lslang', '--header', 'slcurses.h', ...bundledBaseline('slang')]);
    expect([ran.status, ran.ids('fail', 'error')]).toEqual([0, []]);
    expect(ran.file.dialect).toMatchObject({
      'line-end': 'waits',
      'blank-rendition': 'current',
      'null-window': 'other',
    });
    expect(ran.ids('expected')).toEqual(expect.arrayContaining(['header/werase', 'clear/homes-cursor']));
    const fuzzed = await judged([
      'fuzz',
      '--seed',
      '7',
      '--runs',
      '5000',
      '--adapter',
      'slang',
      ...bundledBaseline('slang'),
    ]);
    expect([fuzzed.status, fuzzed.ids('fail', 'error')]).toEqual([0, []]);
  });
});

it.each(['ncursesw', 'ncurses', 'slang', 'python', 'perl', 'typescript'])(
  'every entry of the baseline of %s is explained',
  (name) => {
    const { failures } = JSON.parse(readFileSync(bundledBaseline(name)[1], 'utf8'));
    expect(failures.filter(({ reason }) => !reason || reason.startsWith('Not explained'))).toEqual([]);
  },
);
