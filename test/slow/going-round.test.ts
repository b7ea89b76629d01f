import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { consoleReport } from '../../reports/console.js';
import { readBaseline } from '../../runner/results/baseline/file.js';
import { readResults } from '../../runner/results/file.js';
import { narrowedTo } from '../../runner/results/problems.js';
import { cli, judged, ROOT } from '../support/command.js';
import { fuzzed, quirky, ran } from '../support/quirky.js';
import { requires } from '../support/requires.js';
import { toy } from '../support/samples.js';
import { scratch } from '../support/scratch.js';

const printed = ({ file }) => consoleReport(file, { colour: false, verbose: false });
const fresh = ({ problems }) => problems.filter(({ known }) => !known);

describe('what a port lacks is gone round', () => {
  it('wbkgd stands in for wbkgdset, in the cases and under the fuzzer', async () => {
    const [sound, faulty] = [quirky('no-wbkgdset'), quirky('werase-ignores-background,no-wbkgdset')];
    for (const judge of [ran, fuzzed]) {
      expect((await judge(sound)).problemIds).toEqual([]);
      expect((await judge(faulty)).problems).toMatchObject([
        { clause: 'blank-is-background', calls: expect.arrayContaining(['werase']) },
      ]);
    }
  });

  it('a wbkgd that stands in keeps its return value, where the touchwin after it is left out', async () => {
    const run = await ran(quirky('no-touchwin,no-wbkgdset'), { filter: ['reports/long-run-of-background'] });
    expect([run.problemIds, run.ids('pass')]).toEqual([[], ['reports/long-run-of-background']]);
  });

  it('subwin stands in for derwin', async () => {
    const run = await ran(quirky('no-derwin'), { filter: ['subwindows/*'] });
    expect([run.ids('skip', 'fail', 'error'), run.ids('pass').length > 10]).toEqual([[], true]);
  });

  it.each(['', '&fixed=1'])("stdscr stands in for a case's one window %s", async (screen) => {
    const run = await ran(toy(`only=wclrtoeol${screen}`), { filter: ['wclrtoeol/*'] });
    expect([run.status, run.ids('fail', 'error'), run.ids('pass').length > 3]).toEqual([0, [], true]);
  });

  it('a clause that nothing has tested is said in words, at status 0', async () => {
    const run = await ran(quirky('no-terminal'));
    expect([run.status, run.file.tested['refresh-shows'], run.file.tested['erase-blanks'] > 0]).toEqual([0, 0, true]);
    expect(printed(run)).toMatch(/^Nothing tested \d+ of the \d+ clauses:\n {2}[\w-]+: [A-Za-z]/m);
  });
});

describe('a broken set-up call blocks only what it spoils', () => {
  it('text in the wrong colours leaves a repaint to be judged', async () => {
    const run = await ran(quirky('draws-black-on-black,wclear-only-erases,no-readers'));
    expect(run.problems.map(({ calls }) => calls[0]).sort()).toEqual(['wclear', 'wrefresh']);
  });

  it('a wrong mark leaves the cells to be judged', async () => {
    const { problems } = await ran(quirky('wmove-marks,werase-spares-last-line'), {
      sweep: true,
      filter: ['sweep/windows'],
    });
    expect(problems.find(({ calls }) => calls.includes('werase'))).toMatchObject({ clause: 'erase-blanks' });
  });

  it('a library that never gets a window back still has its cases judged', async () => {
    const run = await ran(quirky('has-three-windows'), { filter: ['wclrtoeol/*'] });
    expect(run.problems).toMatchObject([{ kind: 'set-up', title: expect.stringMatching(/newwin returns NULL/) }]);
    expect(run.ids('pass').length).toBeGreaterThan(run.ids('error').length);
  });
});

describe('against a baseline', () => {
  async function recorded(quirks, options = {}) {
    const baseline = join(scratch(), 'known.json');
    await ran(quirky(quirks), { baseline, updateBaseline: true, ...options });
    writeFileSync(baseline, readFileSync(baseline, 'utf8').replaceAll('Not explained yet.', 'Our reason.'));
    return baseline;
  }

  it('a problem that is wider than the known one is new, under the fuzzer too, and does not get its reason', async () => {
    const baseline = await recorded('small-window-no-repaint');
    const wider = quirky('wclear-only-erases');
    for (const outcome of [await ran(wider, { baseline }), await fuzzed(wider, { baseline })])
      expect([outcome.status, fresh(outcome).map(({ calls, reason }) => [calls[0], reason])]).toEqual([
        1,
        [['wclear', undefined]],
      ]);
    await ran(wider, { baseline, updateBaseline: true });
    expect(readBaseline(baseline).problems.map(({ reason }) => reason)).toEqual(['Not explained yet.']);
    expect(readFileSync(baseline, 'utf8')).toContain('its reason was: "Our reason."');
  });

  it('the gate says that it fails, as the last line is the same either way', async () => {
    const baseline = await recorded('werase-spares-last-line', { filter: ['w*/mid-line', 'werase/*'] });
    const quirks = 'werase-spares-last-line,wclrtoeol-returns-carriage';
    const run = await ran(quirky(quirks), { baseline, filter: ['w*/mid-line', 'werase/*'] });
    expect(printed(run)).toMatch(/^The gate fails: 1 problem is new or worse than in the baseline.$/m);
  });

  it('a fix is listed as mended, and what it uncovers as uncovered', async () => {
    const baseline = await recorded('werase-crashes-in-pad,newpad-refuses');
    const run = await ran(quirky('werase-crashes-in-pad'), { baseline });
    expect(run.problems).toMatchObject([{ id: 'werase/crash/pad', uncovered: true }]);
    expect(printed(run)).toMatch(/^1 problem \(0 new, 1 uncovered\)[\s\S]*^Mended since.*\n {2}newpad\//m);
  });

  it('a whole run holds for each part of it, and for the fuzzer, which says what may hide a fault', async () => {
    const quirks = 'werase-spares-last-line,wattrset-keeps-colour,wclrtobot-crashes-in-subwindow,never-wraps';
    const baseline = await recorded(quirks, { sweep: true });
    const parts = [{}, { sweep: true, filter: ['sweep/styles', 'subwindows/*'] }, { shard: { index: 2, of: 3 } }];
    for (const part of parts) {
      const run = await ran(quirky(quirks), { baseline, ...part });
      expect(run.status, printed(run)).toBe(0);
    }
    const fuzz = await fuzzed(quirky(quirks), { baseline });
    expect(fuzz.status, printed(fuzz)).toBe(0);
    expect(printed(fuzz)).toMatch(/^The gate passes: .*\nDoes not conform/m);
    expect(printed(fuzz)).toMatch(/^Until mended, .*wattrset.* can hide other faults/m);
  });
});

describe('the files of release 0.2', () => {
  requires('libncurses-dev', 'libslang2-dev');
  const stored = (name) => {
    const path = join(scratch(), 'stored.json');
    copyFileSync(join(ROOT, `test/released/format-2/${name}.json`), path);
    return path;
  };

  it.each(['ncursesw', 'slang'])('the baseline of %s stays green, and is migrated with every reason', async (name) => {
    const path = stored(name);
    const reasons = readBaseline(path).problems.map(({ reason }) => JSON.stringify(reason).slice(1, -1));
    for (const words of [['run'], ['fuzz', '--seed', '1', '--runs', '2000'], ['run', '--update-baseline']]) {
      const { status, stdout } = await judged([...words, '--adapter', name, '--baseline', path]);
      expect(status, stdout).toBe(0);
    }
    const text = readFileSync(path, 'utf8');
    expect([/"format": 3/.test(text), reasons.filter((reason) => !text.includes(reason))]).toEqual([true, []]);
  });

  it.each([
    [
      'ncursesw',
      { 'waddch/addch-background/wide-background+combining+space': { id: 'waddch/blank-is-background/combining' } },
    ],
    [
      'slang',
      {
        'winsertln/insertln-shifts': { id: 'wdeleteln/deleteln-shifts' },
        'wsetscrreg/set-up': {
          id: 'waddstr/set-up/cursor+region',
          shows: expect.arrayContaining(['premise wsetscrreg']),
        },
      },
    ],
  ])('%s: ids that have changed still select their problems', async (name, ids) => {
    const filter = Object.keys(ids).flatMap((id) => ['--filter', id]);
    const { status, file } = await judged(['run', '--suite', 'all', ...filter, '--adapter', name]);
    expect(status).not.toBe(0);
    for (const [id, now] of Object.entries(ids))
      expect(narrowedTo(file, [id], () => false).problems).toContainEqual(expect.objectContaining(now));
  });

  it('a result file opens, and a new run of the same library has no change against it', async () => {
    const path = stored('results');
    expect(readResults(path).problems.map(({ id }) => id)).toEqual(['wclrtoeol/after-wrap']);
    const now = await judged(['run', '--filter', 'wrap/*', '--adapter', 'ncursesw']);
    expect(await cli(['report', now.path, '--against', path])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('No change.'),
    });
  });
});
