import { AdapterProcess } from './adapter-process.js';
import type { Group } from './groups.js';
import type { Fault } from './protocol/observation.js';
import type { Launcher } from './transports/transport.js';

export interface PoolOptions {
  readonly term: string;
  readonly timeoutMs: number;
  readonly trace?: ((line: string) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Whether to keep what each process has run, for `historyOf`. */
  readonly remembers?: boolean;
}

/** Starts an adapter's processes, ends them all, and ends the run when none will start. */
export class Supervisor {
  /** Why the run has ended early, once it has. */
  ended: string | undefined;
  /** The calls that have brought the adapter down while putting stdscr back between scenarios. */
  readonly unsafe = new Set<string>();
  readonly #launcher: Launcher;
  readonly #options: PoolOptions;

  readonly #live = new Set<AdapterProcess>();
  /** A group that has been restarted twice will be again, so its next process starts while the last is at work. */
  readonly #spares = new Map<Group, Promise<AdapterProcess> | undefined>();

  constructor(launcher: Launcher, options: PoolOptions) {
    this.#launcher = launcher;
    this.#options = options;

    options.signal?.addEventListener('abort', this.#interrupt);
    if (options.signal?.aborted) this.#interrupt();
  }

  /** A process of its own, which may have failed to start. `close` ends it. */
  async connect(group: Group): Promise<AdapterProcess> {
    const connection = new AdapterProcess(this.#launcher, {
      ...group,
      timeoutMs: this.#options.timeoutMs,
      trace: this.#options.trace,
      unsafe: this.unsafe,
    });
    this.#live.add(connection);
    if (this.ended) await connection.close();
    else await connection.open();
    if (!connection.capabilities) this.retire(connection);
    return connection;
  }

  async close(): Promise<void> {
    this.#options.signal?.removeEventListener('abort', this.#interrupt);
    this.ended ??= 'The run is over.';
    await Promise.all([...this.#live].map((connection) => connection.close()));
  }

  readonly #interrupt = (): void => this.end('It was interrupted.');

  end(why: string): void {
    this.ended ??= why;
    for (const connection of this.#live) this.retire(connection);
  }

  /** Ends the run if the adapter no longer starts. */
  async restart(group: Group): Promise<AdapterProcess | undefined> {
    const [spare, isAgain] = [this.#spares.get(group), this.#spares.has(group)];
    const own = spare ?? this.connect(group);
    this.#spares.set(group, isAgain && this.#launcher.startsQuickly ? this.connect(group) : undefined);
    const connection = await own;
    if (connection.capabilities) return connection;
    this.end(`The adapter no longer starts. ${withStderr(connection.fault as Fault)}`);
    return undefined;
  }

  retire(connection: AdapterProcess): void {
    void connection.close().then(() => this.#live.delete(connection));
  }
}

export function withStderr({ message, stderr }: Fault): string {
  return stderr ? `${message} It said:\n${stderr}` : message;
}
