import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, judged, ROOT } from './support/command.js';
import { caseFile, plainCase } from './support/samples.js';

const port = (defect = '') => ['--adapter', `${join(ROOT, 'test/adapters/ready-made.mjs')}?defect=${defect}`];
const FUZZ = ['fuzz', '--runs', '300', '--seed', '1'];

it('cases and the sweep run on ready-made windows', async () => {
  const ran = await judged(['run', '--filter', 'w*/*', '--filter', 'sweep/windows', ...port()]);
  expect([ran.status, ran.result('sweep/windows').verdict]).toEqual([0, 'pass']);
  expect(ran.ids('pass').length).toBeGreaterThan(40);
});

it('a case that is stretched onto one still fails where it is wrong', async () => {
  const ran = await judged(['run', caseFile(plainCase('right'), plainCase('wrong', 'abcd', 'abc ')), ...port()]);
  expect([ran.ids('pass'), ran.ids('fail')]).toEqual([['right'], ['wrong']]);
});

it('the fuzzer finds a routine that is right only on stdscr', async () => {
  expect((await judged([...FUZZ, ...port()])).status).toBe(0);
  const { file } = await judged([...FUZZ, ...port('only-stdscr')]);
  expect(new Set(file.problems.flatMap(({ calls }) => calls))).toEqual(new Set(['wclrtobot']));
});

it('windows that share their cells are one problem, which blames no routine', async () => {
  const { file } = await judged(['run', '--filter', 'wclrtoeol/*', ...port('shared')]);
  expect(file.problems).toMatchObject([
    {
      kind: 'set-up',
      title: expect.stringContaining('ready-made window'),
      hint: expect.stringContaining('cells of its own'),
    },
  ]);
});

it('a window that is off the screen is refused', async () => {
  expect(await cli(['run', ...port('too-large')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the window map, which does not fit'),
  });
});
