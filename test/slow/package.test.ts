import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { execute, ROOT } from '../support/command.js';
import { OUTSIDE_NPM as env, INSTALL_MS, repository } from '../support/installed.js';
import { requires } from '../support/requires.js';
import { scratch } from '../support/scratch.js';

const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

async function succeed(cwd, program, ...args) {
  const ran = await execute(program, args, { cwd, env });
  expect(ran.status, `${program} ${args.join(' ')}\n${ran.stdout}${ran.stderr}`).toBe(0);
  return ran.stdout;
}

const CONSUMER = `
import { type OpenPort, runSuite } from 'curses-conformance';
import { type Call, cellsOf, initialState, step } from 'curses-conformance/oracle';
import type { testConformance } from 'curses-conformance/vitest';

export type Used = [OpenPort<string>, typeof testConformance];
const calls: Call[] = [['put', 'stdscr', 0, 0, 'abc', 0, 0], ['wmove', 'stdscr', 0, 1], ['clrtoeol']];
// @ts-expect-error: wmove takes a position
export const wrong: Call = ['wmove', 'stdscr'];
const state = calls.reduce((now, call) => step(now, call).state, initialState(1, 3));
const { status, file } = await runSuite({ adapter: { module: 'typescript' }, filter: ['wclrtoeol/mid-line'] });
console.log(JSON.stringify([cellsOf(state, 'stdscr')[0]?.map(({ text }) => text).join(''), status, file.summary.passed]));
`;

// test/slow/manual.test.ts installs from a tarball.
describe('installed in an empty folder from a git URL', () => {
  requires('libncurses-dev', 'git');
  const folder = scratch();
  const npx = (...args) => execute('npx', ['--no-install', ...args], { cwd: folder, env });
  const write = (name, text) => writeFileSync(join(folder, name), text);

  beforeAll(async () => {
    write('package.json', '{ "type": "module", "private": true }');
    const tools = ['typescript', 'vitest', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
    await succeed(
      folder,
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      `git+file://${repository()}`,
      ...tools,
    );
  }, INSTALL_MS);

  it('run and fuzz work on real ncurses, with the bundled baseline', async () => {
    const args = [
      '--cc',
      '-lncursesw',
      '--baseline',
      'node_modules/curses-conformance/adapters/baselines/ncursesw.json',
    ];
    expect(
      await npx(
        'curses-conformance',
        'run',
        ...args,
        '--filter',
        'wrap/**',
        '--filter',
        'sweep/sequences',
        '--filter',
        'sweep/wide',
        '--html',
        'report.html',
      ),
    ).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('1 known problem, none new'),
    });
    expect(
      await npx('curses-conformance', 'fuzz', '--runs', '500', '--seed', '1', '--cc', '-lncursesw', '--save', 'found'),
    ).toMatchObject({ status: 1 });
    expect(existsSync(join(folder, 'found/wclrtoeol-after-wrap.c'))).toBe(true);
  });

  it('the imports, their types and what init writes all compile, and work', async () => {
    expect((await npx('curses-conformance', 'init', '--lang', 'ts', 'port.ts')).status).toBe(0);
    write('consumer.ts', CONSUMER);
    await succeed(
      folder,
      'npx',
      'tsc',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      '--types',
      'node',
      '--skipLibCheck',
      '--outDir',
      'built',
      'consumer.ts',
      'port.ts',
    );
    expect(await succeed(folder, process.execPath, 'built/consumer.js')).toBe('["a  ",0,1]\n');
  });

  it('vitest gets a test for each case, which fails if the case does', async () => {
    cpSync(join(ROOT, 'test/adapters'), join(folder, 'adapters'), { recursive: true });
    write(
      'port.test.js',
      `import { testConformance } from 'curses-conformance/vitest';
       testConformance(new URL('port.ts', import.meta.url), { filter: ['wclrtoeol/*', 'terminal/*'] });
       testConformance('adapters/module.mjs?defect=returns-nothing', { filter: ['wclrtoeol/*'] });`,
    );
    const { stdout } = await npx('vitest', 'run', '--reporter=json');
    const tests = JSON.parse(stdout).testResults[0].assertionResults;
    const statuses = (pattern) => new Set(tests.filter(({ title }) => pattern.test(title)).map(({ status }) => status));
    expect(tests.find(({ title }) => title === 'wclrtoeol/mid-line').status).toBe('passed');
    expect(statuses(/^terminal\/.*immedok/)).toEqual(new Set(['skipped']));
    expect(tests.find(({ status }) => status === 'failed').failureMessages[0]).toContain('Clause returns-ok');
  });

  it('the cases and the schemas are there for other harnesses', async () => {
    const script = `for (const name of ['schemas/cases.schema.json', 'cases/wrap/corner.json']) require('curses-conformance/' + name)`;
    await succeed(folder, process.execPath, '--input-type=commonjs', '-e', script);
  });

  it('without node-pty a module and --cc still compare the terminal, and --pty says what to install', async () => {
    rmSync(join(folder, 'node_modules/node-pty'), { recursive: true });
    for (const port of [
      ['--adapter', 'typescript'],
      ['--cc', '-lncursesw'],
    ]) {
      const ran = await npx('curses-conformance', 'run', '--filter', 'terminal/*', ...port);
      expect(ran).toMatchObject({ status: 0, stdout: expect.stringMatching(/Results: \d+ passed, 0 failed \(/) });
    }
    expect(await npx('curses-conformance', 'run', '--adapter', 'python')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('apt-get install python3 make g++'),
    });
  });

  it('without its build, as after --ignore-scripts, the command says what to do', async () => {
    rmSync(join(folder, 'node_modules/curses-conformance/dist'), { recursive: true });
    expect(await npx('curses-conformance', 'list')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/not been built.*--ignore-scripts.*pnpm/s),
    });
  });
});
