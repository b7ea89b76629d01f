import type { Fault } from './protocol/observation.js';

export const IN_A_ROW = 12;
const IN_ALL = 300;
/** A time-out counts as this many faults in a row: each costs two whole waits. */
const TIMEOUT_WEIGHT = 4;
const LEAST_TIMEOUTS = 4;
const WAITING_MS = 30_000;

/** Decides when an adapter that keeps dying is not worth restarting. */
export class RestartLimit {
  readonly #mostTimeouts: number;
  #inARow = 0;
  #inAll = 0;
  #timeouts = 0;

  constructor(timeoutMs: number) {
    this.#mostTimeouts = Math.max(LEAST_TIMEOUTS, Math.floor(WAITING_MS / timeoutMs));
  }

  /** Returns why the run should end, if it should. */
  hear(fault: Fault | undefined): string | undefined {
    if (!fault) {
      this.#inARow = 0;
      return undefined;
    }
    const timedOut = fault.kind === 'timeout';
    this.#inARow += timedOut ? TIMEOUT_WEIGHT : 1;
    this.#inAll++;
    if (timedOut) this.#timeouts++;
    if (this.#inARow < IN_A_ROW && this.#inAll < IN_ALL && this.#timeouts < this.#mostTimeouts) return undefined;
    return `The adapter keeps failing: ${this.#inAll} scenarios have brought it down. The last time: ${fault.message}`;
  }
}
