import { join } from 'node:path';
import { quote } from 'shlex';
import { ROOT } from './command.js';
import { caseFile, plainCase } from './samples.js';

export const SMALL_PORT = join(ROOT, 'test/small-port');

/** The flags that judge the small C port, built with these words. */
export function smallPort(words = '') {
  return ['--cc', `${words} -I${quote(SMALL_PORT)} ${quote(join(SMALL_PORT, 'curses.c'))}`];
}

/** Two cases that do not call wclrtoeol, round one that does. */
export function oneClrtoeolAmongOthers() {
  const other = (id) => ({ ...plainCase(id), calls: [['wclrtobot', 'win']] });
  return caseFile(other('a/before'), plainCase('b/clrtoeol'), other('c/after'));
}

export function verdictsOf({ file }) {
  return Object.fromEntries(
    file.results.filter(({ id }) => !id.startsWith('header/')).map(({ id, verdict }) => [id, verdict]),
  );
}
