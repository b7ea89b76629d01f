import { describe, expect, it } from 'vitest';
import { BUNDLED, bundledBaseline } from '../runner/adapters/bundled.js';
import { readBaseline } from '../runner/results/baseline/file.js';
import { judged } from './support/command.js';
import { fuzzHere, runHere } from './support/in-process.js';
import { requires } from './support/requires.js';
import { caseFile, EXAMPLE, WIDE_NCURSES, WRAP_BUG } from './support/samples.js';

describe('real ncurses', () => {
  requires('libncurses-dev');

  it('fails for its three bugs alone, with nothing skipped', async () => {
    const ran = await judged(['run', '--cc', '-lncursesw']);
    expect([ran.status, ran.problemIds(), ran.ids('fail', 'error', 'skip')]).toEqual([
      1,
      WIDE_NCURSES.ids,
      WIDE_NCURSES.results,
    ]);
    expect(new Set(ran.findings().map(({ clause }) => clause))).toEqual(
      new Set(['after-wrap', 'erase-no-half', 'nothing-else']),
    );
    expect(ran.file.summary.scenarios).toBeGreaterThan(90_000);
    expect(ran.stdout).toMatch(/^3 problems: ncursesw 6\.\d.*, profile ncurses$/m);
    expect(ran.stdout).toContain(
      `Run the first again: npx curses-conformance run --filter ${ran.file.problems[0].id} --cc -lncursesw`,
    );
  });

  it('holds to its baseline in fuzz', async () => {
    const ran = await fuzzHere({ module: 'ncursesw' }, { runs: 2000, baseline: bundledBaseline('ncursesw') });
    expect([ran.status, ran.problemIds(), ran.file.fuzz.runs]).toEqual([0, WIDE_NCURSES.ids, 2000]);
  });

  it('passes the example case, and fails it with one expected cell changed', async () => {
    const after = { win: { ...EXAMPLE.after.win, rows: ['abcd', 'ef.x', 'ijkl'] } };
    const files = [caseFile(EXAMPLE, { ...EXAMPLE, id: 'changed', after })];
    const { status, stdout, ids } = await runHere({ cc: '-lncursesw' }, { files });
    expect([status, ids('pass'), ids('fail')]).toEqual([1, [EXAMPLE.id], ['changed']]);
    expect(stdout).toContain(
      ['        1  |efgh|        |ef.x|        |ef..|', '                             ^             ^'].join('\n'),
    );
    expect(stdout).toContain('Warning: changed: the oracle differs on cell 1,3 of win');
  });
});

describe.each([
  { name: 'python', needs: 'python3' },
  { name: 'perl', needs: 'libcurses-perl' },
])('--adapter $name', ({ name, needs }) => {
  requires(needs);

  it("without the baseline, ncurses's wrap bug is named", async () => {
    const { status, stdout, findings, ids, problemIds } = await runHere({ module: name }, { filter: ['wrap/**'] });
    expect([status, problemIds()]).toEqual([1, [WRAP_BUG.id]]);
    expect(new Set(findings().map(({ choice }) => choice))).toEqual(new Set(['wrapped-clrtoeol']));
    expect(ids('fail')).toContain('wrap/onto-last-line');
    expect(stdout).toContain('Clause after-wrap');
  });
});

it.each([...BUNDLED.keys()])('every entry of the baseline of %s is explained', (name) => {
  const { problems, failures } = readBaseline(bundledBaseline(name));
  expect(failures).toEqual([]);
  expect(problems.filter(({ reason }) => !reason || reason.startsWith('Not explained'))).toEqual([]);
});
