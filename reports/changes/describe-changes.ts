import { paragraphs } from '../finding-text.js';
import { counted, inert, visible } from '../plain-text.js';
import { type Change, type Comparison, comparisonStatus, KINDS, regressionsIn } from './change.js';

const MOST_DRAWN = 3;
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
  const all = comparisons.flatMap(({ changes }) => changes);
  const gains = Object.entries({ mended: 'mended', partly: 'partly mended', uncovered: 'uncovered' }).flatMap(
    ([kind, word]) => {
      const count = all.filter((change) => change.kind === kind).length;
      return count > 0 ? [`${count} ${word}`] : [];
    },
  );
  const rest = gains.length > 0 ? ` Problems: ${gains.join(', ')}.` : '';
  if (status === 1) return `${counted(regressionsIn(comparisons).length, 'regression')}.${rest}`;
  return `${status === 0 ? 'No regression.' : 'No regression was seen, but the runs cannot be compared in full.'}${rest}`;
}

/** For the console: every change in brief, then a few regressions in full. */
export function changesText(comparisons: readonly Comparison[], verbose: boolean): string {
  const drawn = (verbose ? comparisons.flatMap(({ changes }) => changes) : regressionsIn(comparisons))
    .flatMap(({ id, text, regression }) =>
      text ? [[`${regression ? 'REGRESSION ' : ''}${id}`, ...text.map((line) => line && `  ${line}`)]] : [],
    )
    .slice(0, verbose ? undefined : MOST_DRAWN);
  const listed = comparisons.map((comparison) => [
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
  ]);
  const key = comparisonStatus(comparisons) === 1 ? ' Regressions are marked with !.' : '';
  return inert(
    `${paragraphs([...listed, ...drawn, [describeOutcome(comparisons) + key]])
      .map(visible)
      .join('\n')}\n`,
  );
}
