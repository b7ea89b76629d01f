import { availableParallelism } from 'node:os';
import { Refusal } from '../../../cases/loader/refusal.js';
import type { Compiled, Compiler } from './compiler.js';
import { DRIVER, Features } from './features.js';

export interface Driver {
  readonly path: string;
  /** The optional parts that did not build against this library. */
  readonly without: readonly string[];
}

const MOST_LINES = 40;

/** Builds the driver with as much as the library offers. A library that offers everything costs one compilation. */
export async function buildDriver(compiler: Compiler): Promise<Driver> {
  const build = async (without: readonly string[]): Promise<Compiled & Driver> => {
    const path = compiler.workspace.newPath('-driver');
    return { path, without, ...(await compiler.run([...without.map((name) => `-DNO_${name}`), '-o', path, DRIVER])) };
  };
  let built = await build([]);
  if (built.ok) return built;

  const features = new Features();
  const buildOnly = (...kept: string[]): Promise<Compiled> =>
    build(features.names.filter((name) => !kept.includes(name)));
  const core = await buildOnly();
  if (!core.ok) throw refusal(core.output);

  const without: string[] = [];
  const tried = new Set<string>();
  // A part is left out only once it has failed to build alone: the complaints just say which to try first.
  const tryAlone = async (names: readonly string[]): Promise<void> => {
    const queue = names.filter((name) => !tried.has(name));
    const work = async (): Promise<void> => {
      for (let name = queue.shift(); name !== undefined; name = queue.shift()) {
        tried.add(name);
        if (!(await buildOnly(name)).ok) without.push(name);
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
  };
  while (!built.ok) {
    const before = without.length;
    const suspects = features.suspects(built.output);
    await tryAlone(suspects.filter((name) => name === 'wide'));
    if (without.length === before) await tryAlone(suspects);
    if (without.length === before) await tryAlone(features.names);
    // Each builds alone, so the library has only part of the wide API.
    if (without.length === before && !without.includes('wide')) without.push('wide');
    if (without.length === before) throw refusal(built.output);
    built = await build([...without].sort());
  }
  return built;
}

function refusal(output: string): Refusal {
  const lines = output.trimEnd().split('\n');
  const more = lines.length > MOST_LINES ? [`... and ${lines.length - MOST_LINES} more lines.`] : [];
  return new Refusal(
    [
      'The C driver does not build. The compiler said:',
      ...lines.slice(0, MOST_LINES),
      ...more,
      'Check the words of --cc (-I, -L, -l, sources) and --header. The least that the driver needs is initscr, endwin,',
      'stdscr, LINES, COLS, wmove, waddch, winch, getyx and getmaxyx. On Debian, ncurses is in libncurses-dev.',
    ].join('\n'),
  );
}
