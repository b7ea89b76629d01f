import type { ResultFile } from '../runner/results/schema.js';
import { type Comparison, KINDS } from './changes/change.js';
import { problemInFull } from './describe-problem.js';
import { clipped, resultText, whyIncomplete } from './describe-result.js';
import { counted, inert, visible } from './plain-text.js';
import { repositoryPath } from './repository-path.js';
import { runNames } from './run-names.js';
import { resultsOf, unexplained } from './standing.js';

interface Annotation {
  readonly title: string;
  readonly lines: readonly string[];
  readonly source?: string | undefined;
}

/** GitHub shows this many of each level for one step, and this much of each. */
const MOST = 10;
const LONGEST = 4000;

/** Workflow commands for GitHub Actions: an error for each new problem and whatever else fails a run, and its warnings. */
export function annotations(files: readonly ResultFile[]): string {
  const names = runNames(files);
  const errors = files.flatMap((file, run): Annotation[] => {
    const incomplete = whyIncomplete(file);
    const stale = file.stale.map(({ id, why }) => `${id}: ${why}`);
    return [
      ...(incomplete ? [{ title: `${names[run]}: the run is not complete`, lines: [incomplete] }] : []),
      ...(stale.length > 0 ? [{ title: `${names[run]}: the baseline no longer holds`, lines: stale }] : []),
      ...file.problems
        .filter(({ known }) => !known)
        .map((problem) => ({
          title: `${names[run]}: ${problem.id}`,
          lines: problemInFull(file, problem),
          source: resultsOf(file, problem)[0]?.source,
        })),
      ...unexplained(file).map((result) => ({
        title: `${names[run]}: ${result.id}`,
        lines: resultText(file, result),
        source: result.source,
      })),
    ];
  });
  const warnings = files.flatMap((file, run) =>
    file.warnings.map((warning) => ({ title: names[run] as string, lines: [warning] })),
  );
  return commands('error', errors) + commands('warning', warnings);
}

/** Only what makes a comparison fail: a failure that the old run has too is no news. */
export function comparisonAnnotations(comparisons: readonly Comparison[]): string {
  const errors = comparisons.flatMap(({ name, changes, undecided }): Annotation[] => [
    ...undecided.map((why) => ({ title: `${name}: cannot be compared in full`, lines: [why] })),
    ...changes
      .filter(({ regression }) => regression)
      .map(({ kind, id, detail, source, text }) => ({
        title: `${name}: ${KINDS[kind]}: ${id}`,
        lines: [detail, ...(text ? ['', ...text] : [])],
        source,
      })),
  ]);
  return commands('error', errors);
}

function commands(level: 'error' | 'warning', all: readonly Annotation[]): string {
  const rest = all.slice(MOST - 1);
  const last = { title: counted(rest.length, `more ${level}`), lines: rest.map(({ title }) => title) };
  const shown: readonly Annotation[] = all.length > MOST ? [...all.slice(0, MOST - 1), last] : all;
  return shown
    .map(({ title, lines, source }) => {
      const file = source?.endsWith('.json') ? `file=${property(repositoryPath(source))},` : '';
      return `::${level} ${file}title=${property(clipped(title, 200))}::${data(lines)}\n`;
    })
    .join('');
}

function data(lines: readonly string[]): string {
  return inert(clipped(lines.map(visible).join('\n'), LONGEST)).replace(/[%\n]/g, encodeURIComponent);
}

function property(text: string): string {
  return data([text]).replace(/[:,]/g, encodeURIComponent);
}
