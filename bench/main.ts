// npm run bench: speed and memory on real ncurses, as ratios within one run. docs/performance.md has the method.
import { cpus } from 'node:os';
import { loadCases } from '../cases/load.js';
import { learnDialect } from '../runner/learn-dialect.js';
import { DEFAULT_RUNS } from '../runner/run-fuzz.js';
import { withRig } from '../runner/with-rig.js';
import { command, driverAlone, processPerCase, sweepRate, terminalRate } from './measures.js';

const ROUNDS = 5;
const BASELINE_CASES = 150;
const TERMINAL_RUNS = 5000;

await withRig({ adapter: { cc: '-lncursesw' } }, loadCases, async (rig, prepared, all) => {
  const { judge } = await learnDialect(rig, 'ncurses');
  const cases = all.filter(({ scenario }) => !scenario.terminal).slice(0, BASELINE_CASES);
  const fuzzing = (runs: number) => command('fuzz', '--seed', '1', '--runs', `${runs}`);
  const measures = {
    baseline: () => processPerCase(judge, cases),
    limit: await driverAlone(prepared),
    sweep: () => sweepRate(prepared.launcher),
    terminal: () => terminalRate(prepared.launcher, TERMINAL_RUNS),
    fuzz: async () => DEFAULT_RUNS / (await fuzzing(DEFAULT_RUNS)).seconds,
    run: async () => (await command('run')).seconds,
  };

  // The measures take turns, so that a slow spell of the machine falls on all of them alike.
  const samples = new Map<string, number[]>();
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Round ${round} of ${ROUNDS}`);
    for (const [name, measure] of Object.entries(measures))
      samples.set(name, [...(samples.get(name) ?? []), await measure()]);
  }
  const median = (name: keyof typeof measures): number =>
    samples.get(name)?.toSorted((a, b) => a - b)[ROUNDS >> 1] as number;
  const [small, large] = [(await fuzzing(DEFAULT_RUNS)).peakMiB, (await fuzzing(10 * DEFAULT_RUNS)).peakMiB];

  const baseline = median('baseline');
  const rate = (name: keyof typeof measures): string => `${Math.round(median(name)).toLocaleString('en-US')} a second`;
  const row = (
    what: string,
    measured: string,
    ratio: number,
    unit: string,
    bound: 'at least' | 'at most',
    target: number,
  ): string => {
    const holds = bound === 'at least' ? ratio >= target : ratio <= target;
    return `| ${what} | ${measured} | ${ratio.toFixed(ratio < 10 ? 2 : 0)}${unit} | ${bound} ${target} | ${holds ? 'holds' : 'MISSED'} |`;
  };
  console.log(
    [
      `${rig.offers.hello.version}, Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`,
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
});
