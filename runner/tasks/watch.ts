import type { Prepared } from '../adapters/prepare.js';
import type { Failure } from '../judging/failure.js';
import type { Learnt } from '../judging/learn-port.js';
import { snapshotOfBaseline } from '../results/baseline/apply.js';
import type { Baseline } from '../results/baseline/file.js';
import { FirstProblem } from './first-problem.js';
import type { News } from './task.js';

/** How far a run has come. */
export interface Progress {
  readonly stage: 'starting' | 'learning' | 'cases' | 'sweep' | 'fuzzing' | 'diagnosing';
  /** The scenarios that the sweep or the fuzzer has compared. */
  readonly compared: number;
  /** The sweep's families that are still to be finished. */
  readonly familiesLeft: number;
}

/** Hears of a run while it goes on. It has no bearing on the results. */
export interface Watcher {
  /** How long a run must have lasted for its first problem to be worth looking into ahead of the others. */
  readonly afterMs: number;
  progress(progress: Progress): void;
  /** The first problem that the baseline lacks. More evidence may yet widen it. */
  problem(title: string): void;
}

/** Gathers a run's news for its watcher. */
export class Watch {
  readonly #watcher: Watcher | undefined;
  readonly #started = performance.now();
  /** By task. */
  readonly #compared = new Map<number, number>();
  #progress: Progress = { stage: 'starting', compared: 0, familiesLeft: 0 };
  #first: FirstProblem | undefined;

  constructor(watcher: Watcher | undefined) {
    this.#watcher = watcher;
  }

  update(change: Partial<Progress>): void {
    this.#progress = { ...this.#progress, ...change };
    this.#watcher?.progress(this.#progress);
  }

  /** With `whole`, the run will report all that has been learnt to be wrong. */
  lookForProblems(learnt: Learnt, { launcher }: Prepared, baseline: Baseline | undefined, whole: boolean): void {
    const watcher = this.#watcher;
    // A baseline of format 1 names no problems, so none can be told to be new.
    if (!watcher || (baseline && !baseline.offered) || learnt.judge.pool.options.trace) return;
    const waitMs = this.#started + watcher.afterMs - performance.now();
    this.#first = new FirstProblem(
      learnt,
      launcher,
      baseline ? snapshotOfBaseline(baseline).problems : [],
      waitMs,
      (title) => watcher.problem(title),
    );
    if (whole) this.#first.considerLearnt();
  }

  readonly failed = (failure: Failure): void => this.#first?.consider(failure);

  hear(news: News, task: number): void {
    if ('failure' in news) this.failed(news.failure);
    else {
      const more = news.compared - (this.#compared.get(task) ?? 0);
      // A task that is done again starts from nothing.
      if (more <= 0) return;
      this.#compared.set(task, news.compared);
      this.update({ compared: this.#progress.compared + more });
    }
  }

  async close(): Promise<void> {
    await this.#first?.close();
  }
}
