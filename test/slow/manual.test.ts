import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { execute, ROOT } from '../support/command.js';
import { blocksOf } from '../support/docs.js';
import { INSTALL_MS, OUTSIDE_NPM, repository } from '../support/installed.js';
import { requires } from '../support/requires.js';
import { scratch } from '../support/scratch.js';
import { SMALL_PORT } from '../support/small-port.js';

requires('libncurses-dev', 'libslang2-dev', 'git', 'make', 'valgrind', 'python3', 'gcc-s390x-linux-gnu', 'qemu-user');

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const commandsIn = (text) =>
  [...text.matchAll(/^ *```sh\n(.*?)^ *```/gms)].flatMap(([, code]) => code.trim().split(/\n */));

/** Those that are typed in a clone, and those whose ports test/slow/which-library.test.ts supplies. */
const ELSEWHERE = /^npm (start|test|run bench)|port\.cpp|shadow\.c/;

const project = scratch();
const shell = (line, cwd = project, env = {}) => execute('sh', ['-c', line], { cwd, env: { ...OUTSIDE_NPM, ...env } });

async function expectToWork(line, cwd, env) {
  const { status, stdout, stderr } = await shell(line, cwd, env);
  expect(status, `${line}\n${stdout}${stderr}`).toBe(Number(/# exits (\d)/.exec(line)?.[1] ?? 0));
}

const [INSTALLING, GATING] = [0, 1].map((part) =>
  commandsIn(read('README.md').split(/^(?=2\. Run it)/m)[part]).filter((line) => !ELSEWHERE.test(line)),
);

beforeAll(async () => {
  cpSync(join(SMALL_PORT, 'curses.h'), join(project, 'include/curses.h'));
  cpSync(join(SMALL_PORT, 'curses.c'), join(project, 'src/curses.c'));
  writeFileSync(join(project, 'Makefile'), 'libmycurses.a: src/curses.o\n\t$(AR) rcs $@ $<\nCPPFLAGS = -Iinclude\n');
  const clone = repository({ withDependencies: true });
  for (const line of ['make', ...INSTALLING]) await expectToWork(line.replace('/path/to/curses-conformance', clone));
}, INSTALL_MS);

describe("the README's steps", () => {
  it('work as typed', async () => {
    for (const line of GATING.slice(0, -2)) await expectToWork(line);
  });

  it(
    'give a CI job that passes on a fresh checkout, as do the recipes, and fails once a routine is broken',
    async () => {
      const checkout = scratch();
      for (const name of [
        'known.json',
        'tools',
        'package.json',
        'package-lock.json',
        'Makefile',
        'include',
        'src/curses.c',
      ])
        cpSync(join(project, name), join(checkout, name), { recursive: true });
      const recipes = ['GitHub Actions', 'GitLab'].map((name) =>
        [...blocksOf('docs/ci.md', name)[0].matchAll(/^ *- (?:run: )?((?:make|np[mx] ).*)/gm)].map(([, line]) => line),
      );
      expect(recipes.map((lines) => lines.slice(0, -1))).toEqual(Array(2).fill(['make', GATING.at(-2)]));
      const env = { GITHUB_STEP_SUMMARY: join(checkout, 'summary.md') };
      for (const line of ['make', ...GATING.slice(-2), ...recipes.map((lines) => lines.at(-1))])
        await expectToWork(line, checkout, env);
      expect(['junit.xml', 'report.html', 'summary.md'].filter((name) => !existsSync(join(checkout, name)))).toEqual(
        [],
      );

      await expectToWork('make -B CFLAGS=-DCLEAR_ONLY_ERASES', checkout);
      await expectToWork(`${GATING.at(-1)} # exits 1`, checkout);
    },
    INSTALL_MS,
  );

  it('show a problem as it is printed', async () => {
    const { stdout } = await shell('npx curses-conformance run --cc -lncursesw');
    expect(stdout).toContain(/^```text\n(.*?)^```/ms.exec(read('README.md'))[1]);
  });
});

const PAGES = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => [name, commandsIn(read(`docs/${name}`)).filter((line) => !ELSEWHERE.test(line))])
  .filter(([, lines]) => lines.length > 0);

it.each(PAGES)('every command of docs/%s runs as typed', async (page, lines) => {
  for (const name of ['found', 'out']) rmSync(join(project, name), { recursive: true, force: true });
  if (page === 'cases.md') {
    mkdirSync(join(project, 'my-cases'));
    writeFileSync(join(project, 'my-cases/first.json'), /```json\n(.*?)```/s.exec(read('docs/cases.md'))[1]);
  }
  for (const line of lines) await expectToWork(line);
});
