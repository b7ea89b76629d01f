import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, ROOT } from '../../support/command.js';
import { scratch } from '../../support/scratch.js';

const FOLDER = join(ROOT, 'test/faults/edits');
const SOURCES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.c'))
  .map((name) => join(FOLDER, name));

/** Every fault of the suite `blanks`. `part` is the least of the suite that shows it. */
export const EDIT_FAULTS = SOURCES.flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/^FAULT\((\w+), (\w+), "([\w-]+)", "([\w/]+)"/gm)].map(
    ([, name, routine, clause, part]) => ({ name, routine, clause, part }),
  ),
);

/** The bundled driver over ncursesw under every fault. Without the header's macros, each form is a function to spoil. */
export async function buildFaultyDriver() {
  const driver = join(scratch(), 'driver');
  const wrapped = [...readFileSync(join(FOLDER, 'wrap.c'), 'utf8').matchAll(/__wrap_(\w+)/g)];
  const { status, stderr } = await execute(process.env.CC ?? 'cc', [
    ...['-DNCURSES_NOMACROS', join(ROOT, 'adapters/c/driver.c'), ...SOURCES],
    ...[...wrapped.map(([, name]) => `-Wl,--wrap=${name}`), '-lncursesw', '-o', driver],
  ]);
  if (status !== 0) throw new Error(stderr);
  return driver;
}
