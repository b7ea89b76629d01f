import { expect, test } from 'vitest';
import { readRuns } from '../reports/read-runs.js';
import { mergeShards } from '../runner/results/merge.js';
import { exitStatus } from '../runner/results/result.js';
import { passing, runOf } from './support/result-files.js';
import { scratchFile } from './support/scratch.js';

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
])('report refuses %s', (_, files, cause) => {
  expect(() => readRuns(files.map((file) => scratchFile('shard.json', file)))).toThrow(cause);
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
