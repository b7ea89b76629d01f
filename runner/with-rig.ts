import { type AdapterChoice, type Prepared, prepare } from './adapter.js';
import { Workspace } from './link/workspace.js';
import { Rig } from './rig.js';

export const DEFAULT_TERM = 'xterm-256color';
export const DEFAULT_TIMEOUT_SECONDS = 5;

export interface AdapterOptions {
  readonly adapter: AdapterChoice;
  /** The `TERM` of scenarios that name none. The default is `xterm-256color`. */
  readonly term?: string | undefined;
  /** How many seconds to wait for one reply. The default is 5. */
  readonly timeout?: number | undefined;
  /** Gets each message, after `> ` if it goes to the adapter and `< ` if it comes back. */
  readonly trace?: ((line: string) => void) | undefined;
  /** Ends the run early, with the results so far. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Builds and starts an adapter, does some work with it, and leaves no process or file behind.
 * `meanwhile` runs while the compiler does; its mistakes are reported first.
 */
export async function withRig<Loaded, Done>(
  options: AdapterOptions,
  meanwhile: () => Loaded | Promise<Loaded>,
  work: (rig: Rig, prepared: Prepared, loaded: Loaded) => Promise<Done>,
): Promise<Done> {
  const { adapter, term = DEFAULT_TERM, timeout = DEFAULT_TIMEOUT_SECONDS, trace, signal } = options;
  const workspace = new Workspace();
  let rig: Rig | undefined;
  try {
    const preparing = prepare(adapter, workspace, signal);
    preparing.catch(() => undefined);
    const loaded = await meanwhile();
    const prepared = await preparing;
    rig = new Rig(prepared.launcher, { term, timeoutMs: timeout * 1000, trace, signal });
    await rig.open();
    return await work(rig, prepared, loaded);
  } finally {
    await rig?.close();
    workspace.dispose();
  }
}
