import { chmodSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { judged } from './support/command.js';
import { requires } from './support/requires.js';
import { scratchFile } from './support/scratch.js';

requires('libncurses-dev');

/** Tells, in a file beside itself, the name of the process that has started each driver. */
const TELLS_PARENT = `#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
__attribute__((constructor)) static void tell(void) {
  char path[64], name[64] = "";
  FILE *in, *out = fopen(getenv("PARENTS"), "a");
  sprintf(path, "/proc/%d/comm", (int)getppid());
  if ((in = fopen(path, "r")) && fgets(name, sizeof name, in)) fputs(name, out);
  fclose(out);
}`;

async function runWith(forStarter) {
  const compiler = scratchFile('cc', `#!/bin/sh\ncase "$*" in *starter.c*) ${forStarter};; esac\nexec cc "$@"\n`);
  chmodSync(compiler, 0o755);
  const PARENTS = join(dirname(compiler), 'parents');
  const words = ['--filter', 'terminal/*', '--cc', `${scratchFile('tell.c', TELLS_PARENT)} -lncursesw`];
  const { status, file } = await judged(['run', ...words], { env: { CC: compiler, PARENTS } });
  const byStarter = readFileSync(PARENTS, 'utf8')
    .trim()
    .split('\n')
    .map((name) => name.endsWith('starter'));
  return { byStarter: [...new Set(byStarter)], status, results: file.results };
}

it('the starter starts every driver, and the results are the same where it does not build or dies', async () => {
  const { byStarter, ...usual } = await runWith(':');
  expect([byStarter, usual.status, usual.results.length > 50]).toEqual([[true], 0, true]);
  const dying = 'while [ "$1" != -o ]; do shift; done; cp /bin/false "$2"; exit';
  for (const instead of ['exit 1', dying]) expect(await runWith(instead)).toEqual({ byStarter: [false], ...usual });
});
