import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { execute, ROOT } from '../support/command.js';
import { init } from '../support/init.js';
import { requires } from '../support/requires.js';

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
    expect(ran.stdout).toMatch(/^No problems found[\s\S]*Results: \d{3} passed, 0 failed/);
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
    expect(ran.stdout).toMatch(/fails to blank some cells\. The same goes for .*wclrtoeol/);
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
