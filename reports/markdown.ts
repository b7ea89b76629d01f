import { exitStatus, isBad } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { type Comparison, comparisonStatus } from './changes/change.js';
import { describeOutcome, sectionsOf, titleOf } from './changes/describe-changes.js';
import { describeEnvironment } from './describe-build.js';
import { clausesNamedBy, clipped, failureGroups, headlineOf, resultText } from './describe-result.js';
import { describeProfiles, describeSkips, describeVerdict } from './describe-run.js';
import { code, fenced, folded, prose, table } from './markdown-text.js';
import { escapeMarkup } from './markup.js';
import { counted, inert, visible } from './plain-text.js';
import { runNames } from './run-names.js';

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
    const { passed, failed, errors, expected, skipped, scenarios } = file.summary;
    const counts = [passed, failed, errors, expected, skipped, scenarios].map((n) => n.toLocaleString('en-US'));
    return [`${MARKS[exitStatus(file)]} ${names[run]}`, ...counts];
  });
  return table(['library', 'passed', 'failed', 'errors', 'expected', 'skipped', 'scenarios'], rows, 50);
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
        return `**${heading}**\n\n${table(['result', 'regression', 'what changed'], cells, rows)}`;
      }),
    ]),
    '### The new results',
  ];
}

function runBlocks(file: ResultFile, name: string, { rows, drawn }: Limits): string[] {
  const { results, stale, warnings, fuzz } = file;
  const failures = results
    .filter(isBad)
    .map((result) => [
      code(result.id),
      result.verdict,
      [...new Set(result.findings.flatMap(clausesNamedBy))].slice(0, 5).map(code).join(', '),
      prose(headlineOf(result)),
    ]);
  const known = results.flatMap(({ id, verdict, reason = '' }) =>
    verdict === 'expected' ? [[code(id), prose(reason)]] : [],
  );
  const outdated = stale.map(({ id, why }) => [code(id), prose(why)]);
  const facts = [
    ...(fuzz ? [`Fuzzed ${counted(fuzz.runs, 'scenario')} with seed ${fuzz.seed}.`] : []),
    `Dialect: ${describeProfiles(file)}.`,
    ...describeSkips(file).slice(0, rows),
    ...describeEnvironment(file),
    ...warnings.slice(0, rows).map((warning) => `Warning: ${warning}`),
    ...(warnings.length > rows ? [`And ${counted(warnings.length - rows, 'more warning')}.`] : []),
  ];
  return [
    `### ${name}`,
    `**${prose(describeVerdict(file))}**`,
    facts.map((fact) => `- ${prose(fact)}`).join('\n'),
    ...(outdated.length > 0 ? [table(['stale baseline entry', 'why'], outdated, rows)] : []),
    ...(failures.length > 0 ? [table(['result', 'verdict', 'clause', 'what is wrong'], failures, rows)] : []),
    ...failureGroups(file)
      .filter(([first]) => first.findings.length > 0)
      .slice(0, drawn)
      .map(([first]) =>
        folded(
          `<code>${escapeMarkup(clipped(visible(first.id), 200))}</code> in full`,
          fenced(resultText(file, first)),
        ),
      ),
    ...(known.length > 0
      ? [folded(`${counted(known.length, 'known failure')} in the baseline`, table(['result', 'reason'], known, rows))]
      : []),
  ];
}
