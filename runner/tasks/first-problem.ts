import { AdapterPool } from '../adapters/pool.js';
import type { Launcher } from '../adapters/transports/transport.js';
import { descriptionOf } from '../diagnosis/description.js';
import { failuresLearnt } from '../diagnosis/diagnose.js';
import { Inquiry } from '../diagnosis/inquiry.js';
import type { Problem } from '../diagnosis/problem.js';
import type { Failure } from '../judging/failure.js';
import { Judge } from '../judging/judge.js';
import type { Learnt } from '../judging/learn-port.js';

/** A port whose problems are all known must not be diagnosed twice over. */
const MOST_CONSIDERED = 30;

/** Looks into a long run's failures as they come, until one is a new problem. Its processes are apart from the run's. */
export class FirstProblem {
  readonly #learnt: Learnt;
  readonly #known: ReadonlySet<string>;
  readonly #show: (title: string) => void;
  readonly #inquiry: Inquiry;

  readonly #kinds = new Map<Problem, string[]>();
  readonly #timer: NodeJS.Timeout;
  #begin = (): void => undefined;
  #queue = new Promise<void>((resolve) => {
    this.#begin = resolve;
  });
  #considered = 0;
  #over = false;

  constructor(
    learnt: Learnt,
    launcher: Launcher,
    known: readonly Named[],
    waitMs: number,
    show: (title: string) => void,
  ) {
    const { judge } = learnt;
    const pool = AdapterPool.knowing(judge.pool.facts, launcher, judge.pool.options);
    this.#learnt = { ...learnt, judge: new Judge(pool, judge.profile, judge) };
    this.#inquiry = new Inquiry(this.#learnt.judge, learnt.suite);
    this.#known = new Set(known.flatMap(stemsOf));
    this.#show = show;
    this.#timer = setTimeout(this.#begin, Math.max(0, waitMs));
  }

  considerLearnt(): void {
    this.#later(async () => {
      for (const [kind, failure, judge] of await failuresLearnt(this.#learnt))
        await this.#lookInto(failure, kind, judge);
    });
  }

  consider(failure: Failure): void {
    if (!this.#over && this.#considered++ < MOST_CONSIDERED) this.#later(() => this.#lookInto(failure));
  }

  async close(): Promise<void> {
    this.#over = true;
    clearTimeout(this.#timer);
    this.#begin();
    await Promise.all([this.#learnt.judge.pool.close(), this.#queue]);
  }

  #later(work: () => Promise<void>): void {
    // The run's own diagnosis meets any error again, and reports it.
    this.#queue = this.#queue.then(work).catch(() => undefined);
  }

  async #lookInto(failure: Failure, kind = '', judge = this.#learnt.judge): Promise<void> {
    const { problems = [] } = (this.#over ? undefined : await this.#inquiry.explain(failure, { judge })) ?? {};
    const kinds = (problem: Problem): string[] => {
      this.#kinds.set(problem, [...(this.#kinds.get(problem) ?? []), kind]);
      return this.#kinds.get(problem) as string[];
    };
    const found = problems
      .map((problem) => descriptionOf(this.#learnt, problem, kinds(problem)))
      .find((one) => !stemsOf(one).some((stem) => this.#known.has(stem)));
    if (!found || this.#over || judge.pool.ended) return;
    this.#over = true;
    this.#show(found.title);
  }
}

interface Named {
  readonly id: string;
  readonly shows?: readonly string[];
}

/** Its id and its signs, less the conditions, which one failure alone may make narrower than all of them do. */
function stemsOf({ id, shows = [] }: Named): string[] {
  return [id.split('/').slice(0, 2).join('/'), ...shows.map((sign) => sign.split(' ').slice(0, 2).join(' '))];
}
