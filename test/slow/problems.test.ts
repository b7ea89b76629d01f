import { describe, expect, it } from 'vitest';
import { mergeShards } from '../../runner/results/merge.js';
import { fuzzed, quirky, ran, read } from '../support/quirky.js';

describe('one cause is one problem', () => {
  it.each([
    ['wclear-ends-immedok', 'nothing-else'],
    ['wclear-refreshes', 'no-early-output'],
  ])('%s, with all that follows from it', async (quirk, clause) => {
    const { problems } = await ran(quirky(quirk), {
      sweep: true,
      filter: ['terminal/*', 'lines/*', 'wclear/*', 'dialect/*', 'sweep/sequences'],
    });
    expect(problems).toMatchObject([{ kind: 'routine', clause, calls: expect.arrayContaining(['wclear']) }]);
  });

  it('has the same id in run and in fuzz', async () => {
    const port = quirky('werase-spares-last-line');
    const [run, fuzz] = await Promise.all([ran(port, { filter: ['werase/*', 'erase/*'] }), fuzzed(port)]);
    expect([run.problemIds, fuzz.problemIds]).toEqual([
      ['werase/erase-blanks/last-line'],
      ['werase/erase-blanks/last-line'],
    ]);
    expect(run.problems[0]).toMatchObject({
      calls: ['werase', 'erase'],
      title: 'werase misses the last line.',
    });
  });
});

describe('two causes are two problems', () => {
  it.each([
    ['wclrtoeol-returns-carriage', 'wclrtoeol/cursor-stays'],
    ['wclrtoeol-spares-cursor-cell', 'wclrtoeol/clrtoeol-blanks/cursor-cell'],
  ])('also within one routine: %s', async (quirk, id) => {
    const run = await ran(quirky(`wclrtoeol-spares-last-column,${quirk}`), { filter: ['wclrtoeol/*'] });
    expect(run.problemIds).toEqual([id, 'wclrtoeol/clrtoeol-blanks/last-column'].sort());
  });

  it('on a fixed screen too, each with an example of a few calls', async () => {
    const { problems } = await ran(quirky('fixed,no-returns,werase-spares-last-line,wclrtoeol-returns-carriage'), {
      filter: ['erase/*', 'clrtoeol/*'],
    });
    expect(problems).toHaveLength(2);
    for (const { example } of problems) {
      expect(example.scenario.calls.length).toBeLessThanOrEqual(4);
      expect(example.views[0].size[0] * example.views[0].size[1]).toBeLessThanOrEqual(2);
    }
  });
});

it("a problem's id is a filter, which says so once the problem is gone", async () => {
  const filter = ['werase/erase-blanks/last-line'];
  const [broken, mended] = await Promise.all(
    ['werase-spares-last-line,wclrtoeol-returns-carriage', 'wclrtoeol-returns-carriage'].map((quirks) =>
      ran(quirky(quirks), { filter }),
    ),
  );
  expect([broken.status, broken.problemIds, broken.ids('fail')]).toEqual([1, filter, broken.problems[0].results]);
  expect([mended.problems.flatMap(({ calls }) => calls).includes('werase'), mended.file.warnings]).toEqual([
    false,
    [`The problem ${filter} does not show in this run.`],
  ]);
});

it('shards find the problems of the whole run', async () => {
  const port = quirky('werase-spares-last-line,wclrtoeol-returns-carriage');
  const filter = ['werase/*', 'wclrtoeol/*', 'pads/*'];
  const [whole, ...shards] = await Promise.all(
    [undefined, { index: 1, of: 2 }, { index: 2, of: 2 }].map((shard) => ran(port, { filter, shard })),
  );
  const merged = read(mergeShards(shards.map(({ file }) => ({ path: '', file })))[0]);
  const outline = ({ problems }) => problems.map(({ clause, results, scenarios }) => ({ clause, results, scenarios }));
  expect(outline(merged)).toEqual(outline(whole));
});
