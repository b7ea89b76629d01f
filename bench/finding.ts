import { AdapterPool } from '../runner/adapters/pool.js';
import { prepare } from '../runner/adapters/prepare.js';
import { DEFAULT_TERM, DEFAULT_TIMEOUT_SECONDS } from '../runner/adapters/with-pool.js';
import { Workspace } from '../runner/adapters/workspace.js';
import { meetPort } from '../runner/diagnosis/detours.js';
import { FailureLog } from '../runner/diagnosis/failure-log.js';
import { fuzz } from '../runner/results/verdicts/fuzzer.js';
import { buildCatalogue } from './catalogue.js';

export interface Found {
  readonly fault: string;
  /** The number of the first scenario that fails: 0 if the checks before the fuzzing show it, and infinite if none does. */
  readonly scenario: number;
}

/** Each fault is on alone. The port with none on must pass as many scenarios. */
export async function findFaults(scratch: string, { seed, runs }: { seed: number; runs: number }): Promise<Found[]> {
  const { faults, cc } = buildCatalogue(scratch);
  const home = new Workspace();
  const { built } = await prepare({ cc }, home);

  const fuzzWith = async (fault: string, ofNcurses?: string): Promise<Found & { learnt: string }> => {
    process.env.CURSES_FAULT = fault;
    const workspace = new Workspace();
    const { launcher } = await prepare({ cc }, workspace, undefined, built?.driver);
    const pool = new AdapterPool(launcher, { term: DEFAULT_TERM, timeoutMs: 1000 * DEFAULT_TIMEOUT_SECONDS });
    try {
      await pool.open();
      const {
        learnt: { judge, premises },
        detours,
      } = await meetPort(pool, 'ncurses');
      const learnt = `${judge.deviations} ${premises.flatMap(({ state, premise }) => (state === 'broken' ? [premise.name] : []))}`;
      if (ofNcurses !== undefined && learnt !== ofNcurses) return { fault, learnt, scenario: 0 };
      const log = new FailureLog(judge, () => pool.end('A scenario has failed.'));
      const { failures } = await fuzz(judge, { seed, from: 0, to: runs, ms: Infinity, shard: undefined }, log, detours);
      const scenario = Math.min(...[...failures.values()].map(({ first }) => first));
      return { fault, learnt, scenario };
    } finally {
      await pool.close();
      await launcher.close?.();
      workspace.dispose();
      delete process.env.CURSES_FAULT;
    }
  };

  try {
    const sound = await fuzzWith('');
    if (sound.scenario <= runs) throw new Error(`With no fault on, scenario ${sound.scenario} fails.`);
    const found: Found[] = [];
    for (const fault of faults) found.push(await fuzzWith(fault, sound.learnt));
    return found;
  } finally {
    home.dispose();
  }
}
