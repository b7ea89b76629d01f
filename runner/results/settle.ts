import type { Blame } from '../diagnosis/blame.js';
import { blamedCall, suspect } from '../diagnosis/blame.js';
import type { Cause } from '../diagnosis/cause.js';
import type { Description } from '../diagnosis/describe-cause.js';
import { describeCause } from '../diagnosis/describe-cause.js';
import type { Diagnosis } from '../diagnosis/diagnose.js';
import type { Sighting } from '../diagnosis/failure-log.js';
import { findingOf } from '../diagnosis/finding.js';
import type { Finding } from '../diagnosis/finding-schema.js';
import type { Failure } from '../judging/failure.js';
import type { Mark } from './record.js';
import { packRecord } from './record.js';
import { verdictOf } from './result.js';
import type { Problem, Result } from './schema.js';

/** A result whose scenarios have run, and whose failures have no causes yet. */
export interface Draft {
  /** As it stands if nothing fails. */
  readonly result: Result;
  /** Of its list of scenarios. Absent if it was not compared to the end. */
  readonly digest?: string | undefined;
  readonly sightings: ReadonlyMap<number, Sighting>;
  /** Of a case: its own failure, which is drawn in place of the smallest example. */
  readonly failure?: Failure | undefined;
  /** Of a case that fails with a macro and not with its function, or the other way round. */
  readonly oneFormOnly?: boolean | undefined;
}

export function leadsIn(drafts: readonly Draft[]): Set<string> {
  const leads = new Set<string>();
  for (const { sightings } of drafts)
    for (const { failing, tolerated } of new Set(sightings.values()))
      for (const lead of [...failing, ...tolerated]) leads.add(lead);
  return leads;
}

/** Turns causes into problems, and drafts into results that name them. */
export class Settlement {
  readonly #diagnosis: Diagnosis;
  readonly #problems = new Map<Cause, Problem & { readonly description: Description; readonly example: Finding }>();

  /** `ours`: the adapter is bundled, so a fault is the library's and advice on adapters would mislead. */
  constructor(diagnosis: Diagnosis, ours: boolean) {
    this.#diagnosis = diagnosis;
    for (const cause of new Set([...diagnosis.causes.values()].flat())) {
      const description = describeCause(cause);
      const { kind, title, calls, clause, shows } = description;
      const taken = (id: string): boolean => [...this.#problems.values()].some((other) => other.id === id);
      const joint = description.id.split('/').length > 2 ? '+' : '/';
      let id = description.id;
      for (let copy = 1; taken(id); copy++)
        id = `${description.id}${joint}${cause.choice ?? cause.signs[0]?.symptom ?? 'other'}${copy > 1 ? copy : ''}`;
      const remedy = cause.broken?.premise.remedy;
      const hint = cause.choice
        ? cause.hint
        : ours
          ? undefined
          : (cause.hint ?? (remedy && `If the fault is the adapter's: ${remedy}`));
      this.#problems.set(cause, {
        id,
        kind,
        known: false,
        title,
        calls,
        results: [],
        scenarios: 0,
        ...(clause && { clause }),
        ...(cause.choice && { choice: cause.choice }),
        ...(hint && { hint }),
        shows,
        example: findingOf(cause, description),
        description,
      });
    }
  }

  get problems(): Problem[] {
    return [...this.#problems.values()].map(({ description, ...problem }) => problem);
  }

  /** The problems behind these leads. */
  problemsOf(leads: readonly string[]): (Problem & { readonly example: Finding })[] {
    return this.#causesOf(leads).flatMap((cause) => this.#problems.get(cause) ?? []);
  }

  settle({ result, digest, sightings, failure, oneFormOnly }: Draft): Result {
    const counts: Record<string, number> = {};
    const marks = new Map<number, Mark>();
    const failingLeads = new Set<string>();
    for (const [index, { failing, tolerated, wrong }] of sightings) {
      const ids = this.problemsOf([...failing, ...tolerated]).map(({ id }) => id);
      for (const id of ids) counts[id] = (counts[id] ?? 0) + 1;
      for (const lead of failing) failingLeads.add(lead);
      marks.set(index, [ids, { ...wrong }]);
    }
    const settled = {
      ...result,
      ...(Object.keys(counts).length > 0 && { problems: counts }),
      ...(digest && { record: packRecord({ digest, marks }) }),
    };
    if (failingLeads.size === 0) return settled;

    const leads = [...failingLeads];
    const findings = this.#causesOf(leads).map((cause) => {
      const { description, example, results } = this.#problems.get(cause) as Problem & {
        description: Description;
        example: Finding;
      };
      results.push(result.id);
      if (!failure || !description.clause) return example;
      const [located] = leads.flatMap((lead) => this.#diagnosis.located.get(lead) ?? []);
      const own = findingOf(
        cause,
        description,
        cause.choice || !located ? blameWithin(failure, description.calls) : located,
      );
      return oneFormOnly && !own.needsHistory ? { ...own, also: ['macro-function'] } : own;
    });
    const { reason, ...rest } = settled;
    // Its causes could not be looked into, which only a run that has ended early brings about.
    if (findings.length === 0) return { ...rest, verdict: 'error' };
    const blocked = findings.every(({ clause }) => !clause) && !result.id.startsWith('dialect/');
    return { ...rest, verdict: verdictOf(findings), ...(blocked && { blocked }), findings };
  }

  #causesOf(leads: readonly string[]): Cause[] {
    return [...new Set(leads.flatMap((lead) => this.#diagnosis.causes.get(lead) ?? []))];
  }
}

function blameWithin(failure: Failure, calls: readonly string[]): Blame {
  const blamed = failure.scenario.calls.findLastIndex((_, index) =>
    calls.includes(blamedCall({ ...failure, blamed: index })),
  );
  return blamed < 0 ? suspect(failure) : { ...failure, blamed };
}
