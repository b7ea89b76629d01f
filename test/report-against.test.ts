import { describe, expect, test } from 'vitest';
import { comparisonStatus } from '../reports/changes/change.js';
import { compareRuns } from '../reports/changes/compare-runs.js';
import { NOT_RUN } from '../runner/results/result.js';
import { failing, findingOf, passing, runOf, setUpError, skipping } from './support/result-files.js';

/** The exit status, then the kind of each change. */
function outcome(old, now) {
  const comparisons = compareRuns([old].flat(), [now].flat());
  return [comparisonStatus(comparisons), ...comparisons.flatMap(({ changes }) => changes.map(({ kind }) => kind))];
}

const run = (result, more) => runOf([passing('steady'), ...(result ? [result] : [])], more);
const known = (result) => ({ ...result, verdict: 'expected', reason: 'Known.' });
const [PASS, FAIL, SKIP] = [passing('a'), failing('a'), skipping('a')];
const sweep = (count, more) =>
  failing('sweep/a', 'after-wrap', { scenarios: 99, failing: count, fingerprint: `${count}`, ...more });
const filtered = { selection: { files: [], filter: ['steady'], sweep: true } };
const cut = { endedEarly: 'It was interrupted.' };

test.each([
  ['passes in both', PASS, PASS, [0]],
  ['fails alike in both', FAIL, FAIL, [0]],
  ['is skipped in both', SKIP, SKIP, [0]],
  ['is put in the baseline', FAIL, known(FAIL), [0]],
  ['is taken out of the baseline', known(FAIL), FAIL, [0]],
  ['is new and passes', undefined, PASS, [0]],
  ['was skipped and is gone', SKIP, undefined, [0]],
  ['passed and fails', PASS, FAIL, [1, 'failing']],
  ['passed and is an error', PASS, setUpError('a'), [1, 'failing']],
  ['passed and is now a known failure', PASS, known(FAIL), [1, 'failing']],
  ['was skipped and fails', SKIP, FAIL, [1, 'failing']],
  ['is new and fails', undefined, FAIL, [1, 'failing']],
  ['is new and a known failure', undefined, known(FAIL), [0, 'failing']],
  ['failed and passes', FAIL, PASS, [0, 'passing']],
  ['was known and passes', known(FAIL), PASS, [0, 'passing']],
  ['was skipped and passes', SKIP, PASS, [0, 'passing']],
  ['passed and is skipped', PASS, SKIP, [1, 'skipped']],
  ['failed and is skipped', FAIL, SKIP, [1, 'skipped']],
  ['passed and is gone', PASS, undefined, [1, 'absent']],
  ['has another fingerprint', FAIL, { ...FAIL, fingerprint: 'two' }, [1, 'differently']],
  ['breaks another clause', FAIL, failing('a', 'cursor-stays'), [1, 'differently']],
  ['failed and is an error', { id: 'a', verdict: 'fail' }, { id: 'a', verdict: 'error' }, [1, 'differently']],
  ['has details only in the new file', { id: 'a', verdict: 'fail' }, FAIL, [0]],
  ['fails in more scenarios', sweep(5), sweep(9), [1, 'differently']],
  ['fails in fewer scenarios', sweep(9), sweep(5), [0, 'less']],
  ['fails in fewer because fewer ran', sweep(9), sweep(5, { scenarios: 6 }), [1, 'differently']],
  ['fails in fewer, for a new clause', sweep(9), sweep(5, { findings: [findingOf('returns-ok')] }), [1, 'differently']],
])('a result that %s', (_, old, now, expected) => {
  expect(outcome(run(old), run(now))).toEqual(expected);
});

test.each([
  ['a filter in the new run is no regression', run(PASS), run(undefined, filtered), [0]],
  [
    'nor is leaving the sweep out',
    run(passing('sweep/a')),
    run(undefined, { selection: { files: [], filter: [], sweep: false } }),
    [0],
  ],
  [
    'nor a stale baseline',
    run(known(FAIL)),
    run(PASS, { stale: [{ id: 'a', why: 'It passes now.' }] }),
    [0, 'passing'],
  ],
  ['a failure that the old run filtered out cannot be judged', run(undefined, filtered), run(FAIL), [2, 'unmatched']],
  ['nor one that it did not reach', run({ ...SKIP, reason: NOT_RUN }, cut), run(FAIL), [2, 'unmatched']],
  ['a new run that ended early proves nothing', run(PASS), run({ ...SKIP, reason: NOT_RUN }, cut), [2]],
  ['unless it shows a regression', run(PASS), run(FAIL, cut), [1, 'failing']],
  ['a lost capability is a regression', run(), run(undefined, { lacks: ['touched'] }), [1, 'skipped']],
  ['a gained one is not', run(undefined, { lacks: ['touched'] }), run(), [0]],
])('%s', (_, old, now, expected) => {
  expect(outcome(old, now)).toEqual(expected);
});

test('a change of dialect is a regression only where the profile forbids the value', () => {
  const withCursor = (value, profile) => run(undefined, { dialect: { 'erase-cursor': value }, profile });
  expect(outcome(withCursor('home', 'xopen'), withCursor('stays', 'xopen'))).toEqual([0, 'dialect']);
  expect(outcome(withCursor('home', 'svr4'), withCursor('stays', 'svr4'))).toEqual([1, 'dialect']);
  expect(outcome(withCursor('stays', 'svr4'), withCursor('home', 'svr4'))).toEqual([0, 'dialect']);
});

describe('fuzz runs', () => {
  const id = 'fuzz/wclrtoeol/after-wrap';
  const fuzzed = (result, seed, runs = 100) => run(result, { command: 'fuzz', fuzz: { seed, runs, exercised: {} } });
  const found = failing(id, 'after-wrap', { firstRun: 50 });

  test.each([
    ['a new counterexample', fuzzed(passing(id), 1), fuzzed(found, 1), [1, 'counterexample']],
    ['one found with another seed', fuzzed(undefined, 1), fuzzed(found, 2), [1, 'counterexample']],
    ['a known one found with another seed', fuzzed(passing(id), 1), fuzzed(known(found), 2), [0, 'counterexample']],
    ['a known one on a scenario that passed', fuzzed(passing(id), 1), fuzzed(known(found), 1), [1, 'counterexample']],
    ['another example of the same bug', fuzzed(found, 1), fuzzed({ ...found, fingerprint: 'two' }, 2), [0]],
    ['one that the same seed no longer finds', fuzzed(found, 1), fuzzed(passing(id), 1), [0, 'passing']],
    ['one that another seed misses', fuzzed(found, 1), fuzzed(passing(id), 2), [0]],
    ['one that a shorter run does not reach', fuzzed(found, 1), fuzzed(passing(id), 1, 49), [0]],
    ['a clause that another seed does not exercise', fuzzed(passing(id), 1), fuzzed(undefined, 2), [0]],
  ])('%s', (_, old, now, expected) => {
    expect(outcome(old, now)).toEqual(expected);
  });

  test('different seeds are pointed out', () => {
    expect(compareRuns([fuzzed(found, 1)], [fuzzed(found, 2)])[0].notes.join()).toContain(
      'The seeds differ (1, now 2)',
    );
  });

  test('they are not compared with a run of the cases', () => {
    expect(() => outcome(run(), fuzzed(found, 1))).toThrow(/from run and the new from fuzz/);
  });
});

test('runs held to different profiles are refused', () => {
  expect(() => outcome(run(), run(undefined, { profile: 'xopen' }))).toThrow(/one --profile/);
});

test('several runs are paired by library, in any order', () => {
  const of = (name, result) => run(result, { adapter: { name, version: '', args: [] } });
  expect(outcome([of('x', PASS), of('y', FAIL)], [of('y', FAIL), of('x', PASS)])).toEqual([0]);
  expect(outcome([of('x', PASS), of('y', FAIL)], [of('y', FAIL), of('x', FAIL)])).toEqual([1, 'failing']);
  expect(outcome([of('x', PASS), of('y', PASS)], of('x', PASS))).toEqual([2]);
  expect(outcome(of('x', PASS), [of('x', PASS), of('y', PASS)])).toEqual([0]);
  expect(outcome(of('x', PASS), [of('x', PASS), of('y', FAIL)])).toEqual([2]);
});
