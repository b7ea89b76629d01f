/** A wait that times out after a stretch with no progress. */
export class Watchdog {
  #timer: NodeJS.Timeout | undefined;
  #resolve: (() => void) | undefined;
  #progress = 0;

  get waiting(): boolean {
    return this.#resolve !== undefined;
  }

  /** Resolves on `release`, which `timedOut` must call too. */
  wait(ms: number, timedOut: () => void): Promise<void> {
    this.#timer = setTimeout(() => {
      // The runner may have been busy itself, so anything that has arrived meanwhile is read first.
      const progress = this.#progress;
      setImmediate(() => this.waiting && progress === this.#progress && timedOut());
    }, ms);
    return new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }

  progress(): void {
    this.#progress++;
    this.#timer?.refresh();
  }

  release(): void {
    clearTimeout(this.#timer);
    this.#resolve?.();
    this.#resolve = this.#timer = undefined;
  }
}
