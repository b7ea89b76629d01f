import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { initialState, step } from '../oracle/index.js';
import { describeOtherSuite } from '../reports/conformance.js';
import { rerunCommand } from '../reports/describe-run.js';
import { savedFiles } from '../reports/saved-files.js';
import { planRun } from '../runner/plan.js';
import { exitStatus } from '../runner/results/result.js';
import { run } from '../runner/run.js';
import { ROOT } from './support/command.js';
import { scratch } from './support/scratch.js';

const port = (options = '') => ({ module: `${join(ROOT, 'test/adapters/editing-port.mjs')}?${options}` });
const isOfBlanks = (id) => /^(sweep\/)?blanks\//.test(id);

describe('the plan of a run', () => {
  it('has the clear routines alone by default, and each id in just one suite', () => {
    const [clear, blanks, all] = [undefined, 'blanks', 'all'].map((suite) => planRun({ suite }, true).ids);
    expect(clear.filter((id) => isOfBlanks(id) || /delch|bkgd-/.test(id))).toEqual([]);
    expect(blanks).toEqual(expect.arrayContaining(['header/mvwdelch', 'dialect/tab-cells', 'sweep/blanks/lines']));
    expect([...clear, ...blanks].sort()).toEqual([...all].sort());
  });

  it('looks in blanks only for a filter that the default suite does not match', () => {
    const planned = (...filter) => planRun({ filter }, false);
    expect(planned('*wrap*').ids.filter(isOfBlanks)).toEqual([]);
    expect(planned('blanks/tab').suite).toBe('blanks');
    expect(planned('wscrl/scroll-shifts').suite).toBe('blanks');
    expect(planned('blanks/tab', 'werase').suite).toBe('all');
    expect(() => planRun({ suite: 'clear', filter: ['blanks/tab'] }, false)).toThrow('matches nothing in that suite');
  });
});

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
    const [, text] = [...savedFiles(file)].find(([name]) => name.endsWith('.json'));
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

it('the oracle refuses what a chtype cannot hold, and a new size for stdscr', () => {
  expect(() => step(initialState(2, 2), ['addch', 'é', 0, 0])).toThrow('a chtype holds only ASCII');
  expect(() => step(initialState(2, 2), ['wresize', 'stdscr', 1, 1])).toThrow('size of the screen');
});
