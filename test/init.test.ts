import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, execute, MAIN, ROOT } from './support/command.js';
import { requires } from './support/requires.js';
import { scratch } from './support/scratch.js';

/** A folder in which the package is installed, as far as npx and tsc can tell. */
function project() {
  const cwd = scratch();
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{}');
  symlinkSync(ROOT, join(cwd, 'node_modules/curses-conformance'));
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`;
  writeFileSync(join(cwd, 'node_modules/.bin/curses-conformance'), launcher, { mode: 0o755 });
  return cwd;
}

/** Runs init. `runIt` gives the commands that it printed to a shell, with npx kept off the network. */
async function init(args, cwd = project()) {
  const ran = await cli(['init', ...args], { cwd });
  const commands = ran.stdout.split('\n').filter((line) => line.startsWith('  '));
  const runIt = (edit = (script) => script) =>
    execute('sh', ['-ec', edit(commands.join('\n'))], { cwd, env: { npm_config_offline: 'true' } });
  return { ...ran, cwd, commands: commands.map((line) => line.trim()), runIt };
}

describe.each([
  {
    lang: 'ts',
    file: 'adapter.ts',
    needs: [],
    right: 'this.background, this.x)',
    wrong: 'this.background, this.x + 1)',
  },
  {
    lang: 'js',
    file: 'adapter.mjs',
    needs: [],
    right: 'this.background, this.x)',
    wrong: 'this.background, this.x + 1)',
  },
  {
    lang: 'python',
    file: 'adapter.py',
    needs: ['python3'],
    right: 'k(self.y, self.x)',
    wrong: 'k(self.y, self.x + 1)',
  },
  { lang: 'rust', file: 'adapter.rs', needs: ['rustc'], right: '[self.x..]', wrong: '[self.x + 1..]' },
])('init --lang $lang', ({ lang, file, needs, right, wrong }) => {
  requires(...needs);

  test('writes an adapter that passes, by the command that it prints', async () => {
    const { status, cwd, runIt } = await init(['--lang', lang]);
    expect(status).toBe(0);
    expect(readFileSync(join(cwd, file), 'utf8').match(/EDIT \d/g)).toHaveLength(6);
    const ran = await runIt((script) => script.replace(' run ', ' run --no-sweep '));
    expect(ran.stdout).not.toMatch(/lack of.*(terminal|derwin)/);
    expect(ran.stdout).toMatch(/\d{3} passed, 0 failed, 0 errors/);
    expect(ran.stderr).not.toContain('warning');
    expect(ran.status).toBe(0);
  });

  test('a toy whose clrtoeol spares the cursor is caught, in a path that needs quoting', async () => {
    const place = `-it's $né/my ${file}`;
    const { cwd, runIt } = await init(['--lang', lang, `./${place}`]);
    const source = readFileSync(join(cwd, place), 'utf8');
    expect(source).toContain(right);
    writeFileSync(join(cwd, place), source.replace(right, wrong));
    const ran = await runIt((script) => script.replace(' run ', " run --filter 'wclrtoeol/**' "));
    expect(ran.stdout).toContain('Clause clrtoeol-blanks');
    expect(ran.status).toBe(1);
  });
});

test("the ts template fits the package's types", async () => {
  const { cwd } = await init(['--lang', 'ts', 'adapter.mts']);
  const flags = '--noEmit --strict --noUncheckedIndexedAccess --skipLibCheck --module nodenext --target es2023';
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'];
  const checked = await execute(join(ROOT, 'node_modules/.bin/tsc'), [...flags.split(' '), ...types, 'adapter.mts'], {
    cwd,
  });
  expect(checked).toMatchObject({ status: 0, stdout: '' });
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
