import { withProblemsRenamed } from './record.js';
import { byId } from './result.js';
import type { Problem, Result, ResultFile } from './schema.js';
import { isShownBy } from './signs.js';

/** Joins the problems of a run's shards. Each shard has seen only part of the evidence, so ids may differ for one cause. */
export function withSharedProblems(shards: readonly ResultFile[]): { files: ResultFile[]; problems: Problem[] } {
  const all = shards.flatMap((file, shard) => file.problems.map((problem) => ({ problem, shard })));
  // The fewest conditions first: such a problem takes in those that were seen only under more.
  const conditionsIn = ({ shows }: Problem): number => shows[0]?.split(/[ +]/).length ?? 0;
  all.sort(
    (a, b) =>
      conditionsIn(a.problem) - conditionsIn(b.problem) ||
      b.problem.scenarios - a.problem.scenarios ||
      byId(a.problem, b.problem),
  );
  const joined: { problem: Problem; shards: number[] }[] = [];
  const names = shards.map(() => new Map<string, string>());
  for (const { problem, shard } of all) {
    const same =
      joined.find((one) => one.problem.id === problem.id) ??
      joined.find(
        (one) =>
          !one.shards.includes(shard) && problem.shows.slice(0, 1).some((sign) => isShownBy(sign, one.problem.shows)),
      );
    if (same) Object.assign(same, { problem: both(same.problem, problem), shards: [...same.shards, shard] });
    else joined.push({ problem, shards: [shard] });
    names[shard]?.set(problem.id, same?.problem.id ?? problem.id);
  }
  const files = shards.map((file, shard) => ({
    ...file,
    results: file.results.map((result) => renamed(result, names[shard] as Map<string, string>)),
  }));
  return { files, problems: joined.map(({ problem }) => problem) };
}

function both(a: Problem, b: Problem): Problem {
  const union = (key: 'calls' | 'results' | 'shows'): string[] => [...new Set([...a[key], ...b[key]])];
  return {
    ...a,
    ...(!b.known && { reason: undefined }),
    known: a.known && b.known,
    uncovered: (a.uncovered && b.uncovered) || undefined,
    calls: union('calls'),
    results: union('results').sort(),
    shows: union('shows'),
  };
}

function renamed(result: Result, names: ReadonlyMap<string, string>): Result {
  const { problems, record } = result;
  if (!problems) return result;
  const counts: Record<string, number> = {};
  for (const [id, count] of Object.entries(problems))
    counts[names.get(id) ?? id] = (counts[names.get(id) ?? id] ?? 0) + count;
  return { ...result, problems: counts, ...(record && { record: withProblemsRenamed(record, names) }) };
}
