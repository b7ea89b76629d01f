import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mergeShards } from '../runner/results/merge.js';
import { exitStatus } from '../runner/results/result.js';
import { cli, judged } from './support/command.js';
import { requires } from './support/requires.js';
import { passing, runOf } from './support/result-files.js';
import { scratch, scratchFile } from './support/scratch.js';

const shard = (index, more = {}) => runOf([passing(`a/${index}`)], { shard: { index, of: 2 }, ...more });
const merge = (...files) => mergeShards(files.map((file, i) => ({ path: `file${i}`, file })));

test.each([
  ['a missing shard', [shard(1)], 'Shard 2/2 is missing'],
  ['a doubled shard', [shard(1), shard(2), shard(1)], 'Shard 1/2 is given twice'],
  ['a shard beyond the last', [shard(1), shard(2), shard(3)], 'there is no shard 3 of 2'],
  ['shards of different profiles', [shard(1), shard(2, { profile: 'xopen' })], 'Shard 2/2 is missing'],
  [
    'shards of different builds',
    [shard(1, { dialect: { 'erase-cursor': 'home' } }), shard(2, { dialect: { 'erase-cursor': 'stays' } })],
    'are not shards of one run',
  ],
])('report refuses %s', async (_, files, cause) => {
  const paths = files.map((file) => scratchFile('shard.json', file));
  expect(await cli(['report', ...paths])).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('a shard that ended early leaves the merged run incomplete, with the dialect that the others saw', () => {
  const [merged] = merge(
    shard(1, { endedEarly: 'It was interrupted.' }),
    shard(2, { dialect: { 'erase-cursor': 'home' } }),
  );
  expect([exitStatus(merged), merged.dialect]).toEqual([2, { 'erase-cursor': 'home' }]);
});

test('the shards of two libraries merge apart', () => {
  const other = { adapter: { name: 'other', version: '', args: [] } };
  const merged = merge(shard(2), shard(1, other), shard(1), shard(2, other));
  expect(merged.map(({ adapter, summary }) => [adapter.name, summary.passed])).toEqual([
    ['toy', 2],
    ['other', 2],
  ]);
});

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
      JSON.stringify({ ...baseline, failures: [...baseline.failures, { id: good }, { id: 'no/such' }] }),
    );
    const whole = await wholeAndMerged(some, 3);
    expect(whole.file.stale.map(({ id }) => id)).toEqual([good, 'no/such']);
  });
});

describe('merged shards of fuzz have the verdicts of the unsharded run', () => {
  // S-Lang has failures for the fuzzer to find.
  requires('libslang2-dev');
  const args = ['fuzz', '--adapter', 'slang', '--seed', '7', '--runs', '150'];
  // Which example of a failure gets shrunk depends on how the scenarios fall into batches.
  const verdicts = ({ results, summary, stale, dialect, fuzz }) => [
    results.map(({ id, verdict }) => [id, verdict]),
    summary,
    stale,
    dialect,
    fuzz.runs,
  ];
  const fuzzed = (ids) => ids.filter((id) => id.startsWith('fuzz/'));

  test('with and without a baseline', async () => {
    const [first, ...others] = fuzzed((await wholeAndMerged(args, 2, verdicts)).ids('fail', 'error'));
    const baseline = scratchFile('known.json', { format: 1, failures: [{ id: first }] });
    const whole = await wholeAndMerged([...args, '--baseline', baseline], 3, verdicts);
    expect([whole.ids('expected'), fuzzed(whole.ids('fail', 'error'))]).toEqual([[first], others]);
  });
});
