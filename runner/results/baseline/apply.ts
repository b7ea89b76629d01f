import { groupName, isBad, NOT_RUN } from '../result.js';
import type { Result, ResultFile } from '../schema.js';
import type { Baseline, Entry } from './file.js';

/** Whether an entry that this run did not reach names no result that any run could give. */
export type NamesNothing = (entry: Entry) => boolean;

export function isFuzzed({ id }: { readonly id: string }): boolean {
  return id.startsWith('fuzz/');
}

/** Turns the failures that a baseline lists into `expected`, and says where it no longer holds. */
export function applyBaseline(
  baseline: Baseline,
  { results, lacks }: Pick<ResultFile, 'results' | 'lacks'>,
  namesNothing: NamesNothing,
): Pick<ResultFile, 'results' | 'stale'> {
  const entries = new Map(baseline.failures.map((entry) => [entry.id, entry]));
  const stale: ResultFile['stale'] = [];
  const lost = (needs: readonly string[]): string[] => needs.filter((need) => baseline.lacks?.includes(need) === false);

  const judged = results.map((result): Result => {
    const { id, verdict, needs = [] } = result;
    const entry = entries.get(id) ?? (isFuzzed(result) ? coveringEntry(baseline, id) : undefined);
    if (isBad(result)) {
      if (entry && sameWay(entry, result)) return { ...result, verdict: 'expected', reason: entry.reason };
      if (entry) stale.push({ id, why: 'It fails in a different way than the baseline says.' });
    } else if (entry && !isFuzzed(result) && result.reason !== NOT_RUN) {
      stale.push({ id, why: verdict === 'pass' ? 'It passes now.' : 'It is in the baseline, but is skipped now.' });
    } else if (verdict === 'skip' && needs.length > 0 && lost(needs).length === needs.length) {
      stale.push({ id, why: `It was compared, and is skipped now for lack of ${needs.join(', ')}.` });
    }
    return result;
  });

  const ran = new Set(results.map(({ id }) => id));
  for (const entry of baseline.failures) {
    if (!ran.has(entry.id) && namesNothing(entry)) stale.push({ id: entry.id, why: 'No case or check has this id.' });
  }
  const skipsOf = new Set(
    results.flatMap(({ verdict, needs }) => (verdict === 'skip' && needs && needs.length > 1 ? needs : [])),
  );
  for (const need of lost(lacks)) {
    // A colour pair or a screen size is known to be lacking only once some scenario has asked for it.
    if (!(/\d/.test(need) && skipsOf.has(need)))
      stale.push({
        id: `lacks/${need}`,
        why: `The adapter offered ${need} when the baseline was written, and does not now.`,
      });
  }
  return { results: judged, stale };
}

/** The fuzzer finds again what `run` has found, under ids of its own. */
export function coveringEntry({ failures }: Baseline, id: string): Entry | undefined {
  return failures.find(({ breaks, choice }) => !choice && breaks?.includes(id.slice('fuzz/'.length)));
}

function sameWay({ fingerprint, breaks }: Entry, result: Result): boolean {
  if (isFuzzed(result)) return true;
  if (fingerprint !== undefined) return fingerprint === result.fingerprint;
  return breaks === undefined || result.findings.every((finding) => breaks.includes(groupName(finding)));
}
