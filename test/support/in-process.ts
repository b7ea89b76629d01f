import '../../runner/tasks/tune-engine.js';
import { consoleReport } from '../../reports/console.js';
import { runFuzz } from '../../runner/fuzz.js';
import { exitStatus } from '../../runner/results/result.js';
import { run } from '../../runner/run.js';
import { questionsAbout } from './command.js';

function outcomeOf(file) {
  return {
    status: exitStatus(file),
    stdout: consoleReport(file, { colour: false, verbose: false }),
    ...questionsAbout(file),
  };
}

/** What `judged` gives for `run`, without the cost of starting the command or more processes. */
export async function runHere(adapter, options = {}, preparer = undefined) {
  return outcomeOf(await run({ adapter, jobs: 1, ...options }, preparer));
}

export async function fuzzHere(adapter, options = {}, preparer = undefined) {
  return outcomeOf(await runFuzz({ adapter, seed: 1, jobs: 1, ...options }, preparer));
}
