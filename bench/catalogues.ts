import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from 'shlex';
import { packageFile } from '../cases/loader/package-file.js';
import type { Suite } from '../oracle/suites.js';

/** The tests' faults of one suite, laid over ncursesw. `CURSES_FAULT` names those that are on, with commas between. */
export interface Catalogue {
  readonly faults: readonly string[];
  /** The words of `--cc`. */
  readonly cc: string;
}

export function buildCatalogue(suite: Suite, scratch: string): Catalogue {
  const [folder, built] = [packageFile(suite === 'clear' ? 'test/faults' : 'test/faults/edits'), join(scratch, suite)];
  const names = readdirSync(folder).filter((name) => name.endsWith('.c'));
  const text = names.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
  mkdirSync(built, { recursive: true });
  execFileSync('cc', ['-c', ...names.map((name) => join(folder, name))], { cwd: built });
  const words = [
    ...(suite === 'clear' ? [] : ['-DNCURSES_NOMACROS']),
    ...names.map((name) => join(built, name.replace(/c$/, 'o'))),
    ...[...text.matchAll(/__wrap_(\w+)/g)].map(([, name]) => `-Wl,--wrap=${name}`),
    '-lncursesw',
  ];
  return {
    faults: [...text.matchAll(/^\w*FAULT\((\w+), \w+, "/gm)].map(([, name]) => name as string),
    cc: words.map(quote).join(' '),
  };
}
