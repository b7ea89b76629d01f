import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeShards } from '../runner/results/merge.js';
import { ranked } from '../runner/results/problems.js';
import { exitStatus } from '../runner/results/result.js';
import { diagnosedRun, failing, passing, problemOf, runOf } from './support/result-files.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 100 });
const merge = (files) => mergeShards(files.map((file, index) => ({ path: `file${index}`, file })));
const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });

const PROBLEMS = ['werase/erase-blanks', 'wclrtoeol/cursor-stays', 'waddstr/set-up'];
const scenario = fc.subarray(PROBLEMS, { maxLength: 2 }).map((ids) => Object.fromEntries(ids.map((id) => [id, 1])));

/** A run, and its results dealt out in any way to shards, which come in any order. */
const dealt = fc
  .record({
    of: fc.integer({ min: 2, max: 4 }),
    known: fc.subarray(PROBLEMS),
    results: fc.array(fc.tuple(fc.nat(), fc.array(scenario, { minLength: 1, maxLength: 3 })), {
      minLength: 1,
      maxLength: 6,
    }),
  })
  .chain(({ of, known, results }) => {
    const runWith = (isIn, more) =>
      diagnosedRun(
        Object.fromEntries(results.flatMap(([n, scenarios], index) => (isIn(n) ? [[`a/${index}`, scenarios]] : []))),
        more,
        (id) => problemOf(id, { known: known.includes(id) }),
      );
    const shards = Array.from({ length: of }, (_, i) => runWith((n) => n % of === i, { shard: { index: i + 1, of } }));
    return fc.record({ whole: fc.constant(runWith(() => true)), shards: shuffled(shards) });
  });

describe('however a run is dealt out to shards', () => {
  it('they merge into that run', () => {
    holds(dealt, ({ whole, shards }) => {
      const [merged, ...others] = merge(shards);
      expect([merged.summary, merged.shard, exitStatus(merged), others]).toEqual([
        whole.summary,
        undefined,
        exitStatus(whole),
        [],
      ]);
      expect(merged.problems).toEqual(ranked(whole.problems, whole.results));
      const essence = ({ id, verdict, record, problems }) => ({ id, verdict, record, problems });
      expect(merged.results.map(essence)).toEqual(whole.results.map(essence));
    });
  });

  it('one too few or too many is refused', () => {
    holds(dealt, ({ shards: [first, ...rest] }) => {
      const name = `Shard ${first.shard.index}/${first.shard.of}`;
      expect(() => merge(rest)).toThrow(`${name} is missing`);
      expect(() => merge([first, ...rest, first])).toThrow(`${name} is given twice`);
    });
  });

  it('a problem that is new to one of them is new to the run', () => {
    holds(dealt, ({ shards }) => {
      const index = shards.findIndex(({ problems }) => problems.length > 0);
      fc.pre(index >= 0);
      const [spread, ...rest] = shards[index].problems;
      const [merged] = merge(
        shards.with(index, { ...shards[index], problems: [{ ...spread, known: false }, ...rest] }),
      );
      expect([merged.problems.find(({ id }) => id === spread.id).known, exitStatus(merged)]).toEqual([false, 1]);
    });
  });
});

it('the shards of a fuzz run add up, and the earliest failure stands', () => {
  const id = 'fuzz/wclrtoeol/clrtoeol-blanks';
  const part = fc.record({ runs: fc.integer({ min: 5, max: 99 }), failed: fc.nat(2), firstRun: fc.nat(999) });
  holds(fc.array(part, { minLength: 2, maxLength: 4 }), (parts) => {
    const shards = parts.map(({ runs, failed, firstRun }, index) =>
      runOf(
        [{ ...(failed > 0 ? failing(id, undefined, { failing: failed, firstRun }) : passing(id)), scenarios: runs }],
        {
          command: 'fuzz',
          shard: { index: index + 1, of: parts.length },
          fuzz: { seed: 1, runs, exercised: { 'clrtoeol-blanks': runs } },
        },
      ),
    );
    const [{ fuzz, results, summary }] = merge(shards);
    const sum = (key) => parts.reduce((total, one) => total + one[key], 0);
    const firsts = parts.filter(({ failed }) => failed > 0).map(({ firstRun }) => firstRun);
    expect([fuzz.runs, fuzz.exercised['clrtoeol-blanks'], summary.scenarios]).toEqual(new Array(3).fill(sum('runs')));
    expect(results).toMatchObject([
      firsts.length > 0
        ? { verdict: 'fail', scenarios: sum('runs'), failing: sum('failed'), firstRun: Math.min(...firsts) }
        : { verdict: 'pass', scenarios: sum('runs') },
    ]);
  });
});
