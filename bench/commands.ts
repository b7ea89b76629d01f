import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'jsonc-parser';
import { packageFile } from '../cases/loader/package-file.js';
import type { ResultFile } from '../runner/results/schema.js';
import { residentMiB, secondsOfChildren } from './processes.js';

export interface Measured {
  readonly seconds: number;
  readonly scenarios: number;
  /** The most that all its processes held at once. */
  readonly peakMiB: number;
  /** Of the processor time, what the adapter and its compiler took. It means nothing for a module, which runs in Node. */
  readonly adapterShare: number;
}

const SAMPLING_MS = 200;

/** Measures a whole command of the checkout in `root`, from the start of Node to its exit. */
export async function measure(
  root: string,
  scratch: string,
  words: readonly string[],
  variables: Readonly<Record<string, string>> = {},
): Promise<Measured> {
  const [path, hook] = [join(scratch, 'results.json'), join(scratch, 'note-time.mjs')];
  const ofNode = join(scratch, 'node-seconds');
  rmSync(path, { force: true });
  writeFileSync(ofNode, '');
  writeFileSync(
    hook,
    `import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
const seconds = ({ user, system }) => (user + system) / 1e6;
if (isMainThread) process.on('exit', () => appendFileSync(${JSON.stringify(ofNode)}, seconds(process.cpuUsage()) + ' '));`,
  );
  const env = { ...process.env, ...variables, NODE_OPTIONS: `--import ${pathToFileURL(hook)}` };
  const [start, before] = [performance.now(), secondsOfChildren()];
  const child = spawn(process.execPath, [join(root, 'dist/cli/main.js'), ...words, '--json', path], {
    env,
    stdio: 'ignore',
  });
  let peakMiB = 0;
  const sampling = setInterval(() => {
    peakMiB = Math.max(peakMiB, residentMiB(child.pid as number));
  }, SAMPLING_MS);
  const [status] = await once(child, 'exit');
  clearInterval(sampling);
  const [seconds, inAll] = [(performance.now() - start) / 1000, secondsOfChildren() - before];

  // ncurses has its problems, for which the status is 1.
  if (status !== 0 && status !== 1) throw new Error(`${words.join(' ')} exited with ${status}.`);
  const { endedEarly, summary, fuzz } = JSON.parse(readFileSync(path, 'utf8')) as ResultFile;
  if (endedEarly) throw new Error(`The time of ${words.join(' ')} means nothing: ${endedEarly}`);
  const inNode = readFileSync(ofNode, 'utf8')
    .split(' ')
    .reduce((sum, one) => sum + Number(one), 0);
  const adapterShare = (inAll - inNode) / inAll;
  return { seconds, scenarios: fuzz?.runs ?? summary.scenarios, peakMiB, adapterShare };
}

/** A folder with this many copies of the clear routines' case files, each under ids of its own. */
export function copiesOfCases(scratch: string, copies: number): string {
  const folder = join(scratch, `cases-${copies}`);
  mkdirSync(folder);
  const names = readdirSync(packageFile('cases'), { recursive: true, encoding: 'utf8' });
  for (const [index, name] of names.filter((one) => one.endsWith('.json') && !one.startsWith('blanks')).entries()) {
    const file = parse(readFileSync(packageFile('cases', name), 'utf8')) as { cases: { id: string }[] };
    for (let copy = 0; copy < copies; copy++) {
      const cases = file.cases.map((one) => ({ ...one, id: `copy-${copy}/${one.id}` }));
      writeFileSync(join(folder, `${copy}-${index}.json`), JSON.stringify({ ...file, cases }, null, 2));
    }
  }
  return folder;
}
