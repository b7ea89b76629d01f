import type { Call } from '../../oracle/call.js';
import { isCreation } from '../../oracle/call.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../oracle/suites.js';
import { isFault, isHang } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf, isAlike } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { Bench, Ended } from './bench.js';
import { hasStruck, isGoneWithout, ofRefreshAlone } from './blame.js';
import { withCallsBefore, withEarlier, wornOut } from './history.js';
import { nameOf, subjectOf } from './moment.js';
import { cutShort } from './onset.js';
import type { Problem } from './problem.js';
import type { Seen, Sign } from './sign.js';
import { accountsFor, focusedOn, signsIn, suspectIn } from './sign.js';
import { problemBehind } from './way.js';

/** Beyond this many, a failure that no known problem covers is only counted. */
const MOST_SHRUNK = 250;
/** How long a scenario gets while a hang is looked into. The example gets the whole time-out in the end. */
const LEAST_WAIT_MS = 200;

/** The problems that a failure shows, and that failure up to the call at which it starts. */
export interface Explained {
  readonly problems: readonly Problem[];
  readonly failure: Failure;
  /** It passes alone. */
  readonly leaked?: true;
}

/** Gives all that a process had run when it showed a failure. */
export type Recall = () => Promise<readonly Scenario[] | undefined>;

/** Gathers a port's problems. Failures are one problem until shown to be two, so most need not take the whole way. */
export class Inquiry {
  readonly #bench: Bench;
  readonly #problems: Problem[] = [];
  /** The signs of failures that have shrunk to a known problem, with the calls that they kept on the way. */
  readonly #leadingTo: { sign: Sign; calls: readonly string[]; problem: Problem }[] = [];
  /** By aspect, the problem behind failures that pass alone. */
  readonly #ofHistory = new Map<string, Problem>();
  readonly #mergedInto = new Map<Problem, Problem>();
  #shrunk = 0;

  constructor(judge: Judge, suite: SuiteName) {
    this.#bench = new Bench(judge, suite);
  }

  /** What a problem has since been merged into. */
  latest(problem: Problem): Problem {
    const next = this.#mergedInto.get(problem);
    return next ? this.latest(next) : problem;
  }

  /** Undefined if it was not looked into. Without `recall`, that goes for a failure which needs earlier scenarios. */
  async explain(
    failure: Failure,
    { judge, recall }: { judge?: Judge; recall?: Recall } = {},
  ): Promise<Explained | undefined> {
    const usual = judge ? new Bench(judge, this.#bench.suite) : this.#bench;
    const { pool } = usual.judge;
    try {
      if (!isHang(failure.outcome)) return await this.#explain(usual, failure, recall);
      const waitMs = Math.min(pool.options.timeoutMs, Math.max(LEAST_WAIT_MS, 3 * pool.facts.startMs));
      return await this.#explain(new Bench(usual.judge, usual.suite, waitMs), failure, recall, usual);
    } catch (error) {
      if (error instanceof Ended) return undefined;
      throw error;
    }
  }

  /** Takes in a problem, or merges it with one from which nothing sets it apart. */
  add(problem: Problem): Problem {
    const [own] = problem.signs;
    const known = own && this.#covering(own);
    if (known) return this.#merge(problem, known);
    const partner = this.#problems.find(
      (other) => this.#showsToo(other, problem) > 0 || this.#showsToo(problem, other) < 0,
    );
    if (partner) return this.#merge(problem, partner);
    const isTakenIn = (other: Problem): boolean =>
      this.#showsToo(problem, other) > 0 ||
      this.#showsToo(other, problem) < 0 ||
      problem.signs.some((sign) => other.signs[0] && accountsFor(sign, other.signs[0]));
    for (const other of this.#problems.filter(isTakenIn)) {
      this.#problems.splice(this.#problems.indexOf(other), 1);
      this.#merge(other, problem);
    }
    this.#problems.push(problem);
    return problem;
  }

  async #explain(
    bench: Bench,
    failure: Failure,
    recall: Recall | undefined,
    patient?: Bench,
  ): Promise<Explained | undefined> {
    const { scenario, outcome } = failure;
    // A crash has been seen twice by now, and is too dear to see again.
    const hasDied = isFault(outcome) && outcome.kind !== 'refusal';
    const again = hasDied ? (outcome.needsHistory ? undefined : failure) : await bench.quickly(scenario);
    const known = again && (await this.#asKnown(bench, await cutShort(bench.quickly, again)));
    if (known) return known;
    const leak = this.#ofHistory.get(aspectOf(failure));
    if (leak && !again) return { problems: [leak], failure, leaked: true };

    const isOwn = (found: Failure | undefined): found is Failure =>
      found !== undefined && (!isFault(outcome) || isAlike(failure, found));
    const alone = await bench.alone(scenario);
    const whole =
      isOwn(alone) && !(isFault(outcome) && scenario.terminal)
        ? alone
        : ((await withCallsBefore(bench.for(failure), scenario).then((found) => (isOwn(found) ? found : undefined))) ??
          alone);
    if (isOwn(whole)) return this.#takeTheWay(bench, whole, patient);

    bench.renew(scenario);
    if (!recall) return undefined;
    const problem = leak ?? (await this.#behindHistory(bench, failure, (await recall()) ?? []));
    if (problem) this.#ofHistory.set(aspectOf(failure), problem);
    return problem && { problems: [problem], failure, leaked: true };
  }

  async #takeTheWay(bench: Bench, whole: Failure, patient?: Bench): Promise<Explained | undefined> {
    const failure = await cutShort(bench.alone, (await ofRefreshAlone(bench, whole)) ?? whole);
    const known = await this.#asKnown(bench, failure);
    if (known) return known;
    const problems: Problem[] = [];
    for (const seen of signsIn(bench.judge, failure)) {
      for (let tries = 1; !this.#covering(seen); tries++) {
        if (this.#shrunk++ >= MOST_SHRUNK) return undefined;
        const found = await problemBehind(
          bench.for(failure),
          failure,
          seen.symptom,
          (other) => this.#covering(other, true) !== undefined,
        );
        const example = patient ? await patient.alone(found.example.scenario) : found.example;
        if (!example || !isAlike(found.example, example)) return this.#takeTheWay(patient as Bench, whole);
        const problem = (await this.#asKnown(bench, example))?.problems.at(-1) ?? this.add({ ...found, example });
        // Shrinking can stray to another fault of the same call. Now that this is known, a second try keeps clear of it.
        const hasStrayed = tries === 1 && problem.signs[0]?.subject === seen.subject;
        if (!hasStrayed && !this.#covering(seen)) this.#leadTo(problem, seen, example.scenario);
      }
      problems.push(this.#covering(seen) as Problem);
    }
    return { problems, failure };
  }

  /** The known problems that cover a failure: those of its last call, or one of an earlier call without which it is gone. */
  async #asKnown(bench: Bench, failure: Failure): Promise<Explained | undefined> {
    const { scenario } = failure;
    const signs = signsIn(bench.judge, failure);
    const problems = signs.flatMap((seen) => this.#covering(seen) ?? []);
    if (problems.length === signs.length) {
      for (const [nth, problem] of problems.entries())
        this.#noteForm(problem, signs[nth] as Seen, scenario.calls[suspectIn(failure)]);
      return { problems, failure };
    }
    const open = signs.find((seen) => !this.#covering(seen)) as Seen;
    const earlier = await this.#ofEarlierCall(bench, focusedOn(open.symptom, failure));
    return earlier && { problems: [...problems, earlier], failure };
  }

  async #ofEarlierCall(bench: Bench, failure: Failure): Promise<Problem | undefined> {
    if (isFault(failure.outcome) && failure.outcome.kind !== 'crash') return undefined;
    for (const [index, call] of [...failure.scenario.calls.entries()].slice(0, suspectIn(failure)).reverse()) {
      if (!this.#problems.some((one) => one.signs.some(({ subject }) => subject === subjectOf(call)))) continue;
      const [seen] = signsIn(bench.judge, failure, index) as [Seen];
      const problem = this.#covering(seen);
      if (
        !problem ||
        !(await hasStruck(bench, failure, index, problem)) ||
        !(await isGoneWithout(bench.for(failure), failure, index))
      )
        continue;
      this.#noteForm(problem, seen, call);
      return problem;
    }
    return undefined;
  }

  /** Notes that a failure with this sign has shrunk to a problem. One way of making a window may shrink to another. */
  #leadTo(problem: Problem, seen: Seen, { calls: kept }: Scenario): void {
    const calls = kept
      .map(subjectOf)
      .filter((name) => name !== 'wmove' && seen.calls.some((call) => subjectOf(call) === name));
    this.#leadingTo.push({ sign: seen, calls, problem });
    const [head] = problem.signs as [Sign];
    const [sharing, another] = new Set(
      seen.calls.map(subjectOf).filter((name) => /^(subwin|derwin|subpad)$/.test(name)),
    );
    const made = isCreation([seen.subject])
      ? seen.subject
      : another || !/^(subwin|derwin|subpad)$/.test(head.subject)
        ? undefined
        : sharing;
    if (!made || !isCreation([head.subject]) || problem.calls.includes(made)) return;
    problem.calls.push(made);
    problem.signs.push({ ...head, subject: made });
  }

  /** Another form of a blamed routine joins the problem once it has been seen to fail alike. */
  #noteForm(problem: Problem, { subject, symptom }: Seen, call: Call | undefined): void {
    const isNamed = problem.calls.some((name) => subjectOf([name] as unknown as Call) === subject);
    if (
      isNamed &&
      !problem.calls.includes(nameOf(call)) &&
      problem.signs.some((sign) => sign.subject === subject && sign.symptom === symptom)
    )
      problem.calls.push(nameOf(call));
  }

  /** One with just this symptom comes before one from which it would follow. */
  #covering(seen: Sign & Partial<Seen>, exactly = false): Problem | undefined {
    const fits = (sign: Sign, exact: boolean): boolean =>
      accountsFor(sign, seen) && (!exact || sign.symptom === seen.symptom);
    const find = (exact: boolean): Problem | undefined =>
      this.#problems.find(({ signs }) => signs.some((sign) => fits(sign, exact)));
    if (exactly) return find(true);
    const led = (): Problem | undefined =>
      this.#leadingTo.find(
        ({ sign, calls }) =>
          fits(sign, true) && calls.every((name) => seen.calls?.some((call) => subjectOf(call) === name)),
      )?.problem;
    const problem = find(true) ?? find(false) ?? led();
    return problem && this.latest(problem);
  }

  /** Whether two symptoms of one call need the same conditions, and the smallest example of the first has the second too.
   * Positive if the first is the worse, negative if the second is, and otherwise 0. */
  #showsToo({ example, blamed, signs: [sign] }: Problem, { signs: [other] }: Problem): number {
    if (
      !sign ||
      !other ||
      sign.isModelled ||
      other.isModelled ||
      sign.subject !== other.subject ||
      `${sign.conditions}` !== `${other.conditions}`
    )
      return 0;
    const symptoms = signsIn(this.#bench.judge, example, blamed).map(({ symptom }) => symptom);
    return symptoms.includes(other.symptom) ? symptoms.indexOf(other.symptom) - symptoms.indexOf(sign.symptom) : 0;
  }

  #merge(problem: Problem, into: Problem): Problem {
    this.#mergedInto.set(problem, into);
    const [own, head] = [problem.signs[0] as Sign, into.signs[0] as Sign];
    if (this.#showsToo(into, problem) > 0) into.also = [...(into.also ?? []), own.symptom];
    if (this.#showsToo(into, problem) || this.#showsToo(problem, into)) into.signs.push(own);
    if (own.symptom !== head.symptom) return into;
    if (`${own.conditions}` === `${head.conditions}` && own.extent === head.extent)
      into.calls = [...new Set([...into.calls, ...problem.calls])];
    into.signs.push(...problem.signs.filter((sign) => !into.signs.some((known) => accountsFor(known, sign))));
    return into;
  }

  async #behindHistory(bench: Bench, failure: Failure, history: readonly Scenario[]): Promise<Problem | undefined> {
    const { earlier = [], example = failure } = (await withEarlier(bench.for(failure), failure, history)) ?? {};
    if (example !== failure && earlier.length === 0) {
      const alone = await bench.alone(example.scenario);
      if (alone) return (await this.#takeTheWay(bench, alone))?.problems[0];
    }
    const call = earlier.length > 0 ? await wornOut(bench, earlier, example) : undefined;
    if (call)
      return (
        this.#problems.find((one) => one.earlier && one.calls[0] === call) ??
        this.add({ example, earlier, blamed: example.scenario.calls.length - 1, calls: [call], signs: [] })
      );
    // With no call to tell them apart by, all such failures are one problem.
    const known = this.#problems.find((one) => one.earlier && one.calls.length === 0);
    if (known?.earlier?.length === 0 && earlier.length > 0) Object.assign(known, { example, earlier });
    return known ?? this.add({ example, earlier, blamed: -1, calls: [], signs: [] });
  }
}
