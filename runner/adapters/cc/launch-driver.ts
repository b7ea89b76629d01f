import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { packageFile } from '../../../cases/loader/package-file.js';
import { Refusal } from '../../../cases/loader/refusal.js';
import { withSharingCompleted } from '../transports/ssh.js';
import { starterLauncher } from '../transports/starter.js';
import { stdioLauncher } from '../transports/stdio.js';
import type { Launcher } from '../transports/transport.js';
import type { Driver } from './build-driver.js';
import { COVERAGE } from './build-library.js';
import type { Compiler } from './compiler.js';

const WRAPPED_START_MS = 20_000;
/** Wine takes this long to set itself up on a slow machine, the first time that it runs. */
const WINE_START_MS = 120_000;
/** Coverage data and a wrapper's own files are written as the process exits. */
const SLOW_EXIT_MS = 10_000;

/** Starts the compiled driver, after the words of `--exec` if there are any. */
export async function driverLauncher(
  compiler: Compiler,
  { path, starter }: Driver,
  exec: readonly string[],
): Promise<Launcher> {
  const { workspace } = compiler;
  const [program, ...args] = exec;
  const startMs = exec.some((word) => /wine\w*$/.test(word)) ? WINE_START_MS : WRAPPED_START_MS;
  if (program !== undefined)
    return stdioLauncher(program, withSharingCompleted(program, [...args, path], workspace), workspace, {
      startMs,
      exitMs: SLOW_EXIT_MS,
    });
  if (path.endsWith('.exe') && process.platform !== 'win32')
    throw new Refusal('The driver was built for Windows. Say how to start it here: --exec wine');
  try {
    accessSync(path, constants.X_OK);
  } catch {
    throw new Refusal(
      `The driver was built, but ${dirname(workspace.folder)} does not let programs run: it may be mounted noexec. Set TMPDIR to a folder that does.`,
    );
  }
  if (compiler.given(COVERAGE)) return stdioLauncher(path, [], workspace, { exitMs: SLOW_EXIT_MS });
  const stdio = stdioLauncher(path, [], workspace);
  return starter ? starterLauncher(starter, path, workspace, stdio) : stdio;
}

/** Undefined where the driver makes its own terminal. A sanitizer's reports must stay apart from the terminal. */
export async function buildStarter(compiler: Compiler, exec: readonly string[]): Promise<string | undefined> {
  if (process.platform !== 'linux' || exec.length > 0 || compiler.given(/^-fsanitize=/) || compiler.given(COVERAGE))
    return undefined;
  const path = compiler.workspace.newPath('-starter');
  const { ok } = await compiler.compileOurs(['-o', path, packageFile('adapters/c/starter.c')], []);
  return ok ? path : undefined;
}
