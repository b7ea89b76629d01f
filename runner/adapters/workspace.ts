import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causeOf, Refusal } from '../../cases/loader/refusal.js';
import { adapterEnvironment } from './environment.js';
import type { Setting } from './transports/transport.js';

const RUN_VARIABLE = 'CURSES_CONFORMANCE_RUN';
/** A socket's path must fit in 104 bytes, with the folder's own name and the socket's. */
const LONGEST_TMPDIR = 56;

/** A run's private temporary folder and the processes that it starts. `dispose` leaves none of them behind. */
export class Workspace {
  /** Only the user may enter it. */
  readonly folder: string;
  readonly #groups = new Set<number>();
  readonly #environment: Readonly<Record<string, string>>;
  readonly #isShared: boolean;
  #names = 0;

  /** A worker gives the folder of its run. It then ends only its own processes, and leaves the rest to the run. */
  constructor(shared?: string) {
    this.folder = shared ?? newFolder();
    this.#isShared = shared !== undefined;
    this.#environment = { ...(process.env as Record<string, string>), [RUN_VARIABLE]: this.folder };
    process.on('exit', this.dispose);
  }

  newPath(suffix: string): string {
    return join(this.folder, `${this.#isShared ? `${process.pid}-` : ''}${++this.#names}${suffix}`);
  }

  environment(setting?: Setting): Record<string, string> {
    return setting ? adapterEnvironment(this.#environment, setting) : { ...this.#environment };
  }

  /** Takes charge of a process that leads its own process group. */
  adopt(pid: number | undefined): void {
    if (pid !== undefined) this.#groups.add(pid);
  }

  endGroup(pid: number | undefined): void {
    if (pid === undefined || !this.#groups.delete(pid)) return;
    // A child that has only just been forked does not lead its group yet.
    if (!kill(-pid) && this.#isOurs(String(pid), true)) kill(pid);
  }

  readonly dispose = (): void => {
    process.off('exit', this.dispose);
    for (const pid of this.#groups) this.endGroup(pid);
    if (this.#isShared) return;
    // A descendant that left its process group still carries this run's variable.
    if (process.platform === 'linux') {
      for (const entry of readdirSync('/proc'))
        if (/^\d+$/.test(entry) && this.#isOurs(entry, false) && !servesWine(entry)) kill(Number(entry));
    }
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  };

  #isOurs(pid: string, orChild: boolean): boolean {
    try {
      if (readFileSync(`/proc/${pid}/environ`, 'utf8').includes(`${RUN_VARIABLE}=${this.folder}\0`)) return true;
      return orChild && readFileSync(`/proc/${pid}/status`, 'utf8').includes(`\nPPid:\t${process.pid}\n`);
    } catch {
      return false;
    }
  }
}

function newFolder(): string {
  const parent = Buffer.byteLength(tmpdir()) > LONGEST_TMPDIR ? '/tmp' : tmpdir();
  try {
    return mkdtempSync(join(parent, 'curses-conformance-'));
  } catch (error) {
    throw new Refusal(
      `Cannot make a temporary folder in ${parent}: ${causeOf(error)}. Set TMPDIR to one that you can write.`,
    );
  }
}

/** Wine's server and services may have other clients, and end by themselves once they have saved the registry. */
function servesWine(pid: string): boolean {
  try {
    return /^([^\0]*\/wineserver\w*\0|C:\\windows\\)/i.test(readFileSync(`/proc/${pid}/cmdline`, 'utf8'));
  } catch {
    return false;
  }
}

function kill(pid: number): boolean {
  try {
    return process.kill(pid, 'SIGKILL');
  } catch {
    return false;
  }
}
