import '../../runner/tasks/tune-engine.js';
import { join } from 'node:path';
import { runFuzz } from '../../runner/fuzz.js';
import { exitStatus } from '../../runner/results/result.js';
import { run } from '../../runner/run.js';
import { ROOT } from './command.js';

/** The TypeScript port with these quirks of test/adapters/quirky.mjs, and these switches of its own. */
export function quirky(quirks, switches = '') {
  return { module: `${join(ROOT, 'test/adapters/quirky.mjs')}?quirks=${quirks}${switches && `&${switches}`}` };
}

/** A result file, with ways to ask about it. */
export function read(file) {
  return {
    file,
    status: exitStatus(file),
    problems: file.problems,
    problemIds: file.problems.map(({ id }) => id).sort(),
    blamed: file.problems
      .filter(({ kind }) => kind === 'routine')
      .map(({ id }) => id)
      .sort(),
    verdict: (id) => file.results.find((result) => result.id === id)?.verdict,
    ids: (...verdicts) => file.results.filter(({ verdict }) => verdicts.includes(verdict)).map(({ id }) => id),
  };
}

/** `run`, in this process and without the sweep unless asked. */
export async function ran(adapter, options = {}) {
  return read(await run({ adapter, sweep: false, jobs: 1, ...options }));
}

export async function fuzzed(adapter, options = {}) {
  return read(await runFuzz({ adapter, seed: 1, runs: 1500, jobs: 1, ...options }));
}
