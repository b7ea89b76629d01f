import { actionOf } from '../../oracle/routines.js';
import { routinesIn } from '../../oracle/scenario/scenario.js';
import { AdapterPool } from '../adapters/pool.js';
import type { Launcher } from '../adapters/transports/transport.js';
import { describeCause } from '../diagnosis/describe-cause.js';
import { diagnose } from '../diagnosis/diagnose.js';
import { choiceLead, FailureLog, premiseLead } from '../diagnosis/failure-log.js';
import type { Failure } from '../judging/failure.js';
import { Judge } from '../judging/judge.js';
import { KnownOutcomes } from '../judging/known-outcomes.js';
import type { Learnt } from '../judging/learn-port.js';

/** A port whose problems are all known must not be diagnosed twice over. */
const MOST_LOOKED_INTO = 30;

/** Looks into a long run's failures as they come, until one is a new problem. Its processes are apart from the run's. */
export class FirstProblem {
  readonly #learnt: Learnt;
  readonly #known: ReadonlySet<string>;
  readonly #show: (title: string) => void;
  readonly #leads = new Set<string>();
  /** The routines that have failed in a known way. A scenario that calls one most likely shows the same again. */
  readonly #spoilt = new Set<string>();
  readonly #timer: NodeJS.Timeout;
  #begin = (): void => undefined;
  #queue = new Promise<void>((resolve) => {
    this.#begin = resolve;
  });
  #lookedInto = 0;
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
    this.#learnt = { ...learnt, judge: new Judge(pool, judge.profile, judge), run: new KnownOutcomes(pool).run };
    this.#known = new Set(known.flatMap(stemsOf));
    this.#show = show;
    this.#timer = setTimeout(this.#begin, Math.max(0, waitMs));
  }

  considerLearnt(): void {
    const { broken, deviations } = this.#learnt.judge;
    for (const lead of [...broken.map(premiseLead), ...deviations.map(choiceLead)]) this.consider(lead);
  }

  consider(lead: string, failure?: Failure): void {
    if (this.#over || this.#leads.has(lead) || this.#lookedInto >= MOST_LOOKED_INTO) return;
    this.#leads.add(lead);
    // The run's own diagnosis meets any error again, and reports it.
    this.#queue = this.#queue.then(() => this.#lookInto(lead, failure)).catch(() => undefined);
  }

  async close(): Promise<void> {
    this.#over = true;
    clearTimeout(this.#timer);
    this.#begin();
    await Promise.all([this.#learnt.judge.pool.close(), this.#queue]);
  }

  async #lookInto(lead: string, failure: Failure | undefined): Promise<void> {
    if (this.#over || (failure && routinesIn(failure.scenario).some((routine) => this.#spoilt.has(actionOf(routine)))))
      return;
    if (++this.#lookedInto > MOST_LOOKED_INTO) return;
    const { judge } = this.#learnt;
    const log = new FailureLog(judge);
    if (failure) log.add(failure, lead);
    const { causes } = await diagnose(this.#learnt, log, new Set([lead]));
    const own = causes.get(lead) ?? [];
    for (const { signs } of failure ? own : []) for (const { action } of signs) this.#spoilt.add(action);
    const found = own.map(describeCause).find((one) => !stemsOf(one).some((stem) => this.#known.has(stem)));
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
