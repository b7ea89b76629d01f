import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { comparisonStatus } from '../../reports/changes/change.js';
import { compareRuns } from '../../reports/changes/compare-runs.js';
import { expectTrueOf, GUILTY, mixtures, runMixture } from '../support/mixtures.js';
import { scratch } from '../support/scratch.js';

// MIXTURES=200 MIXTURES_SEED=5 tries more, and others.
const [count, seed] = [Number(process.env.MIXTURES ?? 12), Number(process.env.MIXTURES_SEED ?? 1)];

describe('a port with several faults', () => {
  const counts = [];

  it.each(mixtures(seed, count))(
    '$faults, and $lacks: no innocent call is named, and no fault lost',
    async (mixture) => {
      counts.push([(await expectTrueOf(mixture)).length, mixture.faults.length]);
    },
  );

  it('has at most 1.2 problems for each fault', (context) => {
    if (counts.length === 0) context.skip('needs the tests before it');
    const sum = (column) => counts.reduce((total, row) => total + row[column], 0);
    expect(sum(0) / sum(1)).toBeLessThanOrEqual(1.2);
  });
});

describe('the gate, as the first fault is added to the others or taken away', () => {
  it.each(mixtures(seed + 1000, Math.ceil(count / 2)))('$faults, and $lacks', async (mixture) => {
    const [fault, ...faults] = mixture.faults;
    const baseline = join(scratch(), 'known.json');
    const fewer = await runMixture({ ...mixture, faults }, { baseline, updateBaseline: true });
    const more = await runMixture(mixture, { baseline });
    const [back] = compareRuns([more.file], [fewer.file]);
    expect([fewer.status, comparisonStatus([back]), back.changes.filter(({ regression }) => regression)]).toEqual([
      0,
      expect.not.toBeOneOf([1]),
      [],
    ]);

    // A fault that changes nothing that can be seen, beside the others, leaves every record as it was.
    const seen = ({ file }) =>
      file.results.map(({ id, fingerprint, problems }) => [id, fingerprint, Object.values(problems ?? {}).sort()]);
    if (JSON.stringify(seen(more)) === JSON.stringify(seen(fewer))) return expect(more.status).toBe(0);
    const [first] = more.problems;
    expect([more.status, first.known, first.uncovered, first.reason]).toEqual([1, false, undefined, undefined]);
    const named = more.problems.filter(({ known }) => !known).flatMap(({ calls }) => calls);
    expect(
      named.filter((call) => GUILTY[fault].includes(call)),
      `${named}`,
    ).not.toEqual([]);
  });
});
