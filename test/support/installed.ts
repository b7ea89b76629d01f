import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execute, MAIN, ROOT } from './command.js';
import { scratch, scratchFile } from './scratch.js';

/** Runs lines of the manual in a shell, where `npx curses-conformance` is this build. `more` words only save time. */
export function typed(lines, cwd, more = '') {
  const npx = scratchFile(
    'npx',
    `#!/bin/sh\nshift\ncommand=$1\nshift\nexec '${process.execPath}' '${MAIN}' "$command" ${more} "$@"\n`,
  );
  chmodSync(npx, 0o755);
  return execute('sh', ['-ec', lines], { cwd, env: { PATH: `${dirname(npx)}:${process.env.PATH}` } });
}

export const INSTALL_MS = 900_000;

/** Takes away what `npm test` has put in the environment about this project. */
export const OUTSIDE_NPM = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^(npm_(package|lifecycle|config_local_prefix)|VITEST|INIT_CWD)/.test(name))
    .map((name) => [name, undefined]),
);

/** A git repository of the working tree, so that what is tested is what would be committed. */
export function repository({ withDependencies = false } = {}) {
  const folder = scratch();
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' });
  for (const file of git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0'))
    if (file && file !== 'node_modules' && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  git(folder, 'init', '-q');
  git(folder, 'add', '.');
  const identity = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  git(folder, ...identity.flatMap((setting) => ['-c', setting]), 'commit', '-qm', 'Test');
  if (withDependencies) symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  return folder;
}
