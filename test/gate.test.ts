import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyBaseline } from '../runner/results/baseline/apply.js';
import { EMPTY_BASELINE, readBaseline } from '../runner/results/baseline/file.js';
import { revised } from '../runner/results/baseline/revise.js';
import { packRecord, unpackRecord } from '../runner/results/record.js';
import { blankResult, isBad } from '../runner/results/result.js';
import { ROOT } from './support/command.js';
import { fuzzed, quirky, ran } from './support/quirky.js';
import { scratch, scratchFile } from './support/scratch.js';

/** A run of one family, in which each problem makes these scenarios fail. All are in one routine and clause. */
function runWith(faults, digest = 'one') {
  const marks = new Map();
  for (const [id, scenarios] of Object.entries(faults)) {
    for (const index of scenarios) {
      const [ids, { cell = 0 }] = marks.get(index) ?? [[], {}];
      marks.set(index, [[...ids, id], { cell: cell + 1 }]);
    }
  }
  const problems = Object.keys(faults).map((id) => ({
    id,
    kind: 'routine',
    known: false,
    title: id,
    calls: ['werase'],
    results: ['sweep/windows'],
    scenarios: 1,
    shows: [`erase missed ${id}`],
  }));
  const result = {
    ...blankResult('sweep/windows'),
    verdict: marks.size > 0 ? 'fail' : 'pass',
    record: packRecord({ digest, marks }),
  };
  return {
    command: 'run',
    results: [result],
    problems,
    lacks: [],
    offered: [],
    premisesHolding: [],
    namesNothing: () => false,
  };
}

const baselineOf = (run) => revised(EMPTY_BASELINE, run, true, new Map());

function gate(baseline, run) {
  const { results, problems, stale } = applyBaseline(baseline, run);
  return {
    green: !results.some(isBad) && stale.length === 0,
    fresh: problems.filter(({ known }) => !known).map(({ id }) => id),
    stale: stale.map(({ id }) => id),
  };
}

describe('for any failing scenarios', () => {
  const scenarios = fc.uniqueArray(fc.nat(40), { minLength: 1, maxLength: 12 });
  const law = (title, holds) =>
    it(title, () => fc.assert(fc.property(scenarios, scenarios, holds), { seed: 1, numRuns: 200 }));

  law('a run passes the baseline that it wrote', (a, b) => {
    expect(gate(baselineOf(runWith({ a, b })), runWith({ a, b })).green).toBe(true);
  });

  law('a second problem fails the gate, and the first stays known', (a, b) => {
    expect(gate(baselineOf(runWith({ a })), runWith({ a, b }))).toMatchObject({ green: false, fresh: ['b'] });
  });

  law('a known problem fails the gate just when it shows in a scenario that was right', (a, b) => {
    expect(gate(baselineOf(runWith({ a })), runWith({ a: b })).green).toBe(b.every((index) => a.includes(index)));
  });

  law('a mended problem asks for an update, and makes nothing new', (a, b) => {
    expect(gate(baselineOf(runWith({ a, b })), runWith({ a }))).toEqual({ green: false, fresh: [], stale: ['b'] });
  });

  law('other scenarios for a known problem, as a later release may have, leave it green', (a, b) => {
    expect(gate(baselineOf(runWith({ a })), runWith({ a: b }, 'two')).green).toBe(true);
  });

  law('a record reads back as it was written', (a, b) => {
    const { record } = runWith({ a, b }).results[0];
    expect([...unpackRecord(record).marks.keys()]).toEqual([...new Set([...a, ...b])].sort((x, y) => x - y));
    expect(packRecord(unpackRecord(record))).toBe(record);
  });
});

describe('on a real port', () => {
  const filter = ['wclrtoeol/*'];

  it('a second fault in the same routine and clause fails the gate, and the fuzzer knows the first', async () => {
    const baseline = join(scratch(), 'known.json');
    const first = quirky('wclrtoeol-spares-last-column');
    await ran(first, { filter, baseline, updateBaseline: true });
    const [both, fuzz] = await Promise.all([
      ran(quirky('wclrtoeol-spares-last-column,wclrtoeol-spares-cursor-cell'), { filter, baseline }),
      fuzzed(first, { baseline, runs: 500 }),
    ]);
    expect([both.status, both.problems.filter(({ known }) => !known).map(({ id }) => id)]).toEqual([
      1,
      ['wclrtoeol/clrtoeol-blanks/cursor-cell'],
    ]);
    expect([fuzz.status, fuzz.problems.map(({ known }) => known)]).toEqual([0, [true]]);
  });

  it('a port that stops drawing fails the gate, and --no-terminal does not', async () => {
    const baseline = join(scratch(), 'known.json');
    const options = { filter: ['reports/*'], baseline };
    await ran(quirky(''), { ...options, updateBaseline: true });
    const runs = await Promise.all([
      ran(quirky('draws-elsewhere'), options),
      ran(quirky(''), { ...options, terminal: false }),
    ]);
    expect(runs.map(({ status }) => status)).toEqual([1, 0]);
  });
});

describe('a baseline of format 1, as release 0.1 wrote it', () => {
  const stored = (name) => {
    const path = join(scratch(), 'known.json');
    copyFileSync(join(ROOT, 'test/released/baselines', name), path);
    return path;
  };

  it('stays green where that release blamed the wrong call, and warns of what no longer fails', async () => {
    const run = await ran(quirky('wbkgdset-repaints,marks-whole-window'), { baseline: stored('misjudged.json') });
    expect([run.status, run.problemIds]).toEqual([0, ['wbkgdset/set-up']]);
    expect(run.file.warnings.join()).toContain('no longer fail');
  });

  it('fails for a problem that it does not have', async () => {
    const run = await ran(quirky('wbkgdset-repaints,wclrtoeol-returns-carriage'), {
      filter: ['wclrtoeol/*'],
      baseline: stored('misjudged.json'),
    });
    expect([run.status, run.problems.filter(({ known }) => !known).map(({ id }) => id)]).toEqual([
      1,
      ['wclrtoeol/cursor-stays'],
    ]);
  });

  it('is migrated with every reason and comment, in part by a part of a run', async () => {
    const baseline = stored('misjudged.json');
    let count = 0;
    writeFileSync(
      baseline,
      readFileSync(baseline, 'utf8').replace(
        /( +)"reason": ".*"/g,
        (_, indent) => `${indent}// comment ${++count}.\n${indent}"reason": "Reason ${count}."`,
      ),
    );
    const port = quirky('wbkgdset-repaints,marks-whole-window');
    for (const filter of [['lines/*'], []]) {
      expect((await ran(port, { filter, baseline, updateBaseline: true })).status).toBe(0);
      const text = readFileSync(baseline, 'utf8');
      for (let n = 1; n <= count; n++)
        expect([text.includes(`comment ${n}.`), text.includes(`Reason ${n}.`)]).toEqual([true, true]);
    }
    expect(readBaseline(baseline)).toMatchObject({ problems: [{ id: 'wbkgdset/set-up' }], failures: [] });
  });
});

it('a damaged record is refused, with the remedy', () => {
  const path = scratchFile('known.json', { format: 2, problems: [], record: '<<<<<<< HEAD' });
  expect(() => readBaseline(path)).toThrow(/known.json:4:\d+: "record" is damaged.*--update-baseline/);
});
