import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { split } from 'shlex';
import { causeOf, Refusal } from '../../../cases/loader/refusal.js';
import type { Workspace } from '../workspace.js';

export interface Compiled {
  readonly ok: boolean;
  readonly output: string;
}

const MOST_OUTPUT = 4 * 2 ** 20;

/** Splits as a shell would, and expands nothing. */
export function splitWords(text: string, what: string): string[] {
  try {
    return split(text);
  } catch (error) {
    throw new Refusal(`${what} cannot be split into words: ${causeOf(error)}. Check its quotes.`);
  }
}

/** The user's C compiler, with their words and header. No shell is involved. */
export class Compiler {
  readonly words: readonly string[];
  readonly header: string;
  readonly workspace: Workspace;
  readonly #command: readonly string[];
  readonly #signal: AbortSignal | undefined;

  constructor(flags: string, header: string, workspace: Workspace, signal?: AbortSignal) {
    if (/[<>"\p{Cc}]/u.test(header) || !header)
      throw new Refusal('--header takes a plain name or path, such as ncursesw/curses.h.');
    this.words = splitWords(flags, '--cc');
    // A plain name is looked for as the compiler would, and last in the working folder.
    this.header = /^\.\.?\//.test(header) ? resolve(header) : header;
    this.workspace = workspace;
    this.#command = splitWords(process.env.CC?.trim() || 'cc', 'CC');
    this.#signal = signal;
  }

  /** `ours` come before the user's words, so that their libraries resolve our source's symbols. */
  run(ours: readonly string[], theirs: readonly string[] = this.words): Promise<Compiled> {
    if (this.#signal?.aborted) return Promise.reject(new Refusal('It was interrupted.'));
    const [program = 'cc', ...leading] = this.#command;
    const fixed = ['-fdiagnostics-color=never', `-DCURSES_HEADER="${this.header}"`, '-idirafter', '.'];
    const env = { ...this.workspace.environment(), TMPDIR: this.workspace.folder, LC_ALL: 'C' };
    const child = spawn(program, [...leading, ...fixed, ...ours, ...theirs], {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const stop = (): void => this.workspace.endGroup(child.pid);
    this.workspace.adopt(child.pid);
    this.#signal?.addEventListener('abort', stop);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (chunk: string) => {
        if (output.length < MOST_OUTPUT) output += chunk;
      });
    }
    return new Promise((done, reject) => {
      child.on('error', (error) =>
        reject(
          new Refusal(
            `The C compiler ${program} cannot be run: ${causeOf(error)}. Install one (Debian: apt-get install gcc), or set CC.`,
          ),
        ),
      );
      child.on('close', (status) => {
        this.#signal?.removeEventListener('abort', stop);
        stop();
        if (this.#signal?.aborted) reject(new Refusal('It was interrupted.'));
        else done({ ok: status === 0, output });
      });
    });
  }
}
