import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, judged } from '../support/command.js';
import { requires } from '../support/requires.js';
import { scratch } from '../support/scratch.js';

/** Runs whole and in shards, and holds the merged run to the whole one, which it returns. */
async function wholeAndMerged(args, count, essence = (file) => file) {
  const folder = scratch();
  const parts = Array.from({ length: count }, (_, i) =>
    cli([...args, '--shard', `${i + 1}/${count}`, '--json', join(folder, `job${i}/results.json`)]),
  );
  const [whole] = await Promise.all([judged(args), ...parts]);
  const merged = await judged(['report', folder]);
  expect(essence(merged.file)).toEqual(essence(whole.file));
  expect(merged.status).toBe(whole.status);
  return whole;
}

describe('merged shards of run are the unsharded run', () => {
  requires('libncurses-dev');
  const args = ['run', '--adapter', 'ncursesw'];

  test('with the sweep', async () => {
    expect((await wholeAndMerged(args, 2)).ids('pass')).toContain('sweep/windows');
  });

  test('with a filter, and a baseline that has a stale entry', async () => {
    const path = join(scratch(), 'known.json');
    const some = [...args, '--filter', 'wrap/*', '--filter', 'erase/*', '--baseline', path];
    const good = (await judged([...some, '--update-baseline'])).ids('pass')[0];
    const baseline = JSON.parse(readFileSync(path, 'utf8'));
    writeFileSync(
      path,
      JSON.stringify({
        ...baseline,
        problems: [...baseline.problems, { id: 'erase/gone', example: good }, { id: 'no/such', example: 'no/such' }],
      }),
    );
    const whole = await wholeAndMerged(some, 3);
    expect(whole.file.stale.map(({ id }) => id)).toEqual(['erase/gone', 'no/such']);
  });
});

describe('merged shards of fuzz have the verdicts of the unsharded run', () => {
  // S-Lang has failures for the fuzzer to find.
  requires('libslang2-dev');
  const args = ['fuzz', '--adapter', 'slang', '--seed', '7', '--runs', '150'];
  // Which example of a failure gets shrunk depends on the shard, and so does the clause that it goes under.
  const verdicts = ({ results, summary, stale, dialect, fuzz }) => [
    new Set(
      results.map(({ id, verdict }) =>
        id.startsWith('fuzz/') && verdict !== 'pass'
          ? `${id.split('/')[1]} ${verdict === 'expected'}`
          : `${id} ${verdict}`,
      ),
    ),
    summary.scenarios,
    stale,
    dialect,
    fuzz.runs,
  ];
  const fuzzed = (ids) => ids.filter((id) => id.startsWith('fuzz/'));

  test('with and without a baseline', async () => {
    const baseline = join(scratch(), 'known.json');
    expect(fuzzed((await wholeAndMerged(args, 2, verdicts)).ids('fail', 'error')).length).toBeGreaterThan(1);
    await cli([...args, '--baseline', baseline, '--update-baseline']);
    const whole = await wholeAndMerged([...args, '--baseline', baseline], 3, verdicts);
    expect([whole.status, fuzzed(whole.ids('expected')).length > 1]).toEqual([0, true]);
  });
});
