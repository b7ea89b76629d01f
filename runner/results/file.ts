import { complainOfDuplicateIds, readChecked } from '../../cases/loader/check-shape.js';
import { problemsFromFindings } from './problems.js';
import { type ResultFile, resultFileSchema } from './schema.js';

export function readResults(path: string): ResultFile {
  const file = readChecked(path, resultFileSchema, ({ results }, complain) =>
    complainOfDuplicateIds(results, 'results', complain),
  );
  return { ...file, problems: file.problems ?? problemsFromFindings(file.results) };
}

/** One problem or result on each line, so that grep and diff work on the file. */
export function formatResults({ problems, results, ...head }: ResultFile): string {
  const keys = Object.entries(head).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const list = (items: readonly object[]): string =>
    items.length === 0 ? '[]' : `[\n${items.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
  return `{\n${keys.join('')}  "problems": ${list(problems)},\n  "results": ${list(results)}\n}\n`;
}
