import { isProblemId } from '../../runner/results/problems.js';
import { digestOf } from '../../runner/results/record.js';
import { NOT_RUN } from '../../runner/results/result.js';
import type { Problem, Result, ResultFile } from '../../runner/results/schema.js';
import { matcherFor } from '../../runner/scenarios/selection.js';
import { headlineOf } from '../describe-result.js';

/** One of the two runs that are compared. */
export class Side {
  readonly file: ResultFile;
  /** With one for each result that went wrong and has none, as in a file from another tool. */
  readonly problems: readonly Problem[];
  readonly #results: ReadonlyMap<string, Result>;

  constructor(file: ResultFile) {
    this.file = file;
    this.#results = new Map(file.results.map((result) => [result.id, result]));
    const explained = new Set(file.problems.flatMap(({ results }) => results));
    const loose = file.results
      .filter((result) => isWrong(result) && !explained.has(result.id))
      .map((result): Problem => {
        const { id, verdict, scenarios } = result;
        const title = headlineOf(file, result);
        return {
          id,
          kind: 'routine',
          known: verdict === 'expected',
          title,
          calls: [],
          results: [id],
          scenarios,
          shows: [],
        };
      });
    this.problems = [...file.problems, ...loose];
  }

  /** Whether its problems come of a diagnosis, and were not pieced together from findings. */
  get isDiagnosed(): boolean {
    return this.file.results.some(({ record, problems }) => record !== undefined || problems !== undefined);
  }

  result(id: string): Result | undefined {
    return this.#results.get(id);
  }

  resultsOf({ results }: Problem): Result[] {
    return results.flatMap((id) => this.#results.get(id) ?? []);
  }

  /** Whether the run set out to give this result, and got that far. */
  tried({ id, source }: Result): boolean {
    const own = this.result(id);
    const { selection, endedEarly, adapter, noTerminal } = this.file;
    if (own) return own.reason !== NOT_RUN && !(noTerminal === 'asked' && own.needs?.includes('terminal'));
    if (endedEarly || selection.files.length > 0 !== (source !== undefined)) return false;
    if (id.startsWith('sweep/') && !selection.sweep) return false;
    if (id.startsWith('header/') && adapter.args.length > 0 && !adapter.cc) return false;
    return !selection.filter.some(isProblemId) && matcherFor(selection.filter)(id);
  }
}

export interface RunPair {
  readonly old: Side;
  readonly now: Side;
  /** The old run is from release 0.1 and the new one is not, so some differences are only corrected verdicts. */
  readonly acrossReleases: boolean;
}

export function pairOf(oldFile: ResultFile, file: ResultFile): RunPair {
  const [old, now] = [new Side(oldFile), new Side(file)];
  const isFirst = ({ tool }: ResultFile): boolean => tool.startsWith('0.1.');
  return { old, now, acrossReleases: isFirst(oldFile) && !old.isDiagnosed && (now.isDiagnosed || !isFirst(file)) };
}

export function isWrong({ verdict }: Result): boolean {
  return verdict !== 'pass' && verdict !== 'skip';
}

/** Whether both have a record of the same scenarios, which can then be compared one by one. */
export function haveLikeRecords(old: Result | undefined, now: Result | undefined): boolean {
  return old?.record !== undefined && digestOf(old.record) === digestOf(now?.record);
}

/** Whether a fuzz run went through the scenario on which another found this failure. */
export function reached({ file: { fuzz } }: Side, finder: Side, { firstRun }: Result): boolean {
  const other = finder.file.fuzz;
  return fuzz !== undefined && fuzz.seed === other?.seed && (fuzz.upTo ?? fuzz.runs) >= (firstRun ?? other.runs);
}
