// npm run bench: speed, memory and faults found, as ratios within one run. docs/performance.md has the method.
import '../runner/tasks/tune-engine.js';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { quote } from 'shlex';
import { packageFile } from '../cases/loader/package-file.js';
import { Refusal } from '../cases/loader/refusal.js';
import { withCommas } from '../reports/plain-text.js';
import { DEFAULT_RUNS } from '../runner/fuzz.js';
import { buildCatalogue } from './catalogue.js';
import { copiesOfCases, type Measured, measure } from './commands.js';
import { findFaults } from './finding.js';
import { buildReleased, RELEASED } from './released.js';

const ROUNDS = 3;
const NCURSES = ['--cc', '-lncursesw'];
/** 500 MB. */
const MOST_MIB = 477;
const BUDGETS = [1000, 5000, 25_000];
const TEN_FAULTS = [
  ...['werase_crashes_on_one_cell', 'werase_leaves_cursor', 'werase_ignores_immedok', 'wclear_only_erases'],
  ...['wclear_keeps_pair_in_a_byte', 'wclear_fails_for_pads', 'wclrtoeol_skips_last_column'],
  ...['wclrtoeol_takes_current_rendition', 'wclrtobot_stops_at_scroll_region', 'wclrtobot_leaves_scrollok_off'],
];

const fuzzing = (runs: number): string[] => ['fuzz', '--seed', '1', '--runs', `${runs}`, ...NCURSES];
const median = (all: readonly Measured[]): Measured =>
  all.toSorted((a, b) => a.seconds - b.seconds)[all.length >> 1] as Measured;
const inSeconds = ({ seconds }: Pick<Measured, 'seconds'>): string => `${seconds.toFixed(1)} s`;
const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;
const judged = (figure: string, holds: boolean): string => (holds ? figure : `**${figure}**`);

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHead(...names: string[]): void {
  console.log('');
  printRow(...names);
  printRow(...names.map(() => '---'));
}

async function againstReleased(scratch: string): Promise<void> {
  const released = buildReleased();
  const rows: [what: string, target: number, words: string[], variables?: Record<string, string>][] = [
    ['`run` on ncursesw', 1.5, ['run', ...NCURSES]],
    [
      '`run` on a fixed 24×80 screen, in C',
      3,
      ['run', '--cc', `${quote(packageFile('bench/fixed-screen.c'))} -lncursesw`],
    ],
    ['the same, as a JavaScript module', 3, ['run', '--adapter', packageFile('bench/fixed-screen.mjs')]],
    [
      '`run --suite all` with ten faults',
      2,
      ['run', '--suite', 'all', '--cc', buildCatalogue(scratch).cc],
      { CURSES_FAULT: TEN_FAULTS.join() },
    ],
    [`\`fuzz\` on ncursesw, ${withCommas(DEFAULT_RUNS)} scenarios`, 2, fuzzing(DEFAULT_RUNS)],
  ];
  printHead('command', 'now', RELEASED, 'times as fast', 'target', "adapter's share", 'memory');
  for (const [what, target, words, variables] of rows) {
    const [now, then]: [Measured[], Measured[]] = [[], []];
    // The two take turns, so that a slow spell of the machine falls on both alike.
    for (let round = 0; round < ROUNDS; round++) {
      now.push(await measure(packageFile(), scratch, words, variables));
      then.push(await measure(released, scratch, words, variables));
    }
    const [ours, theirs] = [median(now), median(then)];
    const [ratio, peak] = [theirs.seconds / ours.seconds, Math.max(...now.map(({ peakMiB }) => peakMiB))];
    const share = words.includes('--cc') ? percent(ours.adapterShare) : 'not measured';
    printRow(
      ...[what, inSeconds(ours), inSeconds(theirs), judged(ratio.toFixed(2), ratio >= target), `${target}`],
      ...[share, judged(`${peak.toFixed(0)} MiB`, peak < MOST_MIB)],
    );
  }
}

async function atTenTimes(scratch: string): Promise<void> {
  const here = (words: string[]): Promise<Measured> => measure(packageFile(), scratch, words);
  printHead('at ten times', 'once', 'ten times', 'ratio', 'at most');
  const [small, large] = [
    (await here(fuzzing(DEFAULT_RUNS))).peakMiB,
    (await here(fuzzing(10 * DEFAULT_RUNS))).peakMiB,
  ];
  const sizes = [small, large].map((peak) => `${peak.toFixed(0)} MiB`);
  printRow('the fuzzed scenarios: memory', ...sizes, judged((large / small).toFixed(2), large <= 1.3 * small), '1.3');
  const cases = (copies: number): Promise<Measured> => here(['run', copiesOfCases(scratch, copies), ...NCURSES]);
  const [few, many] = [await cases(1), await cases(10)];
  const ratio = many.seconds / few.seconds;
  printRow('the case files: time', inSeconds(few), inSeconds(many), judged(ratio.toFixed(2), ratio <= 12), '12');
}

async function faultsFound(scratch: string): Promise<void> {
  const found = await findFaults(scratch, { seed: 1, runs: Math.max(...BUDGETS) });
  printHead('scenarios', `faults found, of ${found.length}`, 'time');
  for (const runs of BUDGETS) {
    const count = found.filter(({ scenario }) => scenario <= runs).length;
    const share = `${count} (${(Math.floor((1000 * count) / found.length) / 10).toFixed(1)}%)`;
    const took = await measure(packageFile(), scratch, fuzzing(runs));
    printRow(withCommas(runs), judged(share, runs !== 5000 || count >= 0.95 * found.length), inSeconds(took));
  }
  const missed = found.filter(({ scenario }) => !Number.isFinite(scenario)).map(({ fault }) => `\`${fault}\``);
  console.log(`\nNot found: ${missed.join(', ') || 'none'}.`);
}

const PARTS = { speed: againstReleased, growth: atTenTimes, finding: faultsFound };
const asked = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'curses-bench-'));
try {
  const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Refusal(`The benchmark has no part ${unknown}. It has ${Object.keys(PARTS).join(', ')}.`);
  console.log(
    `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}. A miss is in bold.`,
  );
  for (const [name, part] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await part(scratch);
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
