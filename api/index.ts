import { exitStatus } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { type RunOptions, run } from '../runner/run.js';

export type { AdapterChoice } from '../runner/adapters/adapter-choice.js';
export type { OpenPort, Port, PortRun, PortSetting } from '../runner/adapters/transports/port.js';
export type { Result, ResultFile } from '../runner/results/schema.js';
export type { RunOptions };

export interface SuiteOutcome {
  /** The exit status that the command would have: 0 only if all that was compared agrees or is in the baseline. */
  readonly status: 0 | 1 | 2;
  /** What `--json` would write. */
  readonly file: ResultFile;
}

/**
 * Does what `curses-conformance run` does, and prints nothing.
 * Rejects, with a message for the user, if the run cannot be made.
 */
export async function runSuite(options: RunOptions): Promise<SuiteOutcome> {
  const file = await run(options);
  return { status: exitStatus(file), file };
}
