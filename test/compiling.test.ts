import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, judged } from './support/command.js';
import { requires } from './support/requires.js';
import { caseFile, EXAMPLE } from './support/samples.js';
import { scratch, scratchFile } from './support/scratch.js';

requires('libncurses-dev');

/** ncurses behind a header that changes some of it. */
const behind = (lines) => [
  '--cc',
  '-lncursesw',
  '--header',
  scratchFile('my port/port.h', `#include <curses.h>\n${lines}\n`),
];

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

it('strict flags, a lax source and a stray curses.h in the working folder take nothing away', async () => {
  const cwd = dirname(scratchFile('curses.h', '#error not this one'));
  const lax = scratchFile('lax.c', 'int lax(void) { return getpid(); }');
  for (const flags of ['-std=c99 -pedantic -Wall -Wextra -Werror', `-std=gnu89 ${lax}`]) {
    const ran = await judged(['run', '--filter', 'header/*', '--cc', `${flags} -lncursesw`], { cwd });
    expect([ran.status, ran.file?.lacks, ran.ids('pass').length]).toEqual([0, [], 8]);
  }
});

it('no shell sees the words of --cc', async () => {
  const folder = scratch();
  expect((await cli(['run', '--cc', '-lncursesw ; touch a $(touch b) > c'], { cwd: folder })).status).toBe(2);
  expect(['a', 'b', 'c'].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});

it('CC is honoured, and a library that offers everything costs one compilation', async () => {
  const wrapper = scratchFile('my cc', '#!/bin/sh\necho "$1" >> "$(dirname "$0")/log"\nexec cc "$@"\n');
  chmodSync(wrapper, 0o755);
  const { status } = await cli(['run', caseFile(EXAMPLE), '--cc', '-lncursesw'], { env: { CC: `'${wrapper}' -O0` } });
  expect([status, readFileSync(join(dirname(wrapper), 'log'), 'utf8')]).toEqual([0, '-O0\n']);
});

it('what a header lacks is found, and nothing else is left out', async () => {
  const lacking = behind(
    '#define immedok not_declared\n#undef newpad\nWINDOW *not_defined(int, int);\n#define newpad not_defined\n#define wclrtobot also_missing\n#undef clrtobot',
  );
  const ran = await judged(['run', '--filter', 'header/*', ...lacking]);
  expect(ran.file.lacks).toEqual(['immedok', 'newpad', 'wclrtobot']);
  expect(ran.stdout).toContain('Not conforming: it lacks wclrtobot.');
});

it.each([
  ['header/werase', '#define werase(w) wmove(w, 0, 0); wclrtobot(w)', 'macro-function', /not one expression/],
  [
    'header/erase',
    '#undef erase\n#define erase() do { werase(stdscr); } while (0)',
    'macro-function',
    /not one expression/,
  ],
  [
    'header/clear',
    '#undef clear\n#define clear() touchwin(stdscr), wclear(stdscr)',
    'macro-function',
    /not one expression/,
  ],
  [
    'header/wclear',
    '#define wclear(w) (werase(w), clearok(w, TRUE))',
    'macro-function',
    /evaluates its argument 2 times/,
  ],
  [
    'header/wclrtoeol',
    'static inline long mine(WINDOW *w) { return wclrtoeol(w); }\n#define wclrtoeol mine',
    'signatures',
    /not declared as int wclrtoeol/,
  ],
  [
    'header/wclrtobot',
    'static inline void mine(WINDOW *w) { wclrtobot(w); }\n#define wclrtobot mine\n#undef clrtobot',
    'signatures',
    /not declared as int wclrtobot/,
  ],
  ['header/clrtobot', '#undef clrtobot\n#define clrtobot() ((long)wclrtobot(stdscr))', 'signatures', /is not an int/],
])('%s fails for: %s', async (id, lines, clause, message) => {
  const ran = await judged(['run', '--filter', id, ...behind(lines)]);
  expect([ran.status, ran.ids('fail')]).toEqual([1, [id]]);
  expect(ran.findings()[0]).toMatchObject({ clause, message: expect.stringMatching(message) });
});

it.each([
  ['macro', '#undef clrtoeol\n#define clrtoeol() wclrtobot(stdscr)', ''],
  ['function', '', scratchFile('own.c', '#include <curses.h>\nint (clrtoeol)(void) { return wclrtobot(stdscr); }')],
])('a fault in the %s alone is caught', async (_, lines, source) => {
  const [cc, flags, ...header] = behind(lines);
  const ran = await judged(['run', '--filter', 'clrtoeol/*', cc, `${source} ${flags}`, ...header]);
  expect(ran.findings()[0]).toMatchObject({ routine: 'clrtoeol', also: ['macro-function'] });
});
