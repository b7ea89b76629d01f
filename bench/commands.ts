import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'jsonc-parser';
import { packageFile } from '../cases/loader/package-file.js';
import type { ResultFile } from '../runner/results/schema.js';

export interface Timed {
  readonly seconds: number;
  readonly scenarios: number;
}

/** Times a whole command of the checkout in `root`, from the start of Node to its exit. */
export function timeCommand(root: string, scratch: string, words: readonly string[], env = process.env): Timed {
  const path = join(scratch, 'results.json');
  rmSync(path, { force: true });
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [join(root, 'dist/cli/main.js'), ...words, '--json', path], {
    encoding: 'utf8',
    env,
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  // ncurses has its deviations, for which the status is 1.
  if (status !== 0 && status !== 1) throw new Error(`${words.join(' ')} exited with ${status}:\n${stderr}`);
  const { endedEarly, results, summary, fuzz } = JSON.parse(readFileSync(path, 'utf8')) as ResultFile;
  const failed = results.find(({ id, failing }) => /^(fuzz|sweep)\//.test(id) && failing);
  if (endedEarly || failed)
    throw new Error(`The time of ${words.join(' ')} means nothing: ${endedEarly ?? `${failed?.id} has failed.`}`);
  return { seconds, scenarios: fuzz?.runs ?? summary.scenarios };
}

/** The peak resident sizes of a command's Node processes, added up. */
export function peakMiB(scratch: string, words: readonly string[]): number {
  const [log, hook] = [join(scratch, 'peaks'), join(scratch, 'note-peak.mjs')];
  writeFileSync(log, '');
  writeFileSync(
    hook,
    `import { appendFileSync } from 'node:fs';
process.on('exit', () => appendFileSync(${JSON.stringify(log)}, process.resourceUsage().maxRSS + ' '));`,
  );
  timeCommand(packageFile(), scratch, words, { ...process.env, NODE_OPTIONS: `--import ${pathToFileURL(hook)}` });
  return readFileSync(log, 'utf8')
    .split(' ')
    .reduce((sum, peak) => sum + Number(peak) / 1024, 0);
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
