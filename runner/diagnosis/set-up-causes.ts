import type { Fault } from '../adapters/protocol/observation.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Difference } from '../judging/difference.js';
import type { Failure, RunOne } from '../judging/failure.js';
import type { Learnt } from '../judging/learn-port.js';
import type { Premise } from '../judging/premises/premise.js';
import { needsHistory } from './afresh.js';
import type { Blame } from './blame.js';
import { blamedCall, locate, readingOf } from './blame.js';
import type { Cause } from './cause.js';
import { traitsOf } from './circumstances.js';
import { causeOfPremise } from './known-causes.js';
import { shrink } from './shrink.js';

/** The causes that lie in set-up calls: one for each broken premise, and one for each other call that goes wrong. */
export class SetUpCauses {
  readonly #learnt: Learnt;
  readonly #run: RunOne;
  readonly #afresh: RunOne;
  readonly #ofPremises = new Map<string, Cause>();
  readonly #ofCalls: { key: string; traits: string[]; cause: Cause }[] = [];

  constructor(learnt: Learnt, run: RunOne, afresh: RunOne) {
    this.#afresh = afresh;
    this.#learnt = learnt;
    this.#run = run;
  }

  async ofPremise({ name, cause: shared = name }: Premise): Promise<Cause> {
    let cause = this.#ofPremises.get(shared);
    if (!cause) {
      const alike = this.#learnt.judge.broken.filter((premise) => (premise.cause ?? premise.name) === shared);
      cause = await causeOfPremise(this.#learnt, alike[0] as Premise, this.#run);
      for (const { call } of alike) cause.calls.add(call);
      this.#ofPremises.set(shared, cause);
    }
    return cause;
  }

  /** Undefined if it fails only after other scenarios. */
  async ofBlame(blame: Blame): Promise<Cause | undefined> {
    const { judge } = this.#learnt;
    const known = this.#explaining(blame);
    if (known) return known;
    if (await needsHistory(judge, blame, this.#afresh)) return undefined;
    // The call that shows a fault may be one of several that would, so the smallest example decides which is named.
    const shrunkBy = (run: RunOne): Promise<Blame> =>
      shrink(judge, blame, run, async (failure) => {
        const found = await locate(judge, failure, run);
        return !found.premise && !readingOf(judge, found) && aspectOf(found) === aspectOf(blame) ? found : undefined;
      });
    const quick = await shrunkBy(this.#run);
    const example = (await needsHistory(judge, quick, this.#afresh)) ? await shrunkBy(this.#afresh) : quick;
    const cause = this.#explaining(example) ?? {
      judge,
      example,
      calls: new Set([blamedCall(example)]),
      signs: [],
    };
    const traits = traitsOf(cause.example.scenario);
    this.#ofCalls.push({ key: keyOf(blame), traits, cause }, { key: keyOf(example), traits, cause });
    return cause;
  }

  /** A cause that needs wide or styled text explains no failure that has none. */
  #explaining(blame: Blame): Cause | undefined {
    const has = traitsOf(blame.scenario);
    return this.#ofCalls.find(({ key, traits }) => key === keyOf(blame) && traits.every((one) => has.includes(one)))
      ?.cause;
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
