import { createHash } from 'node:crypto';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';

/** Sums up the way in which failures fail. */
export class Fingerprint {
  readonly #hash = createHash('sha256');

  add({ scenario, outcome, differences }: Failure): this {
    const how = isFault(outcome) ? [outcome.kind, /SIG[A-Z]+|status \d+/.exec(outcome.message)?.[0]] : differences;
    return this.addText(JSON.stringify([scenario.calls, how]));
  }

  addText(text: string): this {
    this.#hash.update(text);
    return this;
  }

  toString(): string {
    return this.#hash.copy().digest('hex').slice(0, 12);
  }
}
