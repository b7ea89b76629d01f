import { loadXterm } from '../terminal/xterm.js';
import type { AdapterChoice } from './adapter-choice.js';
import { AdapterPool } from './pool.js';
import { isCompiled, type Prepared, prepare } from './prepare.js';
import { Workspace } from './workspace.js';

export const DEFAULT_TERM = 'xterm-256color';
export const DEFAULT_TIMEOUT_SECONDS = 5;

/** Tests give their own, to build a driver once for many runs. */
export type Preparer = typeof prepare;

export interface AdapterOptions {
  readonly adapter: AdapterChoice;
  /** The `TERM` of scenarios that name none. The default is `xterm-256color`. */
  readonly term?: string | undefined;
  /** With false, windows alone are compared. The default is true. */
  readonly terminal?: boolean | undefined;
  /** How many seconds to wait for one reply. The default is 5. */
  readonly timeout?: number | undefined;
  /** Gets each message, after `> ` if it goes to the adapter and `< ` if it comes back. */
  readonly trace?: ((line: string) => void) | undefined;
  /** Hears, before anything is judged, why the verdict may not be the one that was wanted. */
  readonly warn?: ((doubt: string) => void) | undefined;
  /** Ends the run early, with the results so far. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Builds and starts an adapter, does some work with it, and leaves no process or file behind.
 * `meanwhile` runs while the compiler does; its mistakes are reported first. `others` are closed with the pool.
 */
export async function withPool<Loaded, Done>(
  options: AdapterOptions & { readonly others?: readonly { close(): Promise<void> }[]; readonly preparer?: Preparer },
  meanwhile: (workspace: Workspace) => Loaded | Promise<Loaded>,
  work: (pool: AdapterPool, prepared: Prepared, loaded: Loaded) => Promise<Done>,
): Promise<Done> {
  const { adapter, term = DEFAULT_TERM, timeout = DEFAULT_TIMEOUT_SECONDS, trace, signal, others = [] } = options;
  const workspace = new Workspace();
  let prepared: Prepared | undefined;
  let pool: AdapterPool | undefined;
  try {
    const preparing = (options.preparer ?? prepare)(adapter, workspace, signal);
    preparing.catch(() => undefined);
    const loaded = await meanwhile(workspace);
    if (isCompiled(adapter)) loadXterm();
    prepared = await preparing;
    for (const doubt of prepared.doubts) options.warn?.(doubt);
    pool = new AdapterPool(prepared.launcher, { term, timeoutMs: timeout * 1000, trace, signal, remembers: true });
    await pool.open();
    return await work(pool, prepared, loaded);
  } finally {
    await Promise.all([pool, ...others].map((one) => one?.close()));
    await prepared?.launcher.close?.();
    workspace.dispose();
  }
}
