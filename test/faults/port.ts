import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execute, judged, ROOT } from '../support/command.js';
import { judgeBuilt } from '../support/prebuilt.js';
import { HALF_BUGS } from '../support/samples.js';
import { scratch, scratchFile } from '../support/scratch.js';
import { SOURCES } from './catalogue.js';

const OF_NCURSES = JSON.parse(readFileSync(join(ROOT, 'adapters/baselines/ncursesw.json'), 'utf8'));
const UNMENDED = OF_NCURSES.problems.filter(({ id }) => HALF_BUGS.every((bug) => bug.id !== id));

/** That of real ncursesw, without the bugs that wrap.c mends. */
export const BASELINE = ['--baseline', scratchFile('known.json', { ...OF_NCURSES, problems: UNMENDED })];

const WRAPPED = SOURCES.map((path) => readFileSync(path, 'utf8'))
  .join('')
  .matchAll(/__wrap_(\w+)/g);
export const LINKER_WORDS = [...[...WRAPPED].map(([, name]) => `-Wl,--wrap=${name}`), '-lncursesw'];

async function compile(args, cwd) {
  const { status, stderr } = await execute(process.env.CC ?? 'cc', args, { cwd });
  if (status !== 0) throw new Error(`cc ${args.join(' ')}\n${stderr}`);
}

/** The environment that turns a fault on; with no name, the sound port's. */
export function withFault(name = '') {
  return { env: { CURSES_FAULT: name } };
}

async function build() {
  const folder = scratch();
  await compile(['-Wall', '-c', ...SOURCES], folder);
  const objects = SOURCES.map((path) => join(folder, basename(path).replace(/c$/, 'o')));
  const link = (words, output) => compile([...words, ...objects, ...LINKER_WORDS, '-o', output], folder);
  const driver = join(folder, 'driver');
  await link(['-DCURSES_HEADER="curses.h"', join(ROOT, 'adapters/c/driver.c')], driver);
  return { link, driver };
}

let built: ReturnType<typeof build> | undefined;

/** ncursesw under every fault, built once. `link` makes a program of it; `driver` is the bundled one. */
export function faultyPort() {
  built ??= build();
  return built;
}

/** Runs `run` or `fuzz` on the port with this fault, against that baseline. */
export async function judgeFault(name, args) {
  const { driver } = await faultyPort();
  return judged([...args, ...BASELINE, '--pty', '--', driver], withFault(name));
}

/** The same in this process, which is several times as quick. `options` are those of `judgeBuilt`. */
export async function judgeFaultHere(name, options = {}, env = {}) {
  const { driver } = await faultyPort();
  return judgeBuilt(driver, { ...withFault(name).env, ...env }, { baseline: BASELINE[1], ...options });
}

/** What the fuzzer itself found, without the findings of the dialect's probes. */
export function fuzzed({ file }) {
  return file.results.filter(({ id }) => id.startsWith('fuzz/')).flatMap(({ findings }) => findings);
}
