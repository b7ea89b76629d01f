import { type Command, InvalidArgumentError, Option } from 'commander';
import { TERM_NAME } from '../cases/loader/limits.js';
import { Refusal } from '../cases/loader/refusal.js';
import { PROFILE_NAMES, type Profile } from '../oracle/profiles.js';
import type { SuiteName } from '../oracle/suites.js';
import { SUITE_NAMES } from '../oracle/suites.js';
import type { AdapterChoice } from '../runner/adapters/adapter-choice.js';
import { BUNDLED } from '../runner/adapters/bundled.js';
import { type AdapterOptions, DEFAULT_TERM, DEFAULT_TIMEOUT_SECONDS } from '../runner/adapters/with-pool.js';
import type { SuiteOptions } from '../runner/results/finish-run.js';
import type { Shard } from '../runner/scenarios/selection.js';
import type { CrewOptions } from '../runner/tasks/crew.js';
import { MOST_DEFAULT_JOBS } from '../runner/tasks/crew.js';
import { addOutputOptions, type OutputFlags } from './outputs.js';
import { complain, interruption } from './terminal.js';

export interface AdapterFlags {
  readonly cc?: string;
  readonly header?: string;
  readonly exec?: string;
  readonly adapter?: string;
  readonly pty?: boolean;
  readonly term: string;
  readonly terminal: boolean;
  readonly timeout: number;
  readonly trace?: boolean;
}

export interface SuiteFlags extends AdapterFlags, OutputFlags {
  readonly suite?: SuiteName;
  readonly profile: Profile;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly shard?: Shard;
  readonly jobs?: number;
}

const LONGEST_SECONDS = 1_000_000;

export function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= LONGEST_SECONDS) return value;
  throw new InvalidArgumentError('Give a number of seconds above 0, such as 30 or 0.5.');
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function shard(text: string): Shard {
  const [, index, of] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.map(Number) ?? [];
  if (index && of && index <= of) return { index, of };
  throw new InvalidArgumentError('Write it as I/N with I from 1 to N, such as 2/4.');
}

function term(text: string): string {
  if (TERM_NAME.test(text)) return text;
  throw new InvalidArgumentError('Give the name of a terminal, such as xterm-256color.');
}

export function addAdapterOptions(command: Command): Command {
  return command
    .optionsGroup('The port (give --cc, --adapter, or a command after --):')
    .option('--cc <words>', 'build the bundled C driver with these compiler and linker words')
    .option('--header <name>', 'the header for --cc (default: curses.h)')
    .option('--exec <words>', 'start the driver of --cc through these words: wine, "valgrind -q", qemu-s390x')
    .option('--adapter <name or path>', `a JavaScript module, or one of ${[...BUNDLED.keys()].join(', ')}`)
    .option('--pty', 'give the command after -- a terminal, and send the messages over a socket')
    .option('--term <name>', 'the TERM to run under', term, DEFAULT_TERM)
    .option('--no-terminal', 'compare windows only')
    .option('--timeout <seconds>', 'how long to wait for one reply', seconds, DEFAULT_TIMEOUT_SECONDS)
    .option('--trace', 'show the messages on standard error');
}

export function suiteOption(): Option {
  return new Option(
    '--suite <name>',
    'the eight clear routines (the default), the other routines that make blanks, or both',
  ).choices(SUITE_NAMES);
}

export function addSuiteOptions(command: Command): Command {
  addAdapterOptions(command)
    .optionsGroup('Judging:')
    .addOption(suiteOption())
    .addOption(new Option('--profile <name>', 'what the port is held to').choices(PROFILE_NAMES).default('ncurses'))
    .option('--baseline <file>', 'known problems, which do not fail the run')
    .option('--update-baseline', "write this run's problems to the baseline")
    .option('--shard <I/N>', 'run part I of N', shard)
    .option(
      '--jobs <count>',
      `how many processes share the work (default: one for each core, up to ${MOST_DEFAULT_JOBS})`,
      wholeNumber(1, 256),
    );
  return addOutputOptions(command);
}

function adapterOf(
  { cc, header, exec, adapter, pty }: AdapterFlags,
  command: readonly string[] | undefined,
): AdapterChoice {
  const given = [cc, adapter, command].filter((way) => way !== undefined).length;
  if (given !== 1) {
    throw new Refusal(
      `${given === 0 ? 'Name the port to test' : 'Name just one port'}: --cc "FLAGS", --adapter NAME, or [--pty] -- COMMAND ARGS. For example: --cc -lncursesw`,
    );
  }
  if (header !== undefined && cc === undefined)
    throw new Refusal('--header goes with --cc. Add that, or leave it out.');
  if (exec !== undefined && cc === undefined)
    throw new Refusal('--exec goes with --cc. Add that, or put these words at the start of the command after --.');
  if (pty && !command) throw new Refusal('--pty goes with a command: --pty -- COMMAND ARGS.');
  return command ? { command, pty } : cc === undefined ? { module: adapter as string } : { cc, header, exec };
}

export function adapterOptionsOf(flags: AdapterFlags, command: readonly string[] | undefined): AdapterOptions {
  return {
    adapter: adapterOf(flags, command),
    term: flags.term,
    terminal: flags.terminal,
    timeout: flags.timeout,
    trace: flags.trace ? complain : undefined,
    warn: (doubt) => complain(`Warning: ${doubt}`),
    signal: interruption(),
  };
}

export function suiteOptionsOf(flags: SuiteFlags, command: readonly string[] | undefined): SuiteOptions & CrewOptions {
  const { suite, profile, baseline, updateBaseline, shard, jobs } = flags;
  return { ...adapterOptionsOf(flags, command), suite, profile, baseline, updateBaseline, shard, jobs };
}
