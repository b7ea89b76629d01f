import { exitStatus } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { type Comparison, comparisonStatus } from './changes/change.js';
import { describeOutcome, sectionsOf, titleOf } from './changes/describe-changes.js';
import { describeConformance } from './conformance.js';
import { describeEnvironment } from './describe-build.js';
import { describeKind, describeProblemCount, describeReach, problemInFull } from './describe-problem.js';
import { clipped, headlineOf } from './describe-result.js';
import { describeCounts, describeGaps, describeSkips, describeUntested } from './describe-run.js';
import { code, fenced, folded, prose, table } from './markdown-text.js';
import { escapeMarkup } from './markup.js';
import { counted, inert, visible, withCommas } from './plain-text.js';
import { runNames } from './run-names.js';
import { countStandings, STANDINGS, unexplained } from './standing.js';

/** A comment on a pull request holds 65,536 characters, and a job summary more. */
export const MOST_BYTES = 60_000;
const MARKS = ['✅', '❌', '⚠️'] as const;

interface Limits {
  readonly rows: number;
  readonly drawn: number;
}

/** From the fullest report to the barest. The first that fits is taken, so that every run keeps its share. */
const LIMITS: readonly Limits[] = [
  { rows: 50, drawn: 10 },
  { rows: 20, drawn: 3 },
  { rows: 8, drawn: 1 },
  { rows: 3, drawn: 0 },
];

/** For a job summary or a pull request: at most MOST_BYTES long, whatever the runs hold. */
export function markdownReport(files: readonly ResultFile[], comparisons?: readonly Comparison[]): string {
  const names = runNames(files).map(prose);
  let blocks: string[] = [];
  for (const limits of LIMITS) {
    blocks = [
      '## curses-conformance',
      ...(comparisons ? changeBlocks(comparisons, limits) : []),
      overview(files, names),
      ...files.flatMap((file, run) => runBlocks(file, names[run] as string, limits)),
    ].map((block) => inert(`${block}\n`));
    if (Buffer.byteLength(blocks.join('\n')) <= MOST_BYTES) return blocks.join('\n');
  }
  const cut = 'The rest does not fit here. The HTML report has everything.\n';
  let size = cut.length;
  const fitting = blocks.filter((block) => {
    size += Buffer.byteLength(block) + 1;
    return size <= MOST_BYTES;
  });
  return [...fitting, cut].join('\n');
}

function overview(files: readonly ResultFile[], names: readonly string[]): string {
  const rows = files.map((file, run) => {
    const known = file.problems.filter((problem) => problem.known).length;
    const standings = countStandings(file.results);
    const counts = [file.problems.length - known, known, ...STANDINGS.map((standing) => standings[standing])];
    return [`${MARKS[exitStatus(file)]} ${names[run]}`, ...counts.map(withCommas)];
  });
  return table(['library', 'new problems', 'known problems', 'results passed', ...STANDINGS.slice(1)], rows, 50);
}

function changeBlocks(comparisons: readonly Comparison[], { rows }: Limits): string[] {
  return [
    `${MARKS[comparisonStatus(comparisons)]} **${describeOutcome(comparisons)}**`,
    ...comparisons.flatMap((comparison) => [
      `### Changes: ${prose(titleOf(comparison))}`,
      ...[...comparison.undecided, ...comparison.notes].map(prose),
      ...(comparison.changes.length === 0 && comparison.oldName !== undefined ? ['No change.'] : []),
      ...sectionsOf(comparison).map(([heading, changes]) => {
        const cells = changes.map((one) => [code(one.id), one.regression ? '**yes**' : 'no', prose(one.detail)]);
        return `**${heading}**\n\n${table(['problem or result', 'regression', 'what changed'], cells, rows)}`;
      }),
    ]),
    '### The new run',
  ];
}

function runBlocks(file: ResultFile, name: string, { rows, drawn }: Limits): string[] {
  const { problems, stale, warnings, fuzz } = file;
  const fresh = problems.filter(({ known }) => !known);
  const known = problems.filter((problem) => problem.known);
  const tableOf = (headings: readonly string[], cells: readonly string[][]): string[] =>
    cells.length > 0 ? [table(headings, cells, rows)] : [];
  const facts = [
    `Results: ${describeCounts(file)}.`,
    ...(fuzz ? [`Fuzzed ${counted(fuzz.runs, 'scenario')} with seed ${fuzz.seed}.`] : []),
    ...describeSkips(file).slice(0, rows),
    ...describeUntested(file)
      .slice(0, rows)
      .map((line) => line.trim()),
    ...describeGaps(file),
    ...describeEnvironment(file),
    ...warnings.slice(0, rows).map((warning) => `Warning: ${warning}`),
    ...(warnings.length > rows ? [`And ${counted(warnings.length - rows, 'more warning')}.`] : []),
  ];
  return [
    `### ${describeProblemCount(file)}: ${name}`,
    ...tableOf(
      ['problem, in the order to mend', 'what is wrong', 'where', 'how much'],
      fresh.map((one) => [code(one.id), prose(one.title), describeKind(one), describeReach(file, one)]),
    ),
    ...fresh
      .slice(0, drawn)
      .map((problem) =>
        folded(
          `<code>${escapeMarkup(clipped(visible(problem.id), 200))}</code> in full`,
          fenced(problemInFull(file, problem)),
        ),
      ),
    ...tableOf(
      ['known problem', 'what is wrong', 'reason'],
      known.map(({ id, title, reason = '' }) => [code(id), prose(title), prose(reason)]),
    ).map((body) => folded(`${counted(known.length, 'known problem')} in the baseline`, body)),
    ...tableOf(
      ['result with no cause found', 'what is wrong'],
      unexplained(file).map((result) => [code(result.id), prose(headlineOf(file, result))]),
    ),
    ...tableOf(
      ['outdated baseline entry', 'why'],
      stale.map(({ id, why }) => [code(id), prose(why)]),
    ),
    facts.map((fact) => `- ${prose(fact)}`).join('\n'),
    `**${prose(describeConformance(file))}**`,
  ];
}
