import { groupName } from '../../runner/results/result.js';
import { findingText } from '../finding-text.js';
import { counted, inert, visible } from '../plain-text.js';
import { type Change, type Comparison, comparisonStatus, KINDS, regressionsIn } from './change.js';

const MOST_DRAWN = 5;
const MOST_LISTED = 30;

/** The changes under their headings, regressions first. */
export function sectionsOf({ changes }: Comparison): [heading: string, changes: Change[]][] {
  return Object.entries(KINDS).flatMap(([kind, heading]): [string, Change[]][] => {
    const own = changes.filter((change) => change.kind === kind);
    own.sort((a, b) => Number(b.regression) - Number(a.regression));
    return own.length > 0 ? [[`${heading}: ${own.length}`, own]] : [];
  });
}

export function titleOf({ name, oldName }: Comparison): string {
  return oldName === undefined ? name : `${name}, against ${oldName === name ? 'the old run' : oldName}`;
}

export function describeOutcome(comparisons: readonly Comparison[]): string {
  const status = comparisonStatus(comparisons);
  if (status === 1) return `${counted(regressionsIn(comparisons).length, 'regression')}.`;
  return status === 0 ? 'No regression.' : 'No regression was seen, but the runs cannot be compared in full.';
}

/** For the console: a few regressions in full, then every change in brief. */
export function changesText(comparisons: readonly Comparison[], verbose: boolean): string {
  const groups = new Set<string>();
  const drawn = regressionsIn(comparisons).flatMap(({ id, result }) => {
    const finding = result?.findings[0];
    if (!finding || (!verbose && (groups.has(groupName(finding)) || groups.size >= MOST_DRAWN))) return [];
    groups.add(groupName(finding));
    return [`REGRESSION ${id}`, ...findingText(finding).map((line) => line && `  ${line}`), ''];
  });
  const listed = comparisons.flatMap((comparison) => [
    titleOf(comparison),
    ...sectionsOf(comparison).flatMap(([heading, changes]) => {
      const shown = verbose ? changes : changes.slice(0, MOST_LISTED);
      return [
        `  ${heading}`,
        ...shown.map(({ id, detail, regression }) => `  ${regression ? '!' : ' '} ${id}  ${detail}`),
        ...(shown.length < changes.length ? [`    ... and ${changes.length - shown.length} more (--verbose)`] : []),
      ];
    }),
    ...(comparison.changes.length === 0 && comparison.oldName !== undefined ? ['  No change.'] : []),
    ...[...comparison.undecided, ...comparison.notes].map((note) => `  ${note}`),
    '',
  ]);
  const key = comparisonStatus(comparisons) === 1 ? ' Each is marked with !.' : '';
  return inert(`${[...drawn, ...listed, describeOutcome(comparisons) + key].map(visible).join('\n')}\n`);
}
