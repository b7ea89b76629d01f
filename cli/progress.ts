import { counted, inert, visibleLines, withCommas } from '../reports/plain-text.js';
import type { Progress, Watcher } from '../runner/tasks/watch.js';

/** What a fuzz run has been asked for. */
export interface Goal {
  readonly runs?: number | undefined;
  readonly seconds?: number | undefined;
}

type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

const ON_TERMINAL = { afterMs: 1000, everyMs: 200 };
const IN_LOG = { afterMs: 15_000, everyMs: 30_000 };

/** Shows a long run's progress: on a terminal as one line that changes, and in a log as a line now and then. */
export class ProgressLine implements Watcher {
  readonly afterMs: number;
  readonly #stream: Stream;
  readonly #goal: Goal;
  readonly #live: boolean;
  #progress: Progress = { stage: 'starting', compared: 0, familiesLeft: 0 };
  #stageBegan = Date.now();
  #timer: NodeJS.Timeout;
  #shown = false;

  constructor(stream: Stream, goal: Goal = {}) {
    this.#stream = stream;
    this.#goal = goal;
    this.#live = stream.isTTY === true && process.env.TERM !== 'dumb';
    const { afterMs, everyMs } = this.#live ? ON_TERMINAL : IN_LOG;
    const tick = (): void => {
      this.#draw();
      this.#timer = setTimeout(tick, everyMs).unref();
    };
    this.afterMs = afterMs;
    this.#timer = setTimeout(tick, afterMs).unref();
  }

  progress(progress: Progress): void {
    if (progress.stage !== this.#progress.stage) this.#stageBegan = Date.now();
    this.#progress = progress;
  }

  problem(title: string): void {
    this.say(`First problem found: ${visibleLines(title).join(' ')}`);
  }

  /** A line that stays. */
  readonly say = (text: string): void => {
    this.#erase();
    this.#stream.write(inert(`${text}\n`));
  };

  close(): void {
    clearTimeout(this.#timer);
    this.#erase();
  }

  #draw(): void {
    const text = describe(this.#progress, this.#goal, (Date.now() - this.#stageBegan) / 1000);
    // A line that wraps cannot be drawn over.
    this.#stream.write(this.#live ? `\r${text.slice(0, (this.#stream.columns || 80) - 1)}\x1b[K` : `${text}\n`);
    this.#shown = this.#live;
  }

  #erase(): void {
    if (this.#shown) this.#stream.write('\r\x1b[K');
    this.#shown = false;
  }
}

function describe({ stage, compared, familiesLeft }: Progress, { runs, seconds }: Goal, elapsed: number): string {
  if (stage === 'starting') return 'Starting the adapter.';
  if (stage === 'learning') return "Learning the port's choices.";
  if (stage === 'diagnosing') return 'Looking for the causes of what has failed.';
  const families = counted(familiesLeft, 'family', 'families');
  if (stage === 'cases') return `Running the cases${familiesLeft > 0 ? `, then ${families} of the sweep` : ''}.`;
  if (stage === 'sweep') return `Sweeping: ${counted(compared, 'scenario')} compared, ${families} left.`;
  const left = Math.min(
    runs && compared > 0 ? (elapsed * (runs - compared)) / compared : Number.POSITIVE_INFINITY,
    (seconds ?? Number.POSITIVE_INFINITY) - elapsed,
  );
  const count = runs ? `${withCommas(compared)} of ${counted(runs, 'scenario')}` : counted(compared, 'scenario');
  return `Fuzzing: ${count} compared${Number.isFinite(left) ? `, about ${duration(left)} left` : ''}.`;
}

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.max(1, Math.ceil(seconds))} s` : `${Math.round(seconds / 60)} min`;
}

/** Does a run with its progress on standard error, unless a trace is there. */
export async function withProgress<Done>(
  flags: { readonly trace?: boolean },
  goal: Goal,
  work: (watcher: ProgressLine | undefined) => Promise<Done>,
): Promise<Done> {
  const line = flags.trace ? undefined : new ProgressLine(process.stderr, goal);
  try {
    return await work(line);
  } finally {
    line?.close();
  }
}
