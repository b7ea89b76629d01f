import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from './support/command.js';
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
  expect((await cli(['report', BAD], { env })).stdout).toMatch(
    /^::error title=toy 1.2%3A wclrtoeol\/clrtoeol-blanks::/m,
  );
  expect((await cli(['report', BAD])).stdout).not.toMatch(WORKFLOW_COMMAND);
  expect((await cli(['report', BAD, '--against', BAD], { env })).stdout).not.toMatch(WORKFLOW_COMMAND);
  expect((await cli(['report', BAD, '--against', GOOD], { env })).stdout).toMatch(/^::error .*New problems/m);
});

test('--against puts the changes on the console and in the Markdown', async () => {
  const { stdout, stderr } = await cli(['report', BAD, '--against', GOOD, '--markdown', '-']);
  expect(stderr).toMatch(
    /New problems: 1\n {2}! wclrtoeol\/clrtoeol-blanks [\s\S]*> wclrtoeol\(win\)[\s\S]*1 regression\./,
  );
  expect(stdout).toMatch(/1 regression[\s\S]*New problems: 1[\s\S]*`wclrtoeol\/clrtoeol-blanks` \| \*\*yes\*\*/);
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
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
    '1-toy',
    '1-toy/wclrtoeol-clrtoeol-blanks.c',
    '2-toy',
    '2-toy/wclrtoeol-clrtoeol-blanks.c',
  ]);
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

test('explain draws a problem from a result file, and without one says what its id means', async () => {
  const id = 'wclrtoeol/clrtoeol-blanks';
  const [full, bare, premise, unknown] = await Promise.all(
    [[id, BAD], [id], ['dialect/set-up/subwin'], ['wclrtoeol/clrtoeol-blank', BAD]].map((args) =>
      cli(['explain', ...args]),
    ),
  );
  expect(full.stdout).toMatch(/in toy 1\.2[\s\S]*> wclrtoeol\(win\)[\s\S]*failed +a\/one/);
  expect(bare.stdout).toMatch(/wclrtoeol breaks the clause clrtoeol-blanks[\s\S]*add a result file/);
  expect(premise.stdout).toContain('sub = subwin(');
  expect(unknown).toMatchObject({ status: 2, stderr: expect.stringContaining(`"${id}"`) });
});
