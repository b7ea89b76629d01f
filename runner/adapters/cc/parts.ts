import { stripVTControlCharacters } from 'node:util';

/** What a compiler or linker said of a part. */
export interface Complaint {
  readonly reason: string;
  /** It names something of the library's that this part uses and that is missing. Otherwise it is only a hint. */
  readonly certain: boolean;
}

const MISSING_NAME =
  /implicit declaration of function|undeclared|unknown type name|was not declared|does not name a type|not been declared/;
const MISSING_SYMBOL = /undefined (?:reference to|symbol:?|hidden symbol:?) [`'"]?(\w+)/;

/** The driver's optional parts, read from its own `#ifndef NO_name` lines. */
export class Parts {
  readonly names: readonly string[];
  readonly #byLine: string[][] = [];
  /** The parts that some line of each function belongs to. */
  readonly #byFunction = new Map<string, Set<string>>();

  constructor(source: string) {
    const open: (string | undefined)[] = [];
    let inFunction: Set<string> | undefined;
    for (const line of source.split('\n')) {
      if (/^#(else|elif|endif)/.test(line)) open.pop();
      if (/^#(if|else|elif)/.test(line)) open.push(/(?:#ifndef |!defined\()NO_(\w+)/.exec(line)?.[1]);
      const parts = open.filter((name) => name !== undefined);
      this.#byLine.push(parts);
      const defined = /^static [^=(]*\b(cc_\w+)\(/.exec(line)?.[1];
      if (defined) {
        inFunction = this.#byFunction.get(defined) ?? new Set();
        this.#byFunction.set(defined, inFunction);
      }
      for (const part of parts) inFunction?.add(part);
      if (line === '}' || (defined && line.endsWith('}'))) inFunction = undefined;
    }
    this.names = [...new Set(this.#byLine.flat())];
  }

  /** The parts that the errors point to, by line, by function or by symbol. */
  complaints(output: string, path: string): Map<string, Complaint> {
    const found = new Map<string, Complaint>();
    const blame = (parts: Iterable<string> = [], reason: string, missing: boolean): void => {
      const all = [...parts];
      const certain = missing && all.length === 1 && !/\bcc_/i.test(reason);
      for (const part of all) if (!found.get(part)?.certain) found.set(part, { reason, certain });
    };
    let [error, caller]: (string | undefined)[] = [];
    for (const line of stripVTControlCharacters(output).split('\n')) {
      const symbol = MISSING_SYMBOL.exec(line)?.[1];
      const named = /(?<![a-z])cc_\w+/.exec(line)?.[0];
      if (symbol) {
        error = reasonIn(line);
        blame(this.#byFunction.get(caller ?? ''), error, line.includes('undefined reference'));
        blame(
          this.names.filter((name) => name === symbol || name === `function_${symbol}`),
          error,
          false,
        );
      } else if (/in function [`']/.test(line)) caller = named;
      else if (/: (fatal )?error\b/.test(line)) error = reasonIn(line);
      else if (/: (warning|In function)/.test(line)) error = undefined;
      else if (named && /^(>>>|\s+_cc_)/.test(line)) blame(this.#byFunction.get(named), error ?? line, false);
      // An error inside a macro is at a line of the header, and a note gives the line that used the macro.
      const at = line.startsWith(`${path}:`) && /: error|in expansion of/.test(line);
      if (error && at && !symbol)
        blame(this.#byLine[Number.parseInt(line.slice(path.length + 1), 10) - 1], error, MISSING_NAME.test(error));
    }
    return found;
  }
}

/** The first error of a failed build, without the place. */
export function reasonIn(output: string): string {
  const lines = stripVTControlCharacters(output).trim().split('\n');
  const line = lines.find((one) => /\berror\b|undefined/i.test(one)) ?? lines[0] ?? '';
  return line
    .replace(/^.*?(?:\berror: |(?=undefined ))/, '')
    .replace(/(; did you mean .*| \(first use in this function\).*| \[-W.*)$/, '')
    .slice(0, 200);
}
