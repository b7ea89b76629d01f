import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { packageFile } from '../../../cases/loader/package-file.js';

export const DRIVER = packageFile('adapters/c/driver.c');

/** The driver's optional parts, read from its own `#ifndef NO_name` lines. */
export class Features {
  readonly names: readonly string[];
  /** For each source file, the parts that each line belongs to. */
  readonly #byLine = new Map<string, string[][]>();

  constructor() {
    for (const file of readdirSync(packageFile('adapters/c'))) {
      const open: (string | undefined)[] = [];
      const lines = readFileSync(packageFile('adapters/c', file), 'utf8').split('\n');
      this.#byLine.set(
        file,
        lines.map((line) => {
          if (/^#(else|elif|endif)/.test(line)) open.pop();
          if (/^#(if|else|elif)/.test(line)) open.push(/(?:#ifndef |!defined\()NO_(\w+)/.exec(line)?.[1]);
          return open.filter((name) => name !== undefined);
        }),
      );
    }
    this.names = [...new Set([...this.#byLine.values()].flat(2))];
  }

  /** The parts that a compiler's or linker's complaints point to, by line or by function. Only a hint. */
  suspects(output: string): string[] {
    const byLine = [...output.matchAll(/^(\S[^:\n]*):(\d+):/gm)].flatMap(
      ([, path, line]) => this.#byLine.get(basename(path ?? ''))?.[Number(line) - 1] ?? [],
    );
    const byFunction = [...output.matchAll(/cc_do_(wide(?=_)|\w+)/g)].map(([, name]) => name);
    return this.names.filter((name) => byLine.includes(name) || byFunction.includes(name));
  }
}
