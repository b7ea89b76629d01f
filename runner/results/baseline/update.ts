import { closeSync, existsSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FORMAT } from '../../../cases/loader/check-shape.js';
import { causeOf, Refusal } from '../../../cases/loader/refusal.js';
import { readTextFile } from '../../../cases/loader/text-file.js';
import { byId, groupName, isBad } from '../result.js';
import type { Result, ResultFile } from '../schema.js';
import { writeAtomically } from '../write-atomically.js';
import { coveringEntry, isFuzzed, type NamesNothing } from './apply.js';
import { type Baseline, type Entry, formatBaseline, readBaseline } from './file.js';

export const UNEXPLAINED = 'Not explained yet.';

const LOCK_TRIES = 100;
const LOCK_WAIT_MS = 50;

/**
 * Rewrites the entries of the results that ran, and keeps all others. Only a `whole` run, neither
 * filtered nor sharded, drops an entry that names nothing.
 */
export async function updateBaseline(
  path: string,
  run: Pick<ResultFile, 'results' | 'lacks'>,
  namesNothing: NamesNothing,
  whole: boolean,
): Promise<Baseline> {
  const unlock = await lock(path);
  try {
    const exists = existsSync(path);
    const old: Baseline = exists ? readBaseline(path) : { format: FORMAT, failures: [] };
    const reasons = new Map(old.failures.map(({ id, reason }) => [id, reason]));
    // That one seed did not find a fuzz failure again does not show that it is gone.
    const ran = new Set(run.results.filter((result) => !isFuzzed(result) || isBad(result)).map(({ id }) => id));
    const kept = old.failures.filter((entry) => !ran.has(entry.id) && !(whole && namesNothing(entry)));
    const failing = run.results.filter(
      (result) => isBad(result) && !(isFuzzed(result) && !reasons.has(result.id) && coveringEntry(old, result.id)),
    );
    const failures = [...kept, ...failing.map((result) => entryOf(result, reasons.get(result.id)))].sort(byId);
    const stillLacking = (old.lacks ?? []).filter((need) => !whole && /\d| on /.test(need));
    const updated = { ...old, lacks: [...new Set([...stillLacking, ...run.lacks])].sort(), failures };
    writeAtomically(path, formatBaseline(updated, exists ? readTextFile(path) : ''));
    return updated;
  } finally {
    unlock();
  }
}

function entryOf({ id, source, findings, fingerprint }: Result, reason: string | undefined): Entry {
  const choice = findings.every((finding) => finding.choice) ? findings[0]?.choice : undefined;
  return {
    id,
    reason: reason || `${UNEXPLAINED} ${findings[0]?.message}`,
    source,
    breaks: findings.map(groupName).sort(),
    choice,
    fingerprint,
  };
}

/** Shards may update one file at the same time. */
async function lock(path: string): Promise<() => void> {
  const lockPath = `${path}.lock`;
  for (let tries = 1; ; tries++) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      closeSync(openSync(lockPath, 'wx'));
      return () => rmSync(lockPath, { force: true });
    } catch (error) {
      if (!existsSync(lockPath) && (error as NodeJS.ErrnoException).code !== 'EEXIST')
        throw new Refusal(`${path}: cannot be written: ${causeOf(error)}.`);
      if (tries === LOCK_TRIES)
        throw new Refusal(`${path} is being updated by another run. If none is running, delete ${lockPath}.`);
      await sleep(LOCK_WAIT_MS);
    }
  }
}
