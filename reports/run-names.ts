import type { ResultFile } from '../runner/results/schema.js';
import { libraryOf } from './describe-run.js';
import { visible } from './plain-text.js';

/** What sets a run apart from the others, beyond its library: "fuzz", "svr4", "shard 1/4". */
export function qualifiersOf(file: ResultFile, among: readonly ResultFile[]): string[] {
  const varies = (key: 'profile' | 'term'): boolean => among.some((other) => other[key] !== file[key]);
  return [
    ...(file.command === 'fuzz' ? ['fuzz'] : []),
    ...(varies('profile') ? [file.profile] : []),
    ...(varies('term') ? [visible(file.term)] : []),
    ...(file.shard ? [`shard ${file.shard.index}/${file.shard.of}`] : []),
  ];
}

/** A different name for each run. */
export function runNames(files: readonly ResultFile[], baseOf: (file: ResultFile) => string = libraryOf): string[] {
  return distinct(files.map((file) => [baseOf(file), ...qualifiersOf(file, files)].join(', ')));
}

/** Numbers the repeats: "a", "a (2)". */
export function distinct(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((wanted) => {
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
    taken.add(name);
    return name;
  });
}
