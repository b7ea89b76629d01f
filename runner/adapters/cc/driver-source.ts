import { readFileSync } from 'node:fs';
import { packageFile } from '../../../cases/loader/package-file.js';

/** The C driver as one file, with its own headers written into it. */
export function driverSource(): string {
  const read = (file: string): string => readFileSync(packageFile('adapters/c', file), 'utf8').replaceAll('\r', '');
  return read('driver.c').replace(/^#include "(.+)"$/gm, (_, file: string) => `\n${read(file)}`);
}

/** The macros that build it for one library. */
export function driverMacros(header: string | undefined, without: readonly string[]): [name: string, value: string][] {
  const macros = without.map((part): [string, string] => [`NO_${part}`, '1']);
  return header === undefined ? macros : [['CURSES_HEADER', `"${header}"`], ...macros];
}
