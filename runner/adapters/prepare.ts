import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { nearest, quoted } from '../../cases/loader/nearest.js';
import { Refusal } from '../../cases/loader/refusal.js';
import type { AdapterChoice } from './adapter-choice.js';
import { BUNDLED } from './bundled.js';
import { buildDriver, type Driver } from './cc/build-driver.js';
import { Compiler } from './cc/compiler.js';
import { buildStarter, driverLauncher } from './cc/launch-driver.js';
import { splitWords } from './cc/words.js';
import { unreadReports } from './checker-report.js';
import { moduleLauncher } from './transports/module.js';
import { ptyLauncher } from './transports/pty.js';
import { withSharingCompleted } from './transports/ssh.js';
import { stdioLauncher } from './transports/stdio.js';
import type { Launcher } from './transports/transport.js';
import type { Workspace } from './workspace.js';

export interface Prepared {
  readonly launcher: Launcher;
  readonly workspace: Workspace;
  /** Why the verdict may not be the one that was wanted. */
  readonly doubts: readonly string[];
  /** Present for the C driver. */
  readonly built?: { readonly compiler: Compiler; readonly driver: Driver };
}

/** The command-line words that select this adapter. */
export function wordsOf(adapter: AdapterChoice): string[] {
  if ('cc' in adapter) {
    const { cc, header, exec } = adapter;
    return ['--cc', cc, ...(header ? ['--header', header] : []), ...(exec ? ['--exec', exec] : [])];
  }
  if ('module' in adapter) return ['--adapter', adapter.module];
  return [...(adapter.pty ? ['--pty'] : []), '--', ...adapter.command];
}

/** Whether the suite compiles it, and so has a header to check. */
export function isCompiled(adapter: AdapterChoice): boolean {
  return 'cc' in ('module' in adapter ? (BUNDLED.get(adapter.module.split('?')[0] ?? '')?.adapter ?? {}) : adapter);
}

/** Builds what needs building, unless the C driver is at `compiled` already. Throws a Refusal if the adapter cannot be had. */
export async function prepare(
  adapter: AdapterChoice,
  workspace: Workspace,
  signal?: AbortSignal,
  compiled?: Pick<Driver, 'path' | 'starter'>,
): Promise<Prepared> {
  if ('cc' in adapter) {
    const compiler = new Compiler(adapter.cc, adapter.header ?? 'curses.h', workspace, signal);
    const exec = splitWords(adapter.exec ?? '', '--exec');
    if (adapter.exec !== undefined && !exec[0])
      throw new Refusal('--exec is empty. Give the words that start the driver, such as "valgrind -q" or wine.');
    const driver: Driver = compiled
      ? { ...compiled, without: new Map() }
      : await Promise.all([buildDriver(compiler), buildStarter(compiler, exec)]).then(([built, starter]) => ({
          ...built,
          starter,
        }));
    return {
      launcher: await driverLauncher(compiler, driver, exec),
      workspace,
      doubts: [driver.header?.doubt ?? [], unreadReports(exec, false)].flat(),
      built: { compiler, driver },
    };
  }
  if ('command' in adapter) {
    const [program, ...args] = adapter.command;
    if (!program) throw new Refusal('The command after -- is empty. Name the program that speaks the protocol.');
    return {
      launcher: adapter.pty
        ? await ptyLauncher(program, args, workspace)
        : stdioLauncher(program, withSharingCompleted(program, args, workspace), workspace),
      workspace,
      doubts: unreadReports(adapter.command, adapter.pty === true),
    };
  }

  const [, name = '', query = ''] = existsSync(adapter.module)
    ? ['', adapter.module]
    : (/^(.*?)(?:\?([^?]*))?$/s.exec(adapter.module) ?? []);
  const bundled = BUNDLED.get(name)?.adapter;
  if (bundled && !('module' in bundled)) {
    if (query) throw new Refusal(`The adapter ${name} takes no options. Leave out ?${query}.`);
    return prepare(bundled, workspace, signal, compiled);
  }
  const path = resolve(bundled?.module ?? name);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    const names = [...BUNDLED.keys()];
    throw new Refusal(
      `--adapter ${quoted(name)} is neither a file nor a bundled adapter (${names.join(', ')}).${/[./]/.test(name) ? '' : nearest(name, names)}`,
    );
  }
  return {
    launcher: moduleLauncher(path, Object.fromEntries(new URLSearchParams(query)), workspace),
    workspace,
    doubts: [],
  };
}
