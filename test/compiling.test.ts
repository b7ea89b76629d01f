import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli } from './support/command.js';
import { runHere } from './support/in-process.js';
import { requires } from './support/requires.js';
import { caseFile, EXAMPLE, ncursesBehind } from './support/samples.js';
import { scratch, scratchFile } from './support/scratch.js';

requires('libncurses-dev');

describe('a driver that does not build', () => {
  it.each([
    [['--cc', '-lno_such_library'], 'cannot find -lno_such_library'],
    [['--cc', '-lncursesw', '--header', 'no_such.h'], 'no_such.h: No such file'],
    [['--cc', `${scratchFile('bad.c', 'int x = not_declared;')} -lncursesw`], "'not_declared' undeclared"],
  ])("shows the compiler's message once: %j", async (args, message) => {
    const { status, stderr } = await cli(['run', ...args]);
    expect([status, stderr.split(message).length - 1]).toEqual([2, 1]);
  });

  it('says when there is no compiler', async () => {
    const ran = await cli(['run', '--cc', '-lncursesw'], { env: { CC: 'no-such-cc' } });
    expect(ran).toMatchObject({ status: 2, stderr: expect.stringMatching(/no-such-cc cannot be run.*set CC/) });
  });
});

it('no shell sees the words of --cc', async () => {
  const folder = scratch();
  expect((await cli(['run', '--cc', '-lncursesw ; touch a $(touch b) > c'], { cwd: folder })).status).toBe(2);
  expect(['a', 'b', 'c'].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});

it('CC is honoured, and a library that offers everything costs one compilation', async () => {
  const wrapper = scratchFile(
    'my cc',
    '#!/bin/sh\ncase " $* " in *" -E "*|*starter.c*) ;; *) echo "$1" >> "$(dirname "$0")/log";; esac\nexec cc "$@"\n',
  );
  chmodSync(wrapper, 0o755);
  const { status } = await cli(['run', caseFile(EXAMPLE), '--cc', '-lncursesw'], { env: { CC: `'${wrapper}' -O0` } });
  expect([status, readFileSync(join(dirname(wrapper), 'log'), 'utf8')]).toEqual([0, '-O0\n']);
});

it('a header is checked, a macro is told from its function, and what is not declared is left out', async () => {
  const lines = [
    '#define wclear(w) (werase(w), clearok(w, TRUE))',
    '#undef clrtoeol',
    '#define clrtoeol() wclrtobot(stdscr)',
    '#define immedok not_declared',
  ];
  const ran = await runHere(ncursesBehind(lines.join('\n')), { filter: ['header/*', 'clrtoeol/*'] });
  expect(ran.ids('fail').filter((id) => id.startsWith('header/'))).toEqual(['header/wclear']);
  expect(ran.result('header/wclear').findings[0].message).toMatch(/evaluates its argument 2 times/);
  expect(ran.findings()[0]).toMatchObject({ routine: 'clrtoeol', also: ['macro-function'] });
  expect(ran.file.lacks).toEqual(['immedok']);
});

describe('a header without getmaxyx', () => {
  const LENIENT = '#undef getmaxyx\n#define wmove(window, y, x) ((void)wmove(window, y, x), OK)';

  it('has its getmaxy and getmaxx used', async () => {
    const ran = await runHere(ncursesBehind(LENIENT), { files: [caseFile(EXAMPLE)] });
    expect([ran.status, Object.keys(ran.file.adapter.leftOut)]).toEqual([0, ['getmaxyx']]);
  });

  it('is told at once what to add, if no size can be found', async () => {
    const port = ncursesBehind(`${LENIENT}\n#undef getmaxy`);
    await expect(runHere(port, { files: [caseFile(EXAMPLE)] })).rejects.toThrow(/define getmaxyx in a header/);
  });
});
