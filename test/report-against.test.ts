import { describe, expect, test } from 'vitest';
import { comparisonStatus } from '../reports/changes/change.js';
import { compareRuns } from '../reports/changes/compare-runs.js';
import { NOT_RUN } from '../runner/results/result.js';
import {
  diagnosedRun,
  failing,
  findingOf,
  passing,
  problemOf,
  runOf,
  setUpError,
  skipping,
} from './support/result-files.js';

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
  ['passed and fails', PASS, FAIL, [1, 'new']],
  ['passed and is an error', PASS, setUpError('a'), [1, 'new']],
  ['passed and is now a known failure', PASS, known(FAIL), [1, 'new']],
  ['was skipped and fails', SKIP, FAIL, [1, 'new']],
  ['is new and fails', undefined, FAIL, [1, 'new']],
  ['is new and a known failure', undefined, known(FAIL), [0, 'new']],
  ['failed and passes', FAIL, PASS, [0, 'mended']],
  ['was known and passes', known(FAIL), PASS, [0, 'mended']],
  ['was skipped and passes', SKIP, PASS, [0]],
  ['passed and is skipped', PASS, SKIP, [1, 'lost']],
  ['failed and is skipped', FAIL, SKIP, [1, 'unseen', 'lost']],
  ['passed and is gone', PASS, undefined, [1, 'lost']],
  ['has another fingerprint', FAIL, { ...FAIL, fingerprint: 'two' }, [1, 'spread']],
  ['breaks another clause', FAIL, failing('a', 'cursor-stays'), [1, 'new', 'unseen']],
  ['failed and is an error', { id: 'a', verdict: 'fail' }, { id: 'a', verdict: 'error' }, [1, 'spread']],
  ['has details only in the new file', { id: 'a', verdict: 'fail' }, FAIL, [0]],
  ['fails in more scenarios', sweep(5), sweep(9), [1, 'spread']],
  ['fails in fewer scenarios', sweep(9), sweep(5), [0, 'partly']],
  ['fails in fewer because fewer ran', sweep(9), sweep(5, { scenarios: 6 }), [1, 'spread']],
  [
    'fails in fewer, for a new clause',
    sweep(9),
    sweep(5, { findings: [findingOf('returns-ok')] }),
    [1, 'new', 'unseen'],
  ],
])('without records, a result that %s', (_, old, now, expected) => {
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
  ['nor a stale baseline', run(known(FAIL)), run(PASS, { stale: [{ id: 'a', why: 'It passes now.' }] }), [0, 'mended']],
  ['a failure that the old run filtered out cannot be judged', run(undefined, filtered), run(FAIL), [2, 'unmatched']],
  ['nor one that it did not reach', run({ ...SKIP, reason: NOT_RUN }, cut), run(FAIL), [2, 'unmatched']],
  ['a new run that ended early proves nothing', run(PASS), run({ ...SKIP, reason: NOT_RUN }, cut), [2]],
  ['unless it shows a regression', run(PASS), run(FAIL, cut), [1, 'new']],
  ['a lost capability is a regression', run(), run(undefined, { lacks: ['touched'] }), [1, 'lost']],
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

describe('runs with records', () => {
  const [A, B, SET_UP] = ['wclrtoeol/cursor-stays', 'wclrtoeol/returns-ok', 'subwin/set-up'];
  const of = (...scenarios) => diagnosedRun({ steady: [{}], 'sweep/a': scenarios });
  const [a, b, both, blocked, right] = [{ [A]: 1 }, { [B]: 1 }, { [A]: 1, [B]: 1 }, { [SET_UP]: 1 }, {}];

  test.each([
    ['the same problems', of(a, b), of(a, b), [0]],
    ['a problem that is gone', of(a, right), of(right, right), [0, 'mended']],
    ['one of two in a routine that is gone', of(both, b), of(b, b), [0, 'mended']],
    ['a problem in fewer scenarios', of(a, a), of(a, right), [0, 'partly']],
    ['a problem in more', of(a, right), of(a, a), [1, 'spread']],
    ['a problem that moves', of(a, right), of(right, a), [1, 'spread']],
    ['a problem that does more harm', of(a), of({ [A]: 2 }), [1, 'spread']],
    ['a second problem in the same scenario', of(a), of(both), [1, 'new']],
    ['a problem where another blocked', of(blocked, right), of(b, right), [0, 'uncovered', 'mended']],
    ['a problem where another hid it', of(a, right), of(b, right), [0, 'uncovered', 'mended']],
    ['one that is also where all was right', of(a, right), of(b, b), [1, 'new', 'unseen']],
    ['a set-up call that breaks', of(right), of(blocked), [1, 'new']],
    ['one that breaks, and so hides a problem', of(a, right), of(blocked, blocked), [1, 'new', 'unseen']],
    ['more scenarios for a problem', of(a), of(a, a, a), [0]],
  ])('%s', (_, old, now, expected) => {
    expect(outcome(old, now)).toEqual(expected);
  });

  test('a baseline cannot hide that something stopped working', () => {
    const accepted = diagnosedRun({ steady: [{}], 'sweep/a': [a] }, {}, (id) => problemOf(id, { known: true }));
    expect(outcome(of(right), accepted)).toEqual([1, 'new']);
  });

  test('a mended case that also states what the adapter never could observe is no loss', () => {
    const lacks = ['return values'];
    const now = diagnosedRun({ steady: [{}] }, { lacks, results: [skipping('corner', [], { needs: lacks })] });
    expect(outcome(diagnosedRun({ steady: [{}], corner: [a] }, { lacks }), now)).toEqual([0, 'mended']);
    expect(outcome(diagnosedRun({ steady: [{}], corner: [a] }), now)).toEqual([1, 'unseen', 'lost']);
  });

  test('a lost capability is one regression, however many results it skips; --no-terminal is none', () => {
    const old = diagnosedRun({ steady: [{}], x: [{}], y: [{}] });
    const without = (need, more) =>
      diagnosedRun(
        { steady: [{}] },
        { lacks: [need], results: ['x', 'y'].map((id) => skipping(id, [], { needs: [need] })), ...more },
      );
    expect(outcome(old, without('newpad'))).toEqual([1, 'lost']);
    expect(outcome(old, without('terminal', { noTerminal: 'draws-elsewhere' }))).toEqual([1, 'lost']);
    expect(outcome(old, without('terminal', { noTerminal: 'asked' }))).toEqual([0]);
  });

  describe('against a file from release 0.1', () => {
    const CASE = 'wclrtoeol/mid-line';
    const first = (results, more) => runOf([passing('steady'), ...results], { tool: '0.1.0', ...more });
    const failingIn = (id, more) => diagnosedRun({ steady: [{}], [id]: [a] }, {}, (one) => problemOf(one, more));
    const deviation = { choice: 'erase-cursor' };

    test.each([
      ['a case that rightly passed', first([passing(CASE)]), failingIn(CASE), [1, 'new']],
      ['a case that failed then too', first([failing(CASE, 'cursor-stays')]), failingIn(CASE), [0]],
      ['a case that it did not have', first([]), failingIn('later/case'), [0, 'found']],
      ['a deviation that it did not look for', first([passing(CASE)]), failingIn(CASE, deviation), [0, 'found']],
      [
        'a deviation that quietened a case',
        first([passing(CASE)], { dialect: { 'erase-cursor': 'stays' } }),
        failingIn(CASE, deviation),
        [0, 'found'],
      ],
      [
        'a deviation that the port did not have',
        first([passing(CASE)], { dialect: { 'erase-cursor': 'home' } }),
        failingIn(CASE, deviation),
        [1, 'new'],
      ],
      [
        'a failure that may have been a false alarm',
        first([failing(CASE, 'nothing-else')]),
        diagnosedRun({ steady: [{}], [CASE]: [{}] }),
        [0, 'unseen'],
      ],
      [
        'a failure that cannot have been',
        first([failing(CASE)]),
        diagnosedRun({ steady: [{}], [CASE]: [{}] }),
        [0, 'mended'],
      ],
      ['a capability that it knew', first([]), diagnosedRun({ steady: [{}] }, { lacks: ['newpad'] }), [1, 'lost']],
      ['a capability that it did not', first([]), diagnosedRun({ steady: [{}] }, { lacks: ['wresize'] }), [0]],
    ])('%s', (_, old, now, expected) => {
      expect(outcome(old, now)).toEqual(expected);
    });
  });
});

describe('fuzz runs', () => {
  const id = 'fuzz/wclrtoeol/after-wrap';
  const fuzzed = (result, seed, runs = 100) => run(result, { command: 'fuzz', fuzz: { seed, runs, exercised: {} } });
  const found = failing(id, 'after-wrap', { firstRun: 50 });

  test.each([
    ['a new counterexample', fuzzed(passing(id), 1), fuzzed(found, 1), [1, 'new']],
    ['one found with another seed', fuzzed(undefined, 1), fuzzed(found, 2), [1, 'new']],
    ['a known one found with another seed', fuzzed(passing(id), 1), fuzzed(known(found), 2), [0, 'new']],
    ['a known one on a scenario that passed', fuzzed(passing(id), 1), fuzzed(known(found), 1), [1, 'new']],
    ['another example of the same bug', fuzzed(found, 1), fuzzed({ ...found, fingerprint: 'two' }, 2), [0]],
    ['one that the same seed no longer finds', fuzzed(found, 1), fuzzed(passing(id), 1), [0, 'mended']],
    ['one that another seed misses', fuzzed(found, 1), fuzzed(passing(id), 2), [0]],
    ['one that a shorter run does not reach', fuzzed(found, 1), fuzzed(passing(id), 1, 49), [0]],
    ['a clause that another seed does not exercise', fuzzed(passing(id), 1), fuzzed(undefined, 2), [0]],
  ])('%s', (_, old, now, expected) => {
    expect(outcome(old, now)).toEqual(expected);
  });

  describe('with diagnosed problems', () => {
    const having = (...problems) => {
      const results = problems.map(({ id }) =>
        failing(`fuzz/${id}`, 'after-wrap', { firstRun: 5, problems: { [id]: 1 } }),
      );
      return runOf([passing('steady'), ...results], {
        command: 'fuzz',
        fuzz: { seed: 1, runs: 100, exercised: {} },
        problems: problems.map((problem) => ({ ...problem, results: [`fuzz/${problem.id}`] })),
      });
    };
    const cursor = (...actions) =>
      problemOf(`w${actions[0]}/cursor-stays`, { shows: actions.map((action) => `${action} cursor`) });
    const returns = problemOf('wclrtoeol/returns-ok');

    test.each([
      [
        'another id for the same signs',
        having(cursor('clrtoeol', 'clrtobot')),
        having(cursor('clrtobot', 'clrtoeol')),
        [0],
      ],
      ['one more routine', having(cursor('clrtoeol')), having(cursor('clrtoeol', 'clrtobot')), [1, 'spread']],
      ['one routine fewer', having(cursor('clrtoeol', 'clrtobot')), having(cursor('clrtoeol')), [0, 'partly']],
      ['one of two is gone', having(cursor('clrtoeol'), returns), having(returns), [0, 'mended']],
      ['a second one', having(returns), having(cursor('clrtoeol'), returns), [1, 'new']],
      [
        'one in place of another that may have hidden it',
        having(returns),
        having(cursor('clrtoeol')),
        [2, 'unmatched', 'mended'],
      ],
    ])('%s', (_, old, now, expected) => {
      expect(outcome(old, now)).toEqual(expected);
    });
  });

  test('what only the fuzzer of a later release finds may be new or old', () => {
    expect(outcome({ ...fuzzed(passing(id), 1), tool: '0.1.0' }, fuzzed(found, 1))).toEqual([2, 'unmatched']);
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
  expect(outcome([of('x', PASS), of('y', FAIL)], [of('y', FAIL), of('x', FAIL)])).toEqual([1, 'new']);
  expect(outcome([of('x', PASS), of('y', PASS)], of('x', PASS))).toEqual([2]);
  expect(outcome(of('x', PASS), [of('x', PASS), of('y', PASS)])).toEqual([0]);
  expect(outcome(of('x', PASS), [of('x', PASS), of('y', FAIL)])).toEqual([2]);
});
