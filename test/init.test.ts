import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { init } from './support/init.js';
import { scratch } from './support/scratch.js';

test('init writes an adapter that runs, by the command that it prints', async () => {
  const { runIt } = await init(['--lang', 'js']);
  const { status, stdout } = await runIt((script) => script.replace(' run ', " run --filter 'wclrtoeol/**' "));
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Results: \d\d+ passed, 0 failed/)]);
});

describe('where init writes', () => {
  test.each([
    ['tests/curses', './tests/curses/adapter.mjs'],
    ['v1.2/', './v1.2/adapter.mjs'],
    ['port.mjs', './port.mjs'],
  ])('%s means %s', async (place, path) => {
    const { cwd, commands } = await init(['--lang', 'js', place]);
    expect(commands).toEqual([`npx curses-conformance run --adapter ${path}`]);
    expect(readFileSync(join(cwd, path), 'utf8')).toContain('export default');
  });

  test.each([
    [['--lang', 'python'], 'adapter.py', /adapter\.py exists already.*Name another folder or file/],
    [['--lang', 'rust'], 'adapter', /would replace \.\/adapter\. Name another/],
    [['--lang', 'js', 'notes/port'], 'notes', /cannot be written: .*Name another/],
    [['--lang', 'js', 'port.py'], 'other', /Name the file port\.mjs/],
    [['--lang', 'go'], 'other', /ts, js, python, rust/],
    [[], 'other', /--lang ts\|js\|python\|rust/],
  ])('%j beside the file %s is refused, and nothing changes', async (args, mine, remedy) => {
    const cwd = scratch();
    writeFileSync(join(cwd, mine), 'mine');
    const { status, stderr } = await init(args, cwd);
    expect(stderr).toMatch(remedy);
    expect(readdirSync(cwd)).toEqual([mine]);
    expect(readFileSync(join(cwd, mine), 'utf8')).toBe('mine');
    expect(status).toBe(2);
  });
});
