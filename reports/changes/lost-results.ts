import { isFuzzed } from '../../runner/results/baseline/apply.js';
import { FORMAT_1_CAPABILITIES } from '../../runner/results/baseline/format-1.js';
import type { Result } from '../../runner/results/schema.js';
import { isOutsideProfile } from '../describe-run.js';
import { counted } from '../plain-text.js';
import type { Change } from './change.js';
import type { RunPair } from './run-pair.js';
import { isWrong } from './run-pair.js';

/** The capabilities that the adapter has lost, and the results that are no longer compared for another reason. */
export function lostChanges(pair: RunPair): Change[] {
  const { old, now } = pair;
  const dropped = old.file.results.flatMap((before): [Result, Result | undefined][] => {
    const after = now.result(before.id);
    if (before.verdict === 'skip' || isFuzzed(before) || !now.tried(before)) return [];
    const lost = after
      ? after.verdict === 'skip' && isLostSkip(before, after, pair)
      : !before.id.startsWith('dialect/set-up/');
    return lost ? [[before, after]] : [];
  });
  const capabilities = lostCapabilities(pair);
  const change = (id: string, detail: string): Change => ({ kind: 'lost', id, detail, regression: true });
  return [
    ...capabilities.map((need) => {
      const count = dropped.filter(([, after]) => after?.needs?.includes(need)).length;
      const cost = count > 0 ? ` That skips ${counted(count, 'result')}.` : '';
      return change(`lacks/${need}`, `The adapter offered ${need}, and does not now.${cost}`);
    }),
    ...dropped
      .filter(([, after]) => !after?.needs?.some((need) => capabilities.includes(need)))
      .map(([{ id }, after]) =>
        change(
          id,
          after ? `It is skipped: ${after.reason ?? 'No reason is recorded.'}` : 'The new run has no such result.',
        ),
      ),
  ];
}

/**
 * Whether a skip means that less is checked. It does not where a case ran, agrees now, and states something more
 * that the adapter never could observe; nor where the profile has nothing to ask.
 */
export function isLostSkip(before: Result, { needs, reason }: Result, pair: RunPair): boolean {
  if (isOutsideProfile(reason)) return false;
  if (needs) return needs.some((need) => isLost(need, pair));
  // Probes that tell nothing apart are no loss if they showed a fault before, or if the old release only guessed.
  return !(before.id.startsWith('dialect/') && (isWrong(before) || pair.acrossReleases));
}

function isLost(need: string, { old, now, acrossReleases }: RunPair): boolean {
  if (old.file.lacks.includes(need)) return false;
  // Release 0.1 took a library that draws elsewhere to have a terminal.
  if (need === 'terminal' && (now.file.noTerminal === 'asked' || (now.file.noTerminal && acrossReleases))) return false;
  return !acrossReleases || FORMAT_1_CAPABILITIES.includes(need);
}

/** The fuzzer and the sweep skip nothing for a lost call: they just stop making it. */
function lostCapabilities(pair: RunPair): string[] {
  // A file with only the least keys does not say what was lacking.
  if (!pair.old.file.tool) return [];
  // A colour pair, a screen size or a terminal is known to be lacking only once some scenario has asked for it.
  return pair.now.file.lacks.filter((need) => isLost(need, pair) && !/\d| on /.test(need));
}
