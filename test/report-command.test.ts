import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, judged } from './support/command.js';
import { requires } from './support/requires.js';
import {
  AWKWARD,
  failing,
  MINIMAL,
  passing,
  runOf,
  runSaying,
  skipping,
  WORKFLOW_COMMAND,
} from './support/result-files.js';
import { scratch, scratchFile } from './support/scratch.js';

const FORMATS = ['json', 'junit', 'markdown', 'html'];
const saved = (file) => scratchFile('results.json', file);
const everyFormat = (folder) => FORMATS.flatMap((format) => [`--${format}`, join(folder, format)]);
const contentsOf = (folder) => FORMATS.map((format) => readFileSync(join(folder, format), 'utf8'));
const [GOOD, BAD, EMPTY] = [passing, failing, skipping].map((result) => saved(runOf([result('a/one')])));

test.each([
  ['a good run', [GOOD], 0],
  ['a failure', [GOOD, BAD], 1],
  ['a run that compared nothing', [GOOD, EMPTY], 2],
  ['both', [EMPTY, BAD], 1],
  ['a regression', [BAD, '--against', GOOD], 1],
  ['an old failure', [BAD, '--against', BAD], 0],
])('report exits as it should for %s', async (_, args, status) => {
  expect(await cli(['report', ...args])).toMatchObject({ status, stderr: '' });
});

test('a file with only the required keys gives every report', async () => {
  const folder = scratch();
  expect(await cli(['report', saved(MINIMAL), ...everyFormat(folder), '--save', folder])).toMatchObject({
    status: 1,
    stderr: '',
  });
  for (const text of contentsOf(folder)) expect(text).toContain('own/fail');
  for (const text of contentsOf(folder).slice(0, 3)) expect(text).not.toContain('undefined');
  expect((await cli(['report', saved(MINIMAL), '--against', saved(MINIMAL)])).status).toBe(0);
});

test.each(FORMATS)('--%s - leaves standard output to that report, with no workflow command in it', async (format) => {
  const [folder, path] = [scratch(), saved(runSaying(AWKWARD.commands))];
  await cli(['report', path, `--${format}`, join(folder, format)]);
  const { stdout, stderr } = await cli(['report', path, `--${format}`, '-'], { env: { GITHUB_ACTIONS: 'true' } });
  expect(stdout).toBe(readFileSync(join(folder, format), 'utf8'));
  expect(stdout).not.toMatch(WORKFLOW_COMMAND);
  expect(stderr).toMatch(/^::error /m);
});

test('the result file keeps awkward text exactly', async () => {
  const file = runSaying(Object.values(AWKWARD).join());
  expect(JSON.parse((await cli(['report', saved(file), '--json', '-'])).stdout)).toEqual(file);
});

test('annotations are printed only on GitHub, and with --against only for regressions', async () => {
  const env = { GITHUB_ACTIONS: 'true' };
  expect((await cli(['report', BAD], { env })).stdout).toMatch(/^::error title=toy 1.2%3A a\/one::/m);
  expect((await cli(['report', BAD])).stdout).not.toMatch(WORKFLOW_COMMAND);
  expect((await cli(['report', BAD, '--against', BAD], { env })).stdout).not.toMatch(WORKFLOW_COMMAND);
  expect((await cli(['report', BAD, '--against', GOOD], { env })).stdout).toMatch(/^::error .*Newly failing/m);
});

test('--against puts the changes on the console and in the Markdown', async () => {
  const { stdout, stderr } = await cli(['report', BAD, '--against', GOOD, '--markdown', '-']);
  expect(stderr).toMatch(/> wclrtoeol\(win\)[\s\S]*Newly failing: 1\n {2}! a\/one [\s\S]*1 regression\./);
  expect(stdout).toMatch(/1 regression[\s\S]*Newly failing: 1[\s\S]*`a\/one` \| \*\*yes\*\*/);
});

test('a report that cannot be written gives 2, and loses no other', async () => {
  const folder = scratch();
  const { status, stderr } = await cli(['report', BAD, ...everyFormat(folder), '--junit', scratch()]);
  expect(status).toBe(2);
  expect(stderr).toContain('cannot be written');
  expect(readdirSync(folder).sort()).toEqual(['html', 'json', 'markdown']);
});

test('several runs make no one result file, and are saved apart', async () => {
  const folder = scratch();
  const { status, stderr } = await cli(['report', BAD, BAD, '--json', join(folder, 'a.json'), '--save', folder]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--json writes one run')]);
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual(['1-toy', '1-toy/a-one.c', '2-toy', '2-toy/a-one.c']);
});

test.each([
  [['report', GOOD, '--html', '-', '--junit', '-'], 'both write to standard output'],
  [['run', '--adapter', 'nothing', '--html', 'out/x', '--json', './out/x'], 'both write to'],
  [['report', GOOD, '--html', ''], 'needs the name of a file'],
  [['report', 'no-such.json'], 'no-such.json: cannot be read'],
  [['report', GOOD, '--against', 'no-such.json'], 'no-such.json: cannot be read'],
  [['report', scratch()], 'There is no result file'],
  [['report', saved({ format: 1 })], '"summary" is missing'],
])('bad input is refused with its cause: %#', async (args, cause) => {
  expect(await cli(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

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
});
