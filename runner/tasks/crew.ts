import { availableParallelism } from 'node:os';
import type { Prepared } from '../adapters/prepare.js';
import { historyOf } from '../adapters/session.js';
import type { AdapterOptions } from '../adapters/with-pool.js';
import type { Workspace } from '../adapters/workspace.js';
import type { Detours } from '../diagnosis/detours.js';
import type { FailureLog } from '../diagnosis/failure-log.js';
import type { Recall } from '../diagnosis/inquiry.js';
import type { Learnt } from '../judging/learn-port.js';
import type { Doer } from './in-order.js';
import { inOrder } from './in-order.js';
import type { Done, FoundBy, News, Task } from './task.js';
import { briefingOf, doTask } from './task.js';
import type { Watch, Watcher } from './watch.js';
import { Worker } from './worker.js';

/** Each job takes some 150 MiB, which a container on a large machine may not have many times. */
export const MOST_DEFAULT_JOBS = 8;

export interface CrewOptions extends AdapterOptions {
  /** How many processes share the sweep or the fuzzing. The default is one for each core, up to 8. Results are the same. */
  readonly jobs?: number | undefined;
  /** Hears how the run is getting on. */
  readonly watcher?: Watcher | undefined;
}

export interface Assignment<Kind extends Task> {
  readonly learnt: Learnt;
  readonly detours: Detours;
  readonly prepared: Prepared;
  readonly log: FailureLog;
  readonly watch: Watch;
  /** Until it resolves, this process has other work, whose results come first. */
  readonly after?: Promise<unknown>;
  /** Whether any outcome will do for a task that was begun before `taskAt` changed its mind. */
  readonly loose?: boolean;
  taskAt(index: number): Kind | undefined;
  take(found: FoundBy<Kind>, task: Kind): void;
}

/** This process and its workers. A run gives it one assignment. */
export class Crew {
  readonly #options: CrewOptions;
  readonly #workers: Worker[] = [];
  readonly #stop = new AbortController();
  readonly #here = new Set<Promise<unknown>>();

  constructor(options: CrewOptions) {
    this.#options = options;
  }

  /** Starts as many workers as this number of tasks can keep busy. A trace is of one process, to be readable. */
  hire(tasks: number, workspace: Workspace): void {
    const { jobs = Math.min(availableParallelism(), MOST_DEFAULT_JOBS), trace } = this.#options;
    while (!trace && this.#workers.length + 1 < Math.min(jobs, tasks)) this.#workers.push(new Worker(workspace));
  }

  /** Their failures go into the log, and their hazards to `detours`, in the order of the tasks. */
  async do<Kind extends Task>(assignment: Assignment<Kind>): Promise<void> {
    const {
      learnt: { judge, suite },
      detours,
      prepared,
      log,
      watch,
      after = Promise.resolve(),
      loose = false,
    } = assignment;
    const { pool } = judge;
    const { adapter, signal } = this.#options;
    const { term, timeoutMs } = pool.options;
    const briefing = briefingOf(judge, suite);
    const setting = {
      adapter,
      driver: prepared.built?.driver,
      folder: prepared.workspace.folder,
      term,
      timeoutMs,
      briefing,
    };
    const tell = (index: number) => (news: News) => watch.hear(news, index);
    const here = (task: Kind, index: number): Promise<Done> => {
      const done = doTask(
        task,
        briefing,
        prepared.launcher,
        { ...pool.options, remembers: false, signal: this.#stop.signal },
        tell(index),
      );
      const over: Promise<unknown> = done.catch(() => undefined).then(() => this.#here.delete(over));
      this.#here.add(over);
      return done;
    };
    const others = this.#workers.map(
      async (worker): Promise<Doer<Kind, Done> | undefined> =>
        (await worker.ready) ? (task, index) => worker.do(task, setting, tell(index)) : undefined,
    );
    const take = ({ found, failures, hazards, ended }: Done, task: Kind): boolean => {
      // What was begun before Ctrl-C is kept. After the adapter has been given up, one job would not have begun it.
      if (pool.ended && !signal?.aborted) return false;
      // Keeping all that a process runs is too dear, so a task is done again for a failure that needs that.
      let again: Promise<Done> | undefined;
      for (const [kind, logged] of failures) {
        const recall: Recall = async () => {
          again ??= doTask(task, briefing, prepared.launcher, pool.options, () => undefined);
          const outcome = (await again).failures.get(kind)?.failure.outcome;
          return outcome && historyOf(outcome);
        };
        log.keep(kind, { ...logged, recall });
      }
      detours.adopt(hazards);
      assignment.take(found as FoundBy<Kind>, task);
      if (ended) pool.end(ended);
      return !pool.ended || signal?.aborted === true;
    };
    signal?.addEventListener('abort', this.#interrupt);
    try {
      await inOrder(
        {
          taskAt(index) {
            const task = pool.ended ? undefined : assignment.taskAt(index);
            return task && { ...task, hazards: detours.hazards };
          },
          take,
          isExact: () => !loose && !pool.ended,
        },
        here,
        others,
        after,
      );
    } finally {
      signal?.removeEventListener('abort', this.#interrupt);
      this.#interrupt();
      for (const worker of this.#workers) void worker.close();
    }
  }

  async close(): Promise<void> {
    this.#interrupt();
    await Promise.all([...this.#here, ...this.#workers.map((worker) => worker.close())]);
  }

  readonly #interrupt = (): void => {
    this.#stop.abort();
    for (const worker of this.#workers) worker.interrupt();
  };
}
