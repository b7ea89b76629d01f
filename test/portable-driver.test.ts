import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { AdapterProcess } from '../runner/adapters/adapter-process.js';
import { driverSource } from '../runner/adapters/cc/driver-source.js';
import { Parts } from '../runner/adapters/cc/parts.js';
import { classify } from '../runner/adapters/cc/words.js';
import { checkerReport } from '../runner/adapters/checker-report.js';
import { CarriedTerminal } from '../runner/adapters/protocol/carried.js';
import { cli, execute, judged } from './support/command.js';
import { requires } from './support/requires.js';
import { scratchFile } from './support/scratch.js';
import { verdictsOf } from './support/small-port.js';

describe('the printed driver', () => {
  requires('libncurses-dev');

  it('is strict C89, and with no environment gives the verdicts of --cc', async () => {
    const source = scratchFile('driver.c', (await cli(['driver'])).stdout);
    const program = join(source, '../driver');
    const strict =
      '-std=c89 -pedantic-errors -Wall -Wextra -Wconversion -Wmissing-prototypes -Wredundant-decls -Werror';
    expect(await execute('cc', [...strict.split(' '), source, '-lncursesw', '-o', program])).toMatchObject({
      status: 0,
    });
    const some = ['run', '--no-sweep', '--filter', 'terminal/*', '--filter', 'wide/*', '--filter', 'wrap/*'];
    const far = await judged([...some, '--', 'env', '-i', 'NCURSES_ASSUMED_COLORS=0,7', program]);
    const near = await judged([...some, '--cc', '-lncursesw'], { env: { NCURSES_ASSUMED_COLORS: '0,7' } });
    expect(verdictsOf(far)).toEqual(verdictsOf(near));
    expect([far.ids('skip', 'error'), far.ids('pass').length > 50, far.ids('fail').length > 0]).toEqual([
      [],
      true,
      true,
    ]);
  });

  it('holds every header of its own', () => {
    expect(driverSource()).not.toMatch(/#include "/);
  });
});

it('a process that cannot be started is a fault, and nothing waits for it', async () => {
  const launcher = { hasTerminal: true, start: () => Promise.reject(new Error('posix_spawnp failed')) };
  const options = { screen: [2, 2], term: 'xterm-256color', terminal: false, timeoutMs: 60_000, trace: undefined };
  const connection = new AdapterProcess(launcher, options);
  await connection.open();
  await connection.close();
  expect(connection.fault.message).toBe('The adapter could not be started: posix_spawnp failed.');
});

it('a character that is cut between two terminal messages stays whole', () => {
  const terminal = new CarriedTerminal();
  expect(terminal.decode('a\xe2\x96') + terminal.decode('\x91')).toBe('a░');
});

it("a compiler's words are told apart", () => {
  const words = '-Wall -Wl,-z,now -include a.c b.c -D X=y.c -l m lib.so.6 -pedantic-errors -std=c89 -Wp,-DX'.split(' ');
  expect(
    classify(words)
      .map(({ kind }) => kind)
      .join(' '),
  ).toBe('warning linking other source other linking linking warning other other');
});

describe("a compiler's complaint", () => {
  const source = driverSource();
  const lineOf = (text) => source.split('\n').findIndex((line) => line.includes(text)) + 1;
  const about = (output) => Object.fromEntries(new Parts(source).complaints(output, 'd.c'));

  it('is certain if a name is missing, and otherwise a hint', () => {
    const output = [
      `d.c:${lineOf('{ immedok(')}:4: error: implicit declaration of function 'immedok' [-Werror=implicit]`,
      `d.c:${lineOf('{ syncok(')}:4: error: expected ';' before 'x'`,
      `d.c:${lineOf('{ clearok(')}:4: warning: 'y' undeclared`,
    ];
    expect(about(output.join('\n'))).toEqual({
      immedok: { reason: "implicit declaration of function 'immedok'", certain: true },
      syncok: { reason: "expected ';' before 'x'", certain: false },
    });
  });

  it('is only a hint where the wide API may be what is missing', () => {
    const output = "ld: a.o: in function `cc_do_wbkgdset':\nd.c:(.text+0x1): undefined reference to `wbkgrndset'";
    expect(about(output)).toMatchObject({ wbkgdset: { certain: false }, wide: { certain: false } });
  });
});

describe("a checker's report", () => {
  const valgrind = (...frames) =>
    ['==7== Invalid write of size 4', ...frames.map((frame, i) => `==7==    ${i ? 'by' : 'at'} 0x1F: ${frame}`)].join(
      '\n',
    );

  it("keeps the library's frames, and nothing that changes from run to run", () => {
    expect(checkerReport(valgrind('blank (a.c:3)', 'wclrtoeol (a.c:9)', 'cc_do_wclrtoeol (1-driver.c:5)'))).toEqual({
      kind: 'crash',
      message: 'Valgrind found an error: Invalid write of size 4.',
      stderr: 'at blank (a.c:3)\nby wclrtoeol (a.c:9)',
    });
  });

  it("counts inside a routine's macro", () => {
    expect(checkerReport(valgrind('cc_do_werase (in /tmp/x/2-driver)', 'main')).stderr).toBe('at cc_do_werase');
  });

  it.each([
    valgrind('write (write.c:26)', 'cc_write_all', 'main'),
    valgrind('cc_do_cells', 'main'),
    valgrind('cc_attributes_of', 'cc_do_cells'),
    '==7==ERROR: LeakSanitizer: detected memory leaks',
    '==7== ERROR SUMMARY: 0 errors from 0 contexts',
  ])("is not a scenario's: %s", (said) => {
    expect(checkerReport(said)).toBeUndefined();
  });
});
