// Takes one measure and prints it. Each has a process of its own: forking slows as a heap grows, which would flatter the ratios.
import { learnPort } from '../runner/judging/learn-port.js';
import '../runner/tasks/tune-heap.js';
import { loadCases } from '../cases/loader/load.js';
import { withPool } from '../runner/adapters/with-pool.js';
import { driverAlone, processPerCase, sweepRate, terminalRate } from './rates.js';

const BASELINE_CASES = 200;
const TERMINAL_RUNS = 5000;

const rate = await withPool(
  { adapter: { cc: '-lncursesw' } },
  () => loadCases(),
  async (pool, prepared, cases) => {
    const { judge } = await learnPort(pool, 'ncurses');
    const measures = {
      baseline: () =>
        processPerCase(judge, cases.filter(({ scenario }) => !scenario.terminal).slice(0, BASELINE_CASES)),
      limit: () => driverAlone(prepared),
      sweep: () => sweepRate(judge),
      terminal: () => terminalRate(judge, TERMINAL_RUNS),
    };
    return measures[process.argv[2] as keyof typeof measures]();
  },
);
console.log(rate);
