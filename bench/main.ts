// npm run bench: speed and memory on real ncurses, as ratios within one run. docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { packageFile } from '../cases/loader/package-file.js';
import { bundledBaseline } from '../runner/adapters/bundled.js';
import { DEFAULT_RUNS } from '../runner/fuzz.js';

const ROUNDS = 5;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Runs Node, and times it from its start to its exit. */
function node(...args: string[]): { printed: number; seconds: number; peakMiB: number } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
  return {
    printed: Number(stdout),
    seconds: (performance.now() - start) / 1000,
    peakMiB: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024,
  };
}

const rateOf = (name: string) => (): number => node(packageFile('dist/bench/measure.js'), name).printed;
const command = (...words: string[]) =>
  node(packageFile('dist/cli/main.js'), ...words, '--cc', '-lncursesw', '--baseline', bundledBaseline('ncursesw'));
const fuzzing = (runs: number) => command('fuzz', '--seed', '1', '--runs', `${runs}`);

const MEASURES = {
  baseline: rateOf('baseline'),
  limit: rateOf('limit'),
  sweep: rateOf('sweep'),
  terminal: rateOf('terminal'),
  fuzz: (): number => DEFAULT_RUNS / fuzzing(DEFAULT_RUNS).seconds,
  run: (): number => command('run').seconds,
};
type Measure = keyof typeof MEASURES;

// The measures take turns, so that a slow spell of the machine falls on all of them alike.
const rounds = Array.from({ length: ROUNDS }, (_, round) => {
  console.error(`Round ${round + 1} of ${ROUNDS}`);
  return Object.fromEntries(Object.entries(MEASURES).map(([name, measure]) => [name, measure()])) as Record<
    Measure,
    number
  >;
});
const [small, large] = [fuzzing(DEFAULT_RUNS).peakMiB, fuzzing(10 * DEFAULT_RUNS).peakMiB];

const median = (name: Measure): number =>
  rounds.map((round) => round[name]).sort((a, b) => a - b)[ROUNDS >> 1] as number;
const rate = (name: Measure): string => `${Math.round(median(name)).toLocaleString('en-US')} a second`;
const baseline = median('baseline');

function row(
  what: string,
  measured: string,
  ratio: number,
  unit: string,
  bound: 'at least' | 'at most',
  target: number,
): string {
  const holds = bound === 'at least' ? ratio >= target : ratio <= target;
  return `| ${what} | ${measured} | ${ratio.toFixed(ratio < 10 ? 2 : 0)}${unit} | ${bound} ${target} | ${holds ? 'holds' : 'missed'} |`;
}

console.log(
  [
    `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`,
    '',
    '| | measured | ratio | target | |',
    '|---|---|---|---|---|',
    `| baseline: a process for each case | ${rate('baseline')} | | | |`,
    `| limit: the driver alone | ${rate('limit')} | | | |`,
    row('sweep', rate('sweep'), median('sweep') / baseline, '× the baseline', 'at least', 200),
    row('sweep', rate('sweep'), median('sweep') / median('limit'), ' of the limit', 'at least', 0.25),
    row('default fuzz, start-up included', rate('fuzz'), median('fuzz') / baseline, '× the baseline', 'at least', 80),
    row(
      'scenarios that compare the terminal',
      rate('terminal'),
      median('terminal') / baseline,
      '× the baseline',
      'at least',
      15,
    ),
    row(
      'default run, compile included',
      `${median('run').toFixed(2)} s`,
      median('run') * baseline,
      ' cases at the baseline',
      'at most',
      600,
    ),
    row(
      'peak memory of fuzz at ten times the runs',
      `${small.toFixed(0)} MiB, then ${large.toFixed(0)} MiB`,
      large / small,
      '×',
      'at most',
      1.3,
    ),
  ].join('\n'),
);
