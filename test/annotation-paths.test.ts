import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { cli } from './support/command.js';
import { plainCase, toyModule } from './support/samples.js';
import { scratchFile } from './support/scratch.js';

it('an annotation names its file from the top of the repository, whatever folder the step runs in', async () => {
  const cwd = dirname(scratchFile('port/tests/mine.json', { format: 1, cases: [plainCase('wrong', 'abcd', 'abcd')] }));
  const top = join(cwd, '../..');
  const annotated = async (env) =>
    (await cli(['run', 'mine.json', ...toyModule()], { cwd, env: { GITHUB_ACTIONS: 'true', ...env } })).stdout;
  expect(await annotated({ GITHUB_WORKSPACE: top })).toContain('::error file=port/tests/mine.json,');

  mkdirSync(join(top, 'port/.git'));
  writeFileSync(join(top, 'port/.git/HEAD'), '');
  expect(await annotated({ GITHUB_WORKSPACE: top })).toContain('::error file=tests/mine.json,');
});
