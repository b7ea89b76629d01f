import { cannotWrite } from '../cases/loader/refusal.js';
import { addExport } from './export.js';
import '../runner/tasks/tune-engine.js';
import { Command, CommanderError } from 'commander';
import { VERSION } from '../cases/loader/package-file.js';
import { Refusal } from '../cases/loader/refusal.js';
import { addDoctor } from './doctor.js';
import { addDriver } from './driver.js';
import { addExplain } from './explain.js';
import { addFuzz } from './fuzz.js';
import { addInit } from './init.js';
import { addList } from './list.js';
import { addReport } from './report.js';
import { addRun } from './run.js';
import { complain } from './terminal.js';

// The words after -- are an adapter's command, which the parser would mix up with case files.
const words = process.argv.slice(2);
const dashes = words.indexOf('--');
const adapterCommand = dashes < 0 ? undefined : words.slice(dashes + 1);

const program = new Command('curses-conformance')
  .description('Tells whether a curses port gets erase, clear, clrtobot, clrtoeol and their w forms right.')
  .version(VERSION)
  .exitOverride()
  .configureOutput({ outputError: complain })
  .showHelpAfterError('Add --help to see what the command takes.')
  .addHelpText(
    'after',
    `
Start with:
  curses-conformance run --cc -lncursesw     a C library: its compiler and linker words
  curses-conformance init --lang python      an adapter for a port in another language

Exit status: 0 all agrees or is in the baseline; 1 a problem or an outdated baseline; 2 the run could not be made.`,
  );

addRun(program, adapterCommand);
addFuzz(program, adapterCommand);
addReport(program);
addDoctor(program, adapterCommand);
addInit(program);
addDriver(program);
addExport(program, words);
addList(program);
addExplain(program);

process.stderr.on('error', () => undefined);
process.stdout.once('error', (error: NodeJS.ErrnoException) => {
  process.stdout.on('error', () => undefined);
  // A reader that has had enough, such as head, is no error.
  if (error.code === 'EPIPE') return;
  complain(cannotWrite('Standard output', error).message);
  if (Number(process.exitCode ?? 0) < 2) process.exitCode = 2;
});

/** Status 1 says that the port is wrong, so a fault of the runner's own must not end in it. */
function giveUp(error: unknown): void {
  if (error instanceof Refusal) complain(error.message);
  else if (!(error instanceof CommanderError))
    complain(`curses-conformance failed. Please report this:\n${error instanceof Error ? error.stack : error}`);
  process.exitCode ||= error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}

process.on('uncaughtException', (error) => {
  giveUp(error);
  process.exit();
});
void program.parseAsync(dashes < 0 ? words : words.slice(0, dashes), { from: 'user' }).catch(giveUp);
