import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeOtherSuite } from '../../reports/conformance.js';
import { rerunCommand } from '../../reports/describe-run.js';
import { savedFiles } from '../../reports/saved-files.js';
import { exitStatus } from '../../runner/results/result.js';
import { run as runInJobs } from '../../runner/run.js';
import { ROOT } from '../support/command.js';
import { scratch } from '../support/scratch.js';

const port = (options = '') => ({ module: `${join(ROOT, 'test/adapters/editing-port.mjs')}?${options}` });
const run = (options) => runInJobs({ jobs: 1, ...options });

describe('a run', () => {
  it('of the default suite neither probes nor misses the other routines, and says that they are there', async () => {
    const file = await run({ adapter: port('without=wdelch'), sweep: false });
    expect(exitStatus(file)).toBe(0);
    expect(file.lacks).not.toContain('wdelch');
    expect(file.dialect).not.toHaveProperty('tab-cells');
    expect(describeOtherSuite(file).join()).toContain('--suite all');
  });

  it.each([
    ['wdelch', 'delch-wide'],
    ['winsch', 'insch-wide'],
    ['waddch', 'addch-wide'],
  ])('holds %s to whole characters under xopen', async (routine, clause) => {
    const options = { adapter: port(`splits=${routine}`), filter: ['blanks/wide'] };
    const { problems } = await run({ ...options, profile: 'xopen' });
    expect(problems).toEqual([expect.objectContaining({ clause, calls: expect.arrayContaining([routine]) })]);
  });

  it('takes a count for success only under svr4', async () => {
    const options = { adapter: port('counts=winsertln'), filter: ['blanks/winsertln'] };
    expect((await run({ ...options, profile: 'svr4' })).problems).toEqual([]);
    expect((await run(options)).problems.map(({ id }) => id)).toEqual(['winsertln/returns-ok']);
  });

  it('saves a case that fails again with no --suite, and gives a command that has it', async () => {
    const adapter = port('idle=mvwinsch');
    const file = await run({ adapter, filter: ['blanks/winsch'] });
    expect(rerunCommand(file, file.results[0])).toContain('--suite blanks');
    const [, text] = [...savedFiles(file).files].find(([name]) => name.endsWith('.json'));
    const path = join(scratch(), 'saved.json');
    writeFileSync(path, text);
    expect((await run({ adapter, files: [path] })).problems.map(({ id }) => id)).toEqual([file.problems[0].id]);
    expect(exitStatus(await run({ adapter: port(), files: [path] }))).toBe(0);
  });
});

it('one baseline serves both suites, and a bug that shows through newline stays one problem', async () => {
  const baseline = join(scratch(), 'known.json');
  const gate = (suite, updateBaseline = false) =>
    run({ adapter: port('idle=wscrl&short=wclrtoeol'), suite, sweep: false, baseline, updateBaseline });
  await gate('clear', true);
  await gate('blanks', true);
  const { problems } = JSON.parse(readFileSync(baseline, 'utf8'));
  expect(problems.map(({ id }) => id.split('/')[0])).toEqual(['wclrtoeol', 'wscrl']);
  for (const suite of ['clear', 'blanks']) expect(exitStatus(await gate(suite)), suite).toBe(0);
});
