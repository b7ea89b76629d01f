import { Refusal } from '../../cases/loader/refusal.js';
import { withSharedProblems } from './merge-problems.js';
import { ranked } from './problems.js';
import { byId, summarise, testedIn } from './result.js';
import type { Result, ResultFile } from './schema.js';

export interface NamedResults {
  readonly path: string;
  readonly file: ResultFile;
}

/** Joins the shards of each run into one result file, and leaves other files as they are. */
export function mergeShards(files: readonly NamedResults[]): ResultFile[] {
  const runs = new Map<string | number, NamedResults[]>();
  files.forEach((named, position) => {
    const { shard, tool, command, adapter, profile, term, selection, fuzz } = named.file;
    // Not the adapter's words: each job of a matrix may have built the port in another folder.
    const key = shard
      ? JSON.stringify([
          shard.of,
          tool,
          command,
          adapter.name,
          adapter.version,
          profile,
          term,
          selection,
          fuzz?.seed,
          fuzz?.asked,
        ])
      : position;
    runs.set(key, [...(runs.get(key) ?? []), named]);
  });
  return [...runs.values()].map((parts) => (parts[0]?.file.shard ? merged(parts) : (parts[0] as NamedResults).file));
}

/** Each shard once, in order. */
function completeSet(parts: readonly NamedResults[]): NamedResults[] {
  const count = parts[0]?.file.shard?.of ?? 1;
  const stray = parts.find(({ file }) => (file.shard?.index ?? 0) > count);
  if (stray) throw new Refusal(`${stray.path}: there is no shard ${stray.file.shard?.index} of ${count}.`);
  const ordered: NamedResults[] = [];
  for (let index = 1; index <= count; index++) {
    const [one, twin] = parts.filter(({ file }) => file.shard?.index === index);
    if (twin)
      throw new Refusal(`Shard ${index}/${count} is given twice: ${one?.path} and ${twin.path}. Give each once.`);
    if (!one) {
      throw new Refusal(
        `Shard ${index}/${count} is missing from the run that ${parts[0]?.path} is part of. Give the result file of every shard, all made with the same library, options and seed.`,
      );
    }
    ordered.push(one);
  }
  return ordered;
}

/** Every shard probes the whole dialect, so two that disagree did not test the same build. */
function sharedDialect(shards: readonly NamedResults[]): ResultFile['dialect'] {
  const seen = new Map<string, { value: string; path: string }>();
  for (const { path, file } of shards) {
    for (const [choice, value] of Object.entries(file.dialect)) {
      const earlier = seen.get(choice) ?? { value, path };
      if (earlier.value !== value)
        throw new Refusal(
          `${earlier.path} and ${path} are not shards of one run: ${choice} is ${earlier.value} in one and ${value} in the other. Run every shard on the same build.`,
        );
      seen.set(choice, earlier);
    }
  }
  return Object.fromEntries([...seen].map(([choice, { value }]) => [choice, value]));
}

function merged(parts: readonly NamedResults[]): ResultFile {
  const shards = completeSet(parts);
  const { files, problems } = withSharedProblems(shards.map(({ file }) => file));
  const { shard, ...first } = files[0] as ResultFile;

  const joined = new Map<string, Result>();
  for (const result of files.flatMap(({ results }) => results)) {
    const other = joined.get(result.id);
    joined.set(result.id, other ? join(other, result) : result);
  }
  const results = [...joined.values()].sort(byId);
  // A problem that one shard no longer sees is not mended while another does.
  const isStale = ({ id, why }: ResultFile['stale'][number]): boolean =>
    !why.startsWith('It is mended') || problems.every((problem) => problem.id !== id);
  const exercised: Record<string, number> = {};
  for (const [clause, times] of files.flatMap(({ fuzz }) => Object.entries(fuzz?.exercised ?? {})))
    exercised[clause] = (exercised[clause] ?? 0) + times;
  const gaps = files.flatMap((file) => file.fuzz?.upTo ?? []);
  const fuzz = first.fuzz && {
    ...first.fuzz,
    exercised,
    runs: files.reduce((sum, file) => sum + (file.fuzz?.runs ?? 0), 0),
    ...(gaps.length > 0 && { upTo: Math.min(...gaps) }),
  };
  const endedEarly = files.find((file) => file.endedEarly)?.endedEarly;
  return {
    ...first,
    ...(fuzz && { fuzz }),
    ...(endedEarly && { endedEarly }),
    dialect: sharedDialect(shards),
    lacks: [...new Set(files.flatMap(({ lacks }) => lacks))].sort(),
    ...(first.tested && { tested: testedIn(results, first.selection.suite, first.profile) }),
    stale: [...new Map(files.flatMap(({ stale }) => stale.map((one) => [one.id, one] as const))).values()]
      .filter(isStale)
      .sort(byId),
    warnings: [...new Set(files.flatMap(({ warnings }) => warnings))],
    summary: summarise(results, fuzz?.runs),
    problems: ranked(problems, results),
    results,
  };
}

const SEVERITY: Readonly<Record<Result['verdict'], number>> = { skip: 0, pass: 1, expected: 2, error: 3, fail: 3 };

/** Every shard of a fuzz run has the same ids. The worse verdict stands, with the earliest counterexample. */
function join(a: Result, b: Result): Result {
  const order = SEVERITY[b.verdict] - SEVERITY[a.verdict] || (a.firstRun ?? 0) - (b.firstRun ?? 0);
  const worse = order > 0 ? b : a;
  if (!a.id.startsWith('fuzz/')) return worse;
  const failing = (a.failing ?? 0) + (b.failing ?? 0);
  const problems = { ...a.problems };
  for (const [id, count] of Object.entries(b.problems ?? {})) problems[id] = (problems[id] ?? 0) + count;
  return { ...worse, scenarios: a.scenarios + b.scenarios, ...(failing > 0 && { failing, problems }) };
}
