import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { execute, MAIN, ROOT } from '../support/command.js';
import { requires } from '../support/requires.js';
import { failing, runOf } from '../support/result-files.js';
import { scratch, scratchFile } from '../support/scratch.js';

const read = (...parts) => readFileSync(join(...parts), 'utf8');
const ACTION = read(ROOT, 'action.yml');

/** The steps of action.yml, which keeps to one layout so that no YAML library is needed. */
const [BUILD, SUITE] = ACTION.split(/^ {4}- name: /m)
  .slice(1)
  .map((step) => ({
    script: step.split('      run: |\n')[1].replace(/^ {8}/gm, ''),
    variables: [...step.matchAll(/^ {8}(\w+): \$\{\{ inputs\.(\w+) \}\}$/gm)].map(([, name, input]) => [name, input]),
  }));
const DEFAULTS = Object.fromEntries(
  [...ACTION.matchAll(/^ {2}([\w-]+):\n {4}description: .*\n {4}default: (.*)$/gm)].map(([, name, value]) => [
    name,
    value,
  ]),
);

/** As GitHub runs a step with `shell: bash`. */
async function runStep({ script, variables }, inputs = {}, { cwd = scratch(), action = ROOT } = {}) {
  const [output, summary] = [scratchFile('output', ''), scratchFile('summary', '')];
  const env = {
    ...Object.fromEntries(variables.map(([name, input]) => [name, inputs[input] ?? DEFAULTS[input] ?? ''])),
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTION_PATH: action,
    GITHUB_OUTPUT: output,
    GITHUB_STEP_SUMMARY: summary,
  };
  const ran = await execute('bash', ['--noprofile', '--norc', '-eo', 'pipefail', scratchFile('step.sh', script)], {
    cwd,
    env,
  });
  return { ...ran, cwd, output: read(output), summary: read(summary) };
}

/** Stands in for the action's checkout, with a program that prints its arguments at `path`. */
function checkoutWith(path) {
  return join(
    scratchFile(path, 'console.log(JSON.stringify(process.argv.slice(2)))'),
    ...path.split('/').map(() => '..'),
  );
}

describe('the GitHub Action', () => {
  test('no expression is spliced into a script', () => {
    for (const { script } of [BUILD, SUITE]) expect(script).not.toContain('${{');
  });

  test('it builds itself only if it is not built', async () => {
    expect(await runStep(BUILD, {}, { action: checkoutWith('scripts/build.mjs') })).toMatchObject({
      status: 0,
      stdout: '[]\n',
    });
    expect(await runStep(BUILD, {}, { action: checkoutWith('dist/cli/main.js') })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test('each input arrives as one word, and no shell reads it', async () => {
    const odd = '-a "b" \'c\' $(touch made) `touch made`; * \\n';
    const flags = ['cc', 'header', 'adapter', 'profile', 'baseline', 'shard'];
    const inputs = { ...Object.fromEntries(flags.map((flag) => [flag, odd])), args: `--filter\n${odd}\n\n--\nport\n` };
    const { stdout, cwd } = await runStep(SUITE, inputs, { action: checkoutWith('dist/cli/main.js') });
    expect(JSON.parse(stdout).slice(9)).toEqual([
      ...flags.map((flag) => `--${flag}=${odd}`),
      '--filter',
      odd,
      '--',
      'port',
    ]);
    expect(readdirSync(cwd)).toEqual([]);
  });

  test.each([{ command: 'list' }, { output: 'a\nstatus=0' }])('it refuses %j', async (inputs) => {
    expect(await runStep(SUITE, inputs)).toMatchObject({
      status: 2,
      output: '',
      stdout: expect.stringMatching(/^::error::/),
    });
  });

  test('a failure fails the step, after the summary, outputs and annotations; a later step does not repeat them', async () => {
    const args = scratchFile('results.json', runOf([failing('a/one')]));
    const { status, stdout, summary, output, cwd } = await runStep(SUITE, {
      command: 'report',
      args,
      output: 'my reports',
    });
    expect([status, output]).toEqual([1, expect.stringMatching(/^status=1\nfolder=\/.*\/my reports\n$/)]);
    expect(summary).toContain('`wclrtoeol/clrtoeol-blanks`');
    expect(stdout).toMatch(/^::error title=/m);
    expect(await runStep(SUITE, { output: 'my reports' }, { cwd })).toMatchObject({ status: 2, summary: '' });
  });

  describe('on a real library', () => {
    requires('libncurses-dev');

    test('it passes, and leaves every report', async () => {
      const { status, summary, cwd } = await runStep(SUITE, { cc: '-lncursesw', args: '--filter\nerase/*' });
      expect([status, summary]).toEqual([0, expect.stringContaining('✅ ncursesw')]);
      expect(readdirSync(join(cwd, 'curses-conformance')).sort()).toEqual([
        'junit.xml',
        'report.html',
        'results.json',
        'summary.md',
      ]);
    });
  });
});

describe('the CTest recipe in the manual', () => {
  requires('cmake', 'libncurses-dev');

  test('passes on a good library, and fails once a routine is broken', async () => {
    const [, recipe] = /```cmake\n([^`]+)```/.exec(read(ROOT, 'docs/ci.md'));
    const source = join(scratch(), 'my port');
    const write = (name, text) => {
      mkdirSync(join(source, name, '..'), { recursive: true });
      writeFileSync(join(source, name), text, { mode: 0o755 });
    };
    // The library is ncurses with a wclrtobot of its own. The filter only saves time.
    write(
      'node_modules/.bin/curses-conformance',
      `#!/bin/sh\nexec '${process.execPath}' '${MAIN}' "$@" --filter 'wclrtobot/*'\n`,
    );
    write(
      'include/curses.h',
      '#include_next <curses.h>\nint my_wclrtobot(WINDOW *);\n#define wclrtobot my_wclrtobot\n',
    );
    write('known.json', '{ "format": 1, "failures": [] }');
    write(
      'CMakeLists.txt',
      `cmake_minimum_required(VERSION 3.18)\nproject(port C)\nadd_library(mycurses SHARED port.c)\n${recipe.replace(`_DIR:mycurses>'`, '$& -lncursesw')}`,
    );
    const ctestWith = async (routine) => {
      write('port.c', `#include <curses.h>\nint my_wclrtobot(WINDOW *win) { return ${routine}(win); }\n`);
      for (const args of [
        ['-B', 'build'],
        ['--build', 'build', '--clean-first'],
      ])
        expect(await execute('cmake', args, { cwd: source })).toMatchObject({ status: 0 });
      return execute('ctest', ['--output-on-failure'], { cwd: join(source, 'build') });
    };
    expect(await ctestWith('wclrtobot')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('100% tests passed'),
    });
    const broken = await ctestWith('wclrtoeol');
    expect([broken.status > 0, broken.stdout]).toEqual([true, expect.stringContaining('Clause clrtobot-blanks')]);
    expect(read(source, 'build/conformance.xml')).toContain('<failure');
  });
});
