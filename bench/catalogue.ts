import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from 'shlex';
import { packageFile } from '../cases/loader/package-file.js';

/** The tests' faults of the clear routines, laid over ncursesw. `CURSES_FAULT` names those that are on, with commas between. */
export interface Catalogue {
  readonly faults: readonly string[];
  /** The words of `--cc`. */
  readonly cc: string;
}

export function buildCatalogue(scratch: string): Catalogue {
  const [folder, built] = [packageFile('test/faults'), join(scratch, 'faults')];
  const names = readdirSync(folder).filter((name) => name.endsWith('.c'));
  const text = names.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
  mkdirSync(built, { recursive: true });
  execFileSync('cc', ['-c', ...names.map((name) => join(folder, name))], { cwd: built });
  const words = [
    ...names.map((name) => join(built, name.replace(/c$/, 'o'))),
    ...[...text.matchAll(/__wrap_(\w+)/g)].map(([, name]) => `-Wl,--wrap=${name}`),
    '-lncursesw',
  ];
  return {
    faults: [...text.matchAll(/^\w*FAULT\((\w+), \w+, "/gm)].map(([, name]) => name as string),
    cc: words.map(quote).join(' '),
  };
}
