import { complainOfDuplicateIds, readChecked } from '../../cases/loader/check-shape.js';
import { type ResultFile, resultFileSchema } from './schema.js';

export function readResults(path: string): ResultFile {
  return readChecked(path, resultFileSchema, ({ results }, complain) =>
    complainOfDuplicateIds(results, 'results', complain),
  );
}

/** One result on each line, so that grep and diff work on the file. */
export function formatResults({ results, ...head }: ResultFile): string {
  const keys = Object.entries(head).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  return `{\n${keys.join('')}  "results": [\n${results.map((result) => `    ${JSON.stringify(result)}`).join(',\n')}\n  ]\n}\n`;
}
