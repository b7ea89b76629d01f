// Does once, after compiling, what every run would otherwise do as it starts. A run is right without it, only slower.
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { entryPoint, packageFile } from '../cases/loader/package-file.js';
import { causeOf } from '../cases/loader/refusal.js';
import { storeOf } from '../cases/loader/stored-cases.js';

const PROGRAMS = ['cli/program', 'runner/tasks/worker-main'];

const writtenAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function lastChangeIn(folder: string, ending: string): number {
  const names = readdirSync(packageFile(folder), { recursive: true, encoding: 'utf8' });
  return Math.max(...names.filter((name) => name.endsWith(ending)).map((name) => writtenAt(packageFile(folder, name))));
}

async function checkCases(): Promise<void> {
  const changes = [lastChangeIn('cases', ''), lastChangeIn('dist/cases', '.js'), lastChangeIn('dist/oracle', '.js')];
  if (writtenAt(storeOf('all')) > Math.max(...changes)) return;
  for (const suite of ['clear', 'blanks', 'all'] as const) rmSync(storeOf(suite), { force: true });
  (await import('../cases/loader/load.js')).storeBundledCases();
}

/** Node takes a millisecond or two for each of some hundred modules. Of the dependencies, only zod has many. */
async function bundle(): Promise<void> {
  const dir = packageFile('dist/bundle');
  if (PROGRAMS.every((name) => entryPoint(name).startsWith(dir))) return;
  rmSync(dir, { recursive: true, force: true });
  const licence = readFileSync(packageFile('node_modules/zod/LICENSE'), 'utf8');
  await (await import('rolldown')).build({
    input: PROGRAMS.map((name) => packageFile('dist', `${name}.js`)),
    logLevel: 'silent',
    platform: 'node',
    external: (name) => name !== 'zod' && !name.startsWith('.') && !isAbsolute(name),
    output: {
      dir,
      banner: ({ moduleIds }) =>
        moduleIds.some((id) => id.includes(join('node_modules', 'zod'))) ? `/*! Includes zod.\n\n${licence}*/` : '',
    },
  });
}

for (const step of [checkCases, bundle])
  await step().catch((error: unknown) => console.error(`Runs will start more slowly: ${causeOf(error)}`));
