import { isDeepStrictEqual } from 'node:util';

/** Does one task. Undefined if it could not, and can do no more. */
export type Doer<Task, Done> = (task: Task, index: number) => Promise<Done | undefined>;

export interface Work<Task, Done> {
  /** Undefined from the end on. It may depend on what `take` has been given. */
  taskAt(index: number): Task | undefined;
  /** Gets the tasks' outcomes in order. With false, no later one is wanted. */
  take(done: Done, task: Task): boolean;
  /** Whether a task that was begun early is done again if `taskAt` has changed its mind since. */
  isExact(): boolean;
}

/**
 * Shares tasks out, to the same effect as doing them one after another. `here` joins in, and the first outcome is taken,
 * once `free` has resolved. Each of `others` joins in when it is ready.
 */
export async function inOrder<Task, Done>(
  work: Work<Task, Done>,
  here: (task: Task, index: number) => Promise<Done>,
  others: readonly Promise<Doer<Task, Done> | undefined>[],
  free: Promise<unknown>,
): Promise<void> {
  const begun = new Map<number, { readonly task: Task; readonly done: Promise<Done | undefined> }>();
  let [next, over] = [0, false];
  const begin = (doer: Doer<Task, Done>): Promise<Done | undefined> | undefined => {
    const task = over ? undefined : work.taskAt(next);
    if (task === undefined) return undefined;
    const done = doer(task, next);
    begun.set(next++, { task, done });
    return done;
  };
  const keepBusy = async (doer: Doer<Task, Done> | undefined): Promise<void> => {
    while (doer && (await begin(doer)?.catch(() => undefined)));
  };
  for (const other of others) void other.then(keepBusy);

  try {
    await free;
    let busy: Promise<unknown> | undefined;
    const beginHere = (): void => {
      const rest = (): void => {
        busy = undefined;
      };
      busy = begin(here)?.then(rest, rest);
    };
    for (let index = 0; ; index++) {
      if (index === next) beginHere();
      const first = begun.get(index);
      if (!first) return;
      begun.delete(index);
      let settled = false;
      const settle = (): void => {
        settled = true;
      };
      const waited = first.done.then(settle, settle);
      while (!settled) {
        if (!busy) beginHere();
        await Promise.race(busy ? [waited, busy] : [waited]);
      }
      const [done, due] = [await first.done, work.isExact() ? work.taskAt(index) : first.task];
      if (due === undefined) return;
      if (!work.take(done && isDeepStrictEqual(due, first.task) ? done : await here(due, index), due)) return;
    }
  } finally {
    over = true;
  }
}
