import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, execute, MAIN, ROOT } from './command.js';
import { scratch } from './scratch.js';

/** A folder in which the package is installed, as far as npx and tsc can tell. */
function project() {
  const cwd = scratch();
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{}');
  symlinkSync(ROOT, join(cwd, 'node_modules/curses-conformance'));
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${MAIN}" "$@"\n`;
  writeFileSync(join(cwd, 'node_modules/.bin/curses-conformance'), launcher, { mode: 0o755 });
  return cwd;
}

/** Runs init. `runIt` gives the commands that it printed to a shell, with npx kept off the network. */
export async function init(args, cwd = project()) {
  const ran = await cli(['init', ...args], { cwd });
  const commands = ran.stdout.split('\n').filter((line) => line.startsWith('  '));
  const runIt = (edit = (script) => script) =>
    execute('sh', ['-ec', edit(commands.join('\n'))], { cwd, env: { npm_config_offline: 'true' } });
  return { ...ran, cwd, commands: commands.map((line) => line.trim()), runIt };
}
