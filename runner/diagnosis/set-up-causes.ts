import type { Failure, RunOne } from '../judging/failure.js';
import { aspectOf, attempt } from '../judging/failure.js';
import type { Learnt } from '../judging/learn-port.js';
import type { Premise } from '../judging/premises/premise.js';
import { calling } from '../judging/premises/premise.js';
import { needsHistory } from './afresh.js';
import type { Blame } from './blame.js';
import { blamedCall, isEarlier, readingOf } from './blame.js';
import type { Cause } from './cause.js';
import { includesAll } from './cause.js';
import { RESHAPING_CALLS, traitsOf } from './circumstances.js';
import { withEarlierBlamed } from './earlier-call.js';
import { causeOfPremise } from './known-causes.js';
import { locate } from './locate.js';
import { shrink } from './shrink.js';
import { couldLinger, couldUnderlie } from './underlying.js';

/** How often failures of one sort are shrunk, though a known cause could explain them. */
const MOST_SECOND_LOOKS = 2;

/** The causes that lie in set-up calls: one for each broken premise, and one for each other call that goes wrong. */
export class SetUpCauses {
  readonly #learnt: Learnt;
  readonly #run: RunOne;
  readonly #afresh: RunOne;
  readonly #ofPremises = new Map<string, Cause>();
  readonly #ofCalls: { key: string; traits: string[]; cause: Cause }[] = [];
  readonly #secondLooks = new Map<string, number>();

  constructor(learnt: Learnt, run: RunOne, afresh: RunOne) {
    this.#afresh = afresh;
    this.#learnt = learnt;
    this.#run = run;
  }

  /** Marked `needsHistory` if the premise holds in a fresh process. */
  async ofPremise({ name, cause: shared = name }: Premise): Promise<Cause> {
    let cause = this.#ofPremises.get(shared);
    if (!cause) {
      const alike = this.#learnt.judge.broken.filter((premise) => (premise.cause ?? premise.name) === shared);
      cause = await this.#confirmed(alike[0] as Premise);
      for (const { call, blames } of alike) if (!blames) cause.calls.add(call);
      this.#ofPremises.set(shared, cause);
    }
    return cause;
  }

  async #confirmed(premise: Premise): Promise<Cause> {
    const quick = await causeOfPremise(this.#learnt, premise, this.#run);
    if (!(await needsHistory(quick.judge, quick.example, this.#afresh))) return quick;
    const sound = await causeOfPremise(this.#learnt, premise, this.#afresh);
    return (await needsHistory(sound.judge, sound.example, this.#afresh)) ? { ...sound, needsHistory: true } : sound;
  }

  /** Undefined if it fails only after other scenarios. */
  async ofBlame(blame: Blame): Promise<Cause | undefined> {
    const { judge } = this.#learnt;
    const known = this.#explaining(blame).find(({ example }) => includesAll(builtOf(blame), builtOf(example)));
    if (known && !this.#takesSecondLook(blame, known)) return known;
    if (await needsHistory(judge, blame, this.#afresh)) return undefined;
    // The call that shows a fault may be one of several that would, so the smallest example decides which is named.
    const shrunkBy = (run: RunOne): Promise<Blame> =>
      shrink(judge, blame, run, async (failure) => {
        const found = await locate(judge, failure, run);
        return !found.premise && !readingOf(judge, found) && aspectOf(found) === aspectOf(blame) ? found : undefined;
      });
    const quick = await shrunkBy(this.#run);
    // The process that is in use may have done already what goes wrong only the first time.
    const isSound =
      (await attempt(judge, quick.scenario, this.#run)) && !(await needsHistory(judge, quick, this.#afresh));
    const smallest = isSound ? quick : await shrunkBy(this.#afresh);
    const example = await withEarlierBlamed(judge, smallest, this.#afresh);
    const calls = new Set([blamedCall(example)]);
    const cause = this.#explaining(example).find(
      (other) => other.calls.has(blamedCall(example)) || !(isEarlier(example) || isEarlier(other.example)),
    ) ?? { judge, example, calls, signs: [] };
    const traits = traitsOf(cause.example.scenario);
    for (const key of new Set([blame, smallest, example].map(keyOf))) this.#ofCalls.push({ key, traits, cause });
    return cause;
  }

  /** A cause found so far that could bring about this failure, which is then no evidence against a routine. */
  underlying(failure: Failure, afterOthers = false): Cause | undefined {
    return this.#ofCalls.find(({ cause }) => (afterOthers ? couldLinger : couldUnderlie)(cause, failure))?.cause;
  }

  /** The causes that could explain a failure, those that need most first. One that needs wide or styled text cannot without. */
  #explaining(blame: Blame): Cause[] {
    const has = traitsOf(blame.scenario);
    return this.#ofCalls
      .filter(({ key, traits }) => key === keyOf(blame) && includesAll(has, traits))
      .map(({ cause }) => cause)
      .sort((a, b) => builtOf(b.example).length - builtOf(a.example).length);
  }

  /** One call can show both a fault of its own and that of an earlier one. */
  #takesSecondLook(blame: Blame, { example }: Cause): boolean {
    if (!isEarlier(example) && builtOf(blame).length === builtOf(example).length) return false;
    const sort = `${keyOf(blame)} ${builtOf(blame)}`;
    const looks = this.#secondLooks.get(sort) ?? 0;
    this.#secondLooks.set(sort, looks + 1);
    return looks < MOST_SECOND_LOOKS;
  }
}

/** What a failure's windows are made with, beyond the plainest. */
function builtOf({ scenario }: Failure): string[] {
  const shares = calling('subwin', 'derwin', 'subpad')(scenario);
  return [...(shares ? ['subwindow'] : []), ...RESHAPING_CALLS.filter((name) => calling(name)(scenario))];
}

function keyOf(blame: Blame): string {
  const call = blamedCall(blame);
  // Text that goes astray shows in the cells or in the cursor.
  return `${call} ${call === 'waddstr' ? aspectOf(blame).replace('cursor', 'cell') : aspectOf(blame)}`;
}
