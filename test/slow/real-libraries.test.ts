import { describe, expect, it } from 'vitest';
import { bundledBaseline } from '../../runner/adapters/bundled.js';
import { readBaseline } from '../../runner/results/baseline/file.js';
import { fuzzHere, runHere } from '../support/in-process.js';
import { requires } from '../support/requires.js';
import { WIDE_NCURSES, WRAP_BUG } from '../support/samples.js';

const passing = (ran, id) => ran.result(id).verdict === 'pass';

const failingOnly =
  ({ results }) =>
  (ran) =>
    expect(ran.ids('expected')).toEqual(results);

describe.each([
  { name: 'ncursesw', needs: 'libncurses-dev', runs: 30_000, check: failingOnly(WIDE_NCURSES) },
  { name: 'ncurses', needs: 'libncurses-dev', runs: 30_000, check: failingOnly(WRAP_BUG) },
  {
    name: 'slang',
    needs: 'libslang2-dev',
    runs: 5000,
    check({ file, ids }) {
      expect(file.dialect).toMatchObject({ 'line-end': 'waits', 'blank-rendition': 'current', 'null-window': 'other' });
      expect(ids('expected')).toEqual(expect.arrayContaining(['header/werase', 'clear/homes-cursor']));
    },
  },
  {
    name: 'python',
    needs: 'python3',
    runs: 2000,
    check: (ran) =>
      expect([passing(ran, 'sweep/terminal'), ran.result('dialect/immedok-return').verdict]).toEqual([true, 'skip']),
  },
  {
    name: 'perl',
    needs: 'libcurses-perl',
    runs: 2000,
    check: (ran) =>
      expect([passing(ran, 'sweep/terminal'), passing(ran, 'dialect/immedok-return')]).toEqual([true, true]),
  },
])('--adapter $name', ({ name, needs, runs, check }) => {
  requires(needs);
  const baseline = bundledBaseline(name);

  it('run finds what the baseline explains, and nothing else', async () => {
    const ran = await runHere({ module: name }, { baseline, timeout: 60 });
    expect([ran.ids('fail', 'error'), ran.file.stale, ran.status]).toEqual([[], [], 0]);
    // The baseline also has what only the fuzzer or the other suite finds.
    const ofRun = readBaseline(baseline).problems.filter(
      ({ id, example }) => ran.result(example) || ran.problemIds().includes(id),
    );
    expect(ran.problemIds()).toEqual(ofRun.map(({ id }) => id).sort());
    check(ran);
  });

  it('the same baseline serves the fuzzer', async () => {
    const { status, ids, file } = await fuzzHere({ module: name }, { baseline, seed: 7, runs, timeout: 60 });
    expect([ids('fail', 'error'), status]).toEqual([[], 0]);
    expect(file.summary.scenarios).toBeGreaterThanOrEqual(runs);
    const { results } = name === 'ncursesw' ? WIDE_NCURSES : WRAP_BUG;
    // The two modules write text through the wide calls, so they also meet a crash of those.
    const known = ids('expected').filter((id) => name.startsWith('ncurses') || id !== 'fuzz/waddstr/crash');
    if (name !== 'slang') expect(known).toEqual(results.filter((id) => id.startsWith('dialect/')));
  });
});

describe('real ncurses', () => {
  requires('libncurses-dev');

  it.each(['screen', 'vt100', 'linux'])('draws as expected under --term %s', async (term) => {
    const ran = await runHere({ cc: '-lncursesw' }, { term, filter: ['terminal/*', 'sweep/terminal'] });
    expect([ran.status, ran.ids('fail', 'error')]).toEqual([0, []]);
    expect(ran.ids('pass').length).toBeGreaterThan(80);
  });

  it('does not pass a filtered sweep that rests on the wrap bug', async () => {
    const ran = await runHere({ cc: '-lncursesw' }, { filter: ['sweep/sequences'] });
    expect([ran.status, ran.ids('pass'), ran.ids('fail')]).toEqual([
      1,
      ['sweep/sequences'],
      ['dialect/wrapped-clrtoeol'],
    ]);
  });
});
