import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareRuns } from '../../reports/changes/compare-runs.js';
import { judgeFault } from '../faults/port.js';
import { cli, judged } from '../support/command.js';
import { requires } from '../support/requires.js';
import { scratch } from '../support/scratch.js';

const FORMATS = ['json', 'junit', 'markdown', 'html'];
const everyFormat = (folder) => FORMATS.flatMap((format) => [`--${format}`, join(folder, format)]);
const contentsOf = (folder) => FORMATS.map((format) => readFileSync(join(folder, format), 'utf8'));

describe('on a real library', () => {
  requires('libncurses-dev');

  test.each([
    ['run', '--filter', 'wrap/*'],
    ['fuzz', '--seed', '1', '--runs', '100'],
  ])('%s writes the same reports as report does from its result file', async (...args) => {
    const [direct, later] = [scratch(), scratch()];
    const ran = await cli([...args, '--adapter', 'ncursesw', ...everyFormat(direct)]);
    const reported = await cli(['report', join(direct, 'json'), ...everyFormat(later)]);
    expect([reported.status, reported.stdout]).toEqual([ran.status, ran.stdout]);
    const [[json, ...reports], [jsonAgain, ...reportsAgain]] = [direct, later].map(contentsOf);
    expect(reportsAgain).toEqual(reports);
    expect(JSON.parse(jsonAgain)).toEqual(JSON.parse(json));
  });

  test('two runs of one library show no change', async () => {
    const once = () => judged(['run', '--adapter', 'ncursesw', '--filter', 'wrap/*']);
    const [old, now] = await Promise.all([once(), once()]);
    expect(await cli(['report', now.path, '--against', old.path])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('No change.'),
    });
  });

  test.each([
    ['wclrtoeol_starts_before_cursor', 'wclrtoeol_returns_carriage'],
    ['werase_homes_to_scroll_region', 'werase_resets_rendition'],
  ])('beside %s, %s is a regression, and mending it is none', async (one, other) => {
    const [single, double] = await Promise.all(
      [one, `${one},${other}`].map((faults) => judgeFault(faults, ['run', '--no-sweep'])),
    );
    expect(single.stdout.trimEnd().split('\n').length).toBeLessThanOrEqual(60);
    const kinds = (old, now) =>
      compareRuns([old.file], [now.file])[0].changes.map(({ kind, regression }) => [kind, regression]);
    expect(kinds(single, double)).toContainEqual(['new', true]);
    expect(kinds(double, single)).toContainEqual([expect.stringMatching(/^(mended|partly)$/), false]);
    expect(kinds(double, single).filter(([, regression]) => regression)).toEqual([]);
  });
});
