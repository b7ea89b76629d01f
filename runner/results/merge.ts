import { Refusal } from '../../cases/refusal.js';
import { byId, summarise } from './result.js';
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

function merged(parts: readonly NamedResults[]): ResultFile {
  const { shard, ...first } = (parts[0] as NamedResults).file;
  const count = shard?.of ?? 1;
  const files: ResultFile[] = [];
  for (let index = 1; index <= Math.max(count, ...parts.map(({ file }) => file.shard?.index ?? 0)); index++) {
    const [one, twin] = parts.filter(({ file }) => file.shard?.index === index);
    if (twin)
      throw new Refusal(`Shard ${index}/${count} is given twice: ${one?.path} and ${twin.path}. Give each once.`);
    if (!one || index > count) {
      throw new Refusal(
        `Shard ${index}/${count} is missing from the run that ${parts[0]?.path} is part of. Give the result file of every shard, all made with the same library, options and seed.`,
      );
    }
    files.push(one.file);
  }

  const joined = new Map<string, Result>();
  for (const result of files.flatMap(({ results }) => results)) {
    const other = joined.get(result.id);
    joined.set(result.id, other ? join(other, result) : result);
  }
  const results = [...joined.values()].sort(byId);
  const exercised: Record<string, number> = {};
  for (const [clause, times] of files.flatMap(({ fuzz }) => Object.entries(fuzz?.exercised ?? {})))
    exercised[clause] = (exercised[clause] ?? 0) + times;
  const fuzz = first.fuzz && {
    ...first.fuzz,
    exercised,
    runs: files.reduce((sum, file) => sum + (file.fuzz?.runs ?? 0), 0),
  };
  const endedEarly = files.find((file) => file.endedEarly)?.endedEarly;
  return {
    ...first,
    ...(fuzz && { fuzz }),
    ...(endedEarly && { endedEarly }),
    lacks: [...new Set(files.flatMap(({ lacks }) => lacks))].sort(),
    stale: [...new Map(files.flatMap(({ stale }) => stale.map((one) => [one.id, one] as const))).values()].sort(byId),
    warnings: [...new Set(files.flatMap(({ warnings }) => warnings))],
    summary: summarise(results, fuzz?.runs),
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
  return { ...worse, scenarios: a.scenarios + b.scenarios, ...(failing > 0 && { failing }) };
}
