import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf, Refusal } from '../cases/loader/refusal.js';
import { readResults } from '../runner/results/file.js';
import { mergeShards } from '../runner/results/merge.js';
import type { ResultFile } from '../runner/results/schema.js';

/** The runs in these result files and folders, with shards merged. */
export function readRuns(paths: readonly string[]): ResultFile[] {
  return mergeShards(paths.flatMap(filesAt).map((path) => ({ path, file: readResults(path) })));
}

/** At any depth, as a CI service unpacks each job's artifact into a folder of its own. */
function filesAt(path: string): string[] {
  let names: string[];
  try {
    if (!statSync(path).isDirectory()) return [path];
    names = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
  } catch (error) {
    throw new Refusal(`${path}: cannot be read: ${causeOf(error)}.`);
  }
  if (names.length === 0) throw new Refusal(`There is no result file in ${path}. Write one with --json.`);
  return names.sort().map((name) => join(path, name));
}
