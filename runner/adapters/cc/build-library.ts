import { accessSync, constants, copyFileSync, existsSync, rmSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { type Compiler, doesNotBuild } from './compiler.js';
import { inParallel } from './in-parallel.js';
import type { Word } from './words.js';

export const COVERAGE = /^(--?coverage|-ftest-coverage|-fprofile-(arcs|instr-generate|generate).*)$/;

/**
 * Compiles the sources among the user's words, once and with their own warning flags. Returns the words that link the
 * driver with the library.
 */
export async function buildLibrary(compiler: Compiler): Promise<string[]> {
  // After -x the compiler would take an object for a source, so the sources stay in the driver's command.
  const sources = compiler.given(/^-x/) ? [] : compiler.classified.filter(({ kind }) => kind === 'source');
  const objects = new Map(sources.map((source): [Word, string] => [source, compiler.workspace.newPath('.o')]));
  await inParallel([...objects], async ([{ words }, object]) => {
    const [source] = words;
    const output = compiler.given(COVERAGE) ? besideSource(source) : object;
    try {
      const compiled = await compiler.compileTheirs(source, output);
      if (!compiled.ok) throw doesNotBuild(source, compiled.output, 'Check that file, and the words of --cc.');
      if (output !== object) copyFileSync(output, object);
    } finally {
      if (output !== object) rmSync(output, { force: true });
    }
  });
  return compiler.classified
    .filter(({ kind }) => kind !== 'warning')
    .flatMap((word) => objects.get(word) ?? word.words);
}

/** Coverage data is named after the object, less its extension, and `gcov FILE` looks for it beside the file. */
function besideSource(source: string): string {
  const stem = join(canWrite(dirname(source)) ? dirname(source) : '.', parse(source).name);
  if (existsSync(source)) rmSync(`${stem}.gcda`, { force: true });
  return `${stem}.object-${process.pid}`;
}

function canWrite(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
