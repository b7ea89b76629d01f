import type { Fault } from '../adapters/protocol/observation.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Difference } from '../judging/difference.js';
import type { Failure, RunOne } from '../judging/failure.js';
import type { Learnt } from '../judging/learn-port.js';
import type { Premise } from '../judging/premises/premise.js';
import type { Blame } from './blame.js';
import { blamedCall, locate, readingOf } from './blame.js';
import type { Cause } from './cause.js';
import { causeOfPremise } from './known-causes.js';
import { shrink } from './shrink.js';

/** The causes that lie in set-up calls: one for each broken premise, and one for each other call that goes wrong. */
export class SetUpCauses {
  readonly #learnt: Learnt;
  readonly #run: RunOne;
  readonly #causes = new Map<string, Cause>();

  constructor(learnt: Learnt, run: RunOne) {
    this.#learnt = learnt;
    this.#run = run;
  }

  async ofPremise({ name, cause: shared = name }: Premise): Promise<Cause> {
    let cause = this.#causes.get(`premise ${shared}`);
    if (!cause) {
      const alike = this.#learnt.judge.broken.filter((premise) => (premise.cause ?? premise.name) === shared);
      cause = await causeOfPremise(this.#learnt, alike[0] as Premise, this.#run);
      for (const { call } of alike) cause.calls.add(call);
      this.#causes.set(`premise ${shared}`, cause);
    }
    return cause;
  }

  async ofBlame(blame: Blame): Promise<Cause> {
    const { judge } = this.#learnt;
    const known = this.#causes.get(keyOf(blame));
    if (known) return known;
    // The call that shows a fault may be one of several that would, so the smallest example decides which is named.
    const example = await shrink(judge, blame, this.#run, async (failure) => {
      const found = await locate(judge, failure, this.#run);
      return !found.premise && !readingOf(judge, found) && aspectOf(found) === aspectOf(blame) ? found : undefined;
    });
    const cause = this.#causes.get(keyOf(example)) ?? {
      judge,
      example,
      calls: new Set([blamedCall(example)]),
      signs: [],
    };
    this.#causes.set(keyOf(blame), cause).set(keyOf(example), cause);
    return cause;
  }
}

function keyOf(blame: Blame): string {
  const call = blamedCall(blame);
  // Text that goes astray shows in the cells or in the cursor.
  return `${call} ${call === 'waddstr' ? aspectOf(blame).replace('cursor', 'cell') : aspectOf(blame)}`;
}

/** What a set-up call gets wrong: the kind of its fault, or of its weightiest difference. */
export function aspectOf({ outcome, differences }: Failure): Fault['kind'] | Difference['what'] {
  if (isFault(outcome)) return outcome.kind;
  return (differences.find(({ what }) => what !== 'touched' && what !== 'cleared') ?? (differences[0] as Difference))
    .what;
}
