import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch } from './scratch.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MAIN = join(ROOT, 'dist/cli/main.js');

/** Starts a program. `done` gives its status and what it printed. */
export function start(program, args, { env = {}, ...options } = {}) {
  // The tests themselves may run on GitHub, where the command would print annotations.
  const { GITHUB_ACTIONS, GITHUB_STEP_SUMMARY, ...inherited } = process.env;
  const child = spawn(program, args, { cwd: ROOT, ...options, env: { ...inherited, ...env } });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      printed[name] += chunk;
    });
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve({ status, signal, ...printed }));
  });
  return { child, printed, done };
}

export function execute(program, args, options) {
  return start(program, args, options).done;
}

/** Runs the built command. */
export function cli(args, options) {
  return execute(process.execPath, [MAIN, ...args], options);
}

/** Whether a run prints these depends on how busy the machine is. */
const PROGRESS =
  /^(Starting the adapter\.|Learning the port|Running the cases|Sweeping: |Fuzzing: |Looking for the causes|First problem found: ).*\n/gm;

/** Runs `run` or `fuzz`, and reads its result file too. */
export async function judged([command, ...args], options) {
  const path = join(scratch(), 'results.json');
  // Other tests have the other cores.
  const jobs = command === 'report' || args.includes('--jobs') ? [] : ['--jobs', '1'];
  const ran = await cli([command, '--json', path, ...jobs, ...args], options);
  const file = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
  return { ...ran, stderr: ran.stderr.replace(PROGRESS, ''), path, ...questionsAbout(file) };
}

/** A result file, with ways to ask about it. */
export function questionsAbout(file) {
  const withVerdict = (...verdicts) => file.results.filter(({ verdict }) => verdicts.includes(verdict));
  return {
    file,
    result: (id) => file.results.find((result) => result.id === id),
    ids: (...verdicts) => withVerdict(...verdicts).map(({ id }) => id),
    findings: () => withVerdict('fail', 'error').flatMap(({ findings }) => findings),
    problemIds: () => file.problems.map(({ id }) => id).sort(),
  };
}
