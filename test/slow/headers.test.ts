import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { judged } from '../support/command.js';
import { runHere } from '../support/in-process.js';
import { requires } from '../support/requires.js';
import { ncursesBehind } from '../support/samples.js';
import { scratchFile } from '../support/scratch.js';

requires('libncurses-dev');

it('strict flags, a lax source and a stray curses.h in the working folder take nothing away', async () => {
  const cwd = dirname(scratchFile('curses.h', '#error not this one'));
  const lax = scratchFile('lax.c', 'int lax(void) { return getpid(); }');
  for (const flags of ['-std=c99 -pedantic -Wall -Wextra -Werror', `-std=gnu89 ${lax}`]) {
    const ran = await judged(['run', '--filter', 'header/*', '--cc', `${flags} -lncursesw`], { cwd });
    expect([ran.status, ran.file?.lacks, ran.ids('pass').length]).toEqual([0, [], 8]);
  }
});

it('what a header lacks is found, and nothing else is left out', async () => {
  const lacking = ncursesBehind(
    '#define immedok not_declared\n#undef newpad\nWINDOW *not_defined(int, int);\n#define newpad not_defined\n#define wclrtobot also_missing\n#undef clrtobot',
  );
  const ran = await runHere(lacking, { filter: ['header/*'] });
  expect(ran.file.lacks).toEqual(['immedok', 'newpad', 'wclrtobot']);
  expect(ran.stdout).toMatch(/^Does not conform to the ncurses profile: .*it lacks wclrtobot\.$/m);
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
  const ran = await runHere(ncursesBehind(lines), { filter: [id] });
  expect([ran.status, ran.ids('fail')]).toEqual([1, [id]]);
  expect(ran.findings()[0]).toMatchObject({ clause, message: expect.stringMatching(message) });
});

it.each([
  ['macro', '#undef clrtoeol\n#define clrtoeol() wclrtobot(stdscr)', ''],
  ['function', '', scratchFile('own.c', '#include <curses.h>\nint (clrtoeol)(void) { return wclrtobot(stdscr); }')],
])('a fault in the %s alone is caught', async (_, lines, source) => {
  const { cc, header } = ncursesBehind(lines);
  const ran = await runHere({ cc: `${source} ${cc}`, header }, { filter: ['clrtoeol/*'] });
  expect(ran.findings()[0]).toMatchObject({ routine: 'clrtoeol', also: ['macro-function'] });
});
