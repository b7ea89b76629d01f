import type { ChoiceId } from '../../oracle/choices/choices.js';
import type { Symptom } from '../../oracle/clauses/clause.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { clauseBrokenBy } from '../../oracle/clauses/clauses.js';
import { describeValue } from '../../oracle/dialect.js';
import { isRoutine } from '../../oracle/routines.js';
import { isFault } from '../adapters/protocol/observation.js';
import { descriptionOf } from '../diagnosis/description.js';
import type { Diagnosis } from '../diagnosis/diagnose.js';
import type { Sighting } from '../diagnosis/failure-log.js';
import { isLearntKind, UNJUDGED } from '../diagnosis/failure-log.js';
import { findingOf } from '../diagnosis/finding.js';
import type { Finding } from '../diagnosis/finding-schema.js';
import { Fingerprint } from '../diagnosis/fingerprint.js';
import { momentOf, nameOf } from '../diagnosis/moment.js';
import type { Problem } from '../diagnosis/problem.js';
import { symptomsOf } from '../diagnosis/sign.js';
import { slipIn } from '../diagnosis/slips.js';
import { doubtAbout } from '../diagnosis/title.js';
import type { Failure } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Learnt } from '../judging/learn-port.js';
import { observedValues } from '../judging/learn-port.js';
import type { Mark } from './record.js';
import { packRecord } from './record.js';
import { verdictOf } from './result.js';
import type { Problem as ProblemEntry, Result } from './schema.js';

/** A result whose scenarios have run, and whose failures have not been looked into yet. */
export interface Draft {
  /** As it stands if nothing fails. */
  readonly result: Result;
  /** Of its list of scenarios. Absent if it was not compared to the end. */
  readonly digest?: string | undefined;
  readonly sightings: ReadonlyMap<number, Sighting>;
  /** Of a case: its own failure, which is drawn in place of the smallest example. */
  readonly failure?: Failure | undefined;
  /** Of a case: only what it states is wrong, and the oracle finds nothing. */
  readonly onlyStated?: boolean;
  /** Of a case that fails with a macro and not with its function, or the other way round. */
  readonly oneFormOnly?: boolean | undefined;
}

export function kindsIn(drafts: readonly Draft[]): Set<string> {
  const kinds = new Set<string>();
  for (const { sightings } of drafts)
    for (const { failing, tolerated } of new Set(sightings.values()))
      for (const kind of [...failing, ...tolerated]) kinds.add(kind);
  return kinds;
}

type Entry = ProblemEntry & { readonly example: Finding; readonly clause?: ClauseId; readonly choice?: ChoiceId };

/** Writes up the problems behind these kinds of failure, and turns drafts into results that name them. */
export class Settlement {
  readonly #judge: Judge;
  readonly #diagnosis: Diagnosis;
  readonly #entries = new Map<Problem | string, Entry>();

  /** `ours`: the adapter is bundled, so a fault is the library's and advice on adapters would mislead. */
  constructor(learnt: Learnt, diagnosis: Diagnosis, kinds: ReadonlySet<string>, ours: boolean) {
    this.#judge = learnt.judge;
    this.#diagnosis = diagnosis;
    const explaining = new Map<Problem, string[]>();
    for (const [kind, { problems }] of diagnosis)
      for (const problem of problems) explaining.set(problem, (explaining.get(problem) ?? []).concat(kind));
    const taken = new Set<string>();
    for (const [problem, own] of explaining) {
      const { premise, choice, clause, ...description } = descriptionOf(
        learnt,
        problem,
        own,
        own.filter((kind) => diagnosis.get(kind)?.leaked),
      );
      const joint = description.id.split('/').length > 2 ? '+' : '/';
      let { id } = description;
      for (let copy = 1; taken.has(id); copy++)
        id = `${description.id}${joint}${choice ?? problem.signs[0]?.symptom}${copy > 1 ? copy : ''}`;
      taken.add(id);
      if (!own.some((kind) => kinds.has(kind))) continue;
      const value = choice && observedValues(learnt)[choice];
      const probes =
        choice && value && value !== 'other'
          ? `In each check of this, ${describeValue(choice, value)?.says}.`
          : undefined;
      const hint =
        doubtAbout(problem) ??
        (ours
          ? undefined
          : (slipIn(problem.example) ?? (premise?.remedy && `If the fault is the adapter's: ${premise.remedy}`))) ??
        probes;
      const example = findingOf(learnt.judge, problem, { ...description, clause, choice });
      this.#entries.set(problem, {
        ...description,
        id,
        known: false,
        results: [],
        scenarios: 0,
        ...(clause && { clause }),
        ...(choice && { choice }),
        ...(hint && { hint }),
        example,
      });
    }
  }

  get problems(): ProblemEntry[] {
    return [...this.#entries.values()];
  }

  /** The problems behind these kinds of failure. */
  problemsOf(kinds: readonly string[]): Entry[] {
    const problems = kinds.flatMap(
      (kind): readonly (Problem | string)[] => this.#diagnosis.get(kind)?.problems ?? [kind],
    );
    return [...new Set(problems)].flatMap((problem) => this.#entries.get(problem) ?? []);
  }

  settle({ result, digest, sightings, failure, onlyStated, oneFormOnly }: Draft): Result {
    if (onlyStated && failure) this.#addStated(result.id, sightings.get(0)?.failing[0] as string, failure);
    const counts: Record<string, number> = {};
    const marks = new Map<number, Mark>();
    const kinds = new Set<string>();
    let unexamined = 0;
    for (const [index, { failing, tolerated, wrong, subjects = [] }] of sightings) {
      const ids = this.problemsOf([...failing, ...tolerated]).map(({ id }) => id);
      for (const id of ids) counts[id] = (counts[id] ?? 0) + 1;
      for (const kind of failing) kinds.add(kind);
      if (failing.some((kind) => this.problemsOf([kind]).length === 0)) unexamined++;
      // Which scenarios an earlier one spoils depends on how they fall into processes.
      const isLeaked = failing.some((kind) => this.#diagnosis.get(kind)?.leaked);
      marks.set(index, [ids, isLeaked ? { [UNJUDGED]: 1 } : { ...wrong }, [...subjects]]);
    }
    const settled = {
      ...result,
      ...(Object.keys(counts).length > 0 && { problems: counts }),
      ...(digest && { record: packRecord({ digest, marks }) }),
      ...(unexamined > 0 && { unexamined }),
    };
    if (kinds.size === 0) return settled;

    const findings = this.problemsOf([...kinds]).map((entry) => {
      const { calls, clause, choice, title, example, results } = entry;
      results.push(result.id);
      // The earlier scenarios may be many, so the problem alone has them.
      if (example.scenario?.earlier)
        return { ...example, scenario: { ...example.scenario, earlier: undefined, reset: undefined } };
      if (!failure || !clause || onlyStated) return example;
      const own =
        [...kinds].flatMap((kind) =>
          isLearntKind(kind) || isFault(failure.outcome) ? [] : (this.#diagnosis.get(kind)?.failure ?? []),
        )[0] ?? failure;
      const blamed = own.scenario.calls.findLastIndex((call) => calls.includes(nameOf(call)));
      const finding =
        blamed < 0 ? example : findingOf(this.#judge, { example: own, blamed }, { calls, clause, choice, title });
      return oneFormOnly ? { ...finding, also: ['macro-function'] } : finding;
    });
    const { reason, ...rest } = settled;
    if (findings.length === 0) return { ...rest, verdict: 'error', blocked: false };
    const blocked = findings.every(({ clause }) => !clause) && !result.id.startsWith('dialect/');
    return { ...rest, verdict: verdictOf(findings), ...(blocked && { blocked }), findings };
  }

  /** With no oracle to go by, the case is its own example. */
  #addStated(caseId: string, kind: string, example: Failure): void {
    const blamed = example.scenario.calls.findLastIndex(isRoutine);
    const moment = momentOf(this.#judge, example.scenario, blamed);
    const clause =
      moment.use && clauseBrokenBy(symptomsOf(moment, example)[0] as Symptom, moment.use, this.#judge.profile);
    const [title, calls] = [
      `The port does not do what the case ${caseId} states.`,
      moment.use ? [nameOf(moment.call)] : [],
    ];
    this.#entries.set(kind, {
      ...{
        id: `case/${caseId}`,
        kind: clause ? 'routine' : 'set-up',
        known: false,
        title,
        calls,
        results: [],
        scenarios: 0,
      },
      ...(clause && { clause }),
      shows: [`case ${new Fingerprint().addText(caseId).add(example)}`],
      example: findingOf(this.#judge, { example, blamed }, { title, calls, clause, choice: undefined }),
    });
  }
}
