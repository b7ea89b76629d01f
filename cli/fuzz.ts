import type { Command } from 'commander';
import { counted } from '../reports/plain-text.js';
import { DEFAULT_RUNS, runFuzz } from '../runner/fuzz.js';
import { addSuiteOptions, type SuiteFlags, seconds, suiteOptionsOf, wholeNumber } from './options.js';
import { writeOutputs } from './outputs.js';

interface FuzzFlags extends SuiteFlags {
  readonly runs?: number;
  readonly time?: number;
  readonly seed?: number;
}

const PROGRESS_MS = 100;

export function addFuzz(program: Command, adapterCommand: readonly string[] | undefined): void {
  const command = program
    .command('fuzz')
    .summary('judge a port on random call sequences, and shrink each failure')
    .description(
      'Judge a port on random call sequences. Each distinct failure is shrunk. Ctrl-C reports what was found so far.',
    )
    .usage('[options] [-- COMMAND ARGS]')
    .option(
      '--runs <count>',
      `how many scenarios (default: ${DEFAULT_RUNS}, or no limit with --time)`,
      wholeNumber(1, 2 ** 40),
    )
    .option('--time <seconds>', 'stop after this long', seconds)
    .option(
      '--seed <number>',
      'the same seed gives the same scenarios (default: random)',
      wholeNumber(-(2 ** 31), 2 ** 32 - 1),
    );
  addSuiteOptions(command)
    .addHelpText('after', '\nExample:\n  curses-conformance fuzz --cc -lncursesw --time 60 --save found/')
    .action(async (flags: FuzzFlags) => {
      const { stderr } = process;
      const live = stderr.isTTY && !flags.trace;
      let drawn = 0;
      const progress = (runs: number, failures: number): void => {
        if (performance.now() - drawn < PROGRESS_MS) return;
        drawn = performance.now();
        stderr.write(`\r${counted(runs, 'scenario')}, ${counted(failures, 'failure')}\x1b[K`);
      };
      const file = await runFuzz({
        ...suiteOptionsOf(flags, adapterCommand),
        runs: flags.runs,
        time: flags.time,
        seed: flags.seed,
        announce: (seed) => stderr.write(`Fuzzing with seed ${seed}.\n`),
        progress: live ? progress : undefined,
      });
      if (live) stderr.write('\r\x1b[K');
      await writeOutputs(file, flags);
    });
}
