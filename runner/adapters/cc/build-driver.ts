import { existsSync, writeFileSync } from 'node:fs';
import { buildLibrary } from './build-library.js';
import { type Compiled, type Compiler, doesNotBuild } from './compiler.js';
import { driverMacros, driverSource } from './driver-source.js';
import type { FoundHeader } from './find-header.js';
import { findHeader } from './find-header.js';
import { inParallel } from './in-parallel.js';
import { Parts, reasonIn } from './parts.js';

export interface Driver {
  readonly path: string;
  /** The optional parts that did not build against this library, each with the compiler's reason. */
  readonly without: ReadonlyMap<string, string>;
  readonly header?: FoundHeader;
  /** The program that starts copies of it, if there is one. */
  readonly starter?: string | undefined;
}

const REMEDY = [
  'Check the words of --cc (-I, -L, -l, sources) and --header. The least that the driver needs is initscr, endwin,',
  'stdscr, LINES, COLS, ERR, wmove, waddch, winch and getyx. On Debian, ncurses is in libncurses-dev.',
  'On macOS it is -lncurses, as there is no libncursesw. For a header in C++, set CC=c++.',
];

/** Builds the driver with as much as the library offers. A library that offers everything costs one compilation. */
export async function buildDriver(compiler: Compiler): Promise<Driver> {
  const header = await findHeader(compiler);
  const library = await buildLibrary(compiler);
  const [text, source] = [driverSource(), compiler.workspace.newPath('-driver.c')];
  writeFileSync(source, text);
  const build = async (leftOut: readonly string[]): Promise<Compiled & { path: string }> => {
    const path = compiler.workspace.newPath('-driver');
    const macros = driverMacros(compiler.header, leftOut).map(([name, value]) => `-D${name}=${value}`);
    const compiled = await compiler.compileOurs([...macros, '-o', path, source], library);
    return { ...compiled, path: existsSync(`${path}.exe`) ? `${path}.exe` : path };
  };
  const without = new Map<string, string>();
  let built = await build([]);
  if (built.ok) return { path: built.path, without, header };

  const parts = new Parts(text);
  const buildOnly = (kept: readonly string[]) => build(parts.names.filter((name) => !kept.includes(name)));
  const refusal = ({ output }: Compiled) =>
    doesNotBuild(
      'The C driver',
      output.replaceAll(source, 'driver.c'),
      ...(header.doubt ? [header.doubt] : []),
      ...REMEDY,
    );
  const core = await buildOnly([]);
  if (!core.ok) throw refusal(core);

  const sound = new Set<string>();
  /** Leaves out those of these parts that do not build alone, halving the group until it finds them. */
  const sift = async (names: readonly string[]): Promise<void> => {
    const group = names.filter((name) => !sound.has(name) && !without.has(name));
    if (group.length === 0) return;
    const { ok, output } = await buildOnly(group);
    const half = group.length >> 1;
    if (ok) for (const name of group) sound.add(name);
    else if (half === 0) without.set(group[0] as string, reasonIn(output));
    else for (const some of [group.slice(0, half), group.slice(half)]) await sift(some);
  };
  while (!built.ok) {
    const before = without.size;
    const stuck = (): boolean => without.size === before;
    const complaints = parts.complaints(built.output, source);
    // The wide API goes first: leaving it out changes what the header declares, and what other parts call.
    if (complaints.has('wide')) await sift(['wide']);
    if (stuck())
      for (const [name, { reason, certain }] of complaints) if (certain && !sound.has(name)) without.set(name, reason);
    if (stuck()) await inParallel([...complaints.keys()], (name) => sift([name]));
    if (stuck()) await sift(parts.names.filter((name) => name !== 'wide'));
    // Each other part builds without it, so the library has only some of the wide API.
    if (stuck() && !without.has('wide')) without.set('wide', reasonIn(built.output));
    if (stuck()) throw refusal(built);
    built = await build([...without.keys()]);
  }
  return { path: built.path, without, header };
}
