// npm run bench: speed and memory, as ratios within one run. docs/performance.md has the method.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { quote } from 'shlex';
import { packageFile } from '../cases/loader/package-file.js';
import { Refusal } from '../cases/loader/refusal.js';
import { withCommas } from '../reports/plain-text.js';
import { DEFAULT_RUNS } from '../runner/fuzz.js';
import type { Timed } from './commands.js';
import { copiesOfCases, peakMiB, timeCommand } from './commands.js';
import { buildReleased, RELEASED } from './released.js';

const ROUNDS = 3;
const NCURSES = ['--cc', '-lncursesw'];

type Target = readonly [bound: 'at least' | 'at most', ratio: number];

const fuzzing = (runs: number, ...port: string[]): string[] => ['fuzz', '--seed', '1', '--runs', `${runs}`, ...port];
const rate = ({ scenarios, seconds }: Timed): string => `${withCommas(Math.round(scenarios / seconds))} a second`;
const time = ({ scenarios, seconds }: Timed): string => `${seconds.toFixed(1)} s for ${withCommas(scenarios)}`;
const speedUp = (ours: Timed, theirs: Timed): number =>
  ours.scenarios / ours.seconds / (theirs.scenarios / theirs.seconds);
const median = (times: readonly Timed[]): Timed =>
  times.toSorted((a, b) => a.seconds - b.seconds)[times.length >> 1] as Timed;

function printRow(what: string, ours: string, theirs: string, ratio: number, target?: Target): void {
  const holds = target && (target[0] === 'at least' ? ratio >= target[1] : ratio <= target[1]);
  const verdict = target ? `${target.join(' ')} | ${holds ? 'holds' : '**missed**'}` : ' | ';
  console.log(`| ${what} | ${ours} | ${theirs} | ${ratio.toFixed(2)} | ${verdict} |`);
}

/** The two take turns, so that a slow spell of the machine falls on both alike. */
function inTurn(first: () => Timed, second: () => Timed): [Timed, Timed] {
  const rounds = Array.from({ length: ROUNDS }, () => [first(), second()] as const);
  return [median(rounds.map(([one]) => one)), median(rounds.map(([, other]) => other))];
}

function againstReleased(released: string, scratch: string): void {
  const both = (words: (root: string) => string[]): [Timed, Timed] =>
    inTurn(
      () => timeCommand(packageFile(), scratch, words(packageFile())),
      () => timeCommand(released, scratch, words(released)),
    );
  const fuzzRow = (what: string, target: number, words: (root: string) => string[]): void => {
    const [ours, theirs] = both(words);
    printRow(what, rate(ours), `${RELEASED}: ${rate(theirs)}`, speedUp(ours, theirs), ['at least', target]);
  };
  fuzzRow('`fuzz --cc -lncursesw`', 2, () => fuzzing(DEFAULT_RUNS, ...NCURSES));
  fuzzRow('the same on a fixed 24×80 screen', 3, () =>
    fuzzing(20_000, '--cc', `${quote(packageFile('bench/fixed-screen.c'))} -lncursesw`),
  );
  fuzzRow('the TypeScript port on that screen', 3, (root) => {
    const port = new URLSearchParams({ port: join(root, 'dist/adapters/typescript/adapter.js') });
    return fuzzing(5000, '--adapter', `${packageFile('bench/fixed-screen.mjs')}?${port}`);
  });
  let [ours, theirs] = both(() => ['run', '--adapter', 'typescript']);
  printRow(
    '`run --adapter typescript`, speed',
    time(ours),
    `${RELEASED}: ${time(theirs)}`,
    theirs.seconds / ours.seconds,
    ['at least', 2],
  );
  [ours, theirs] = both(() => ['run', ...NCURSES]);
  printRow('`run --cc -lncursesw`, time', time(ours), `${RELEASED}: ${time(theirs)}`, ours.seconds / theirs.seconds, [
    'at most',
    1.25,
  ]);
}

function againstDriver(): void {
  const stage = (...words: string[]): Timed[] =>
    JSON.parse(execFileSync(process.execPath, [packageFile('dist/bench/stage.js'), ...words], { encoding: 'utf8' }));
  for (const [name, target] of [
    ['sweep', ['at least', 0.4]],
    ['fuzz', undefined],
  ] as const) {
    const ours = median(Array.from({ length: ROUNDS }, () => stage(name)).flat());
    const alone = median(stage(name, 'alone'));
    printRow(`the ${name} stage`, rate(ours), `the driver alone: ${rate(alone)}`, speedUp(ours, alone), target);
  }
}

function atTenTimes(scratch: string): void {
  const peak = (runs: number): number => peakMiB(scratch, fuzzing(runs, ...NCURSES, '--jobs', '2'));
  const [small, large] = [peak(DEFAULT_RUNS), peak(10 * DEFAULT_RUNS)];
  printRow(
    'peak memory at ten times the fuzz runs',
    `${large.toFixed(0)} MiB`,
    `${small.toFixed(0)} MiB`,
    large / small,
    ['at most', 1.3],
  );
  const cases = (copies: number): Timed =>
    timeCommand(packageFile(), scratch, ['run', copiesOfCases(scratch, copies), ...NCURSES]);
  const [few, many] = [cases(1), cases(10)];
  printRow('time at ten times the case files', time(many), time(few), many.seconds / few.seconds, ['at most', 12]);
}

const scratch = mkdtempSync(join(tmpdir(), 'curses-bench-'));
try {
  const released = buildReleased();
  console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
  console.log('| measure | now | against | ratio | target | |\n|---|---|---|---|---|---|');
  againstReleased(released, scratch);
  againstDriver();
  atTenTimes(scratch);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
