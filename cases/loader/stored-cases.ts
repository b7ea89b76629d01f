import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { SuiteName } from '../../oracle/suites.js';
import type { Case, CaseExpectation, WindowAfter } from './case.js';
import { packageFile } from './package-file.js';

export const storeOf = (suite: SuiteName): string => packageFile('dist/cases', `${suite}.checked`);

/** Writes a line with the digest of the files, then their cases as JSON. */
export function storeCases(files: readonly string[], suite: SuiteName, cases: readonly Case[]): void {
  const text = JSON.stringify(cases, (_, value: unknown) => (value instanceof Map ? [...value] : value));
  writeFileSync(`${storeOf(suite)}.new`, `${digestOf(files)}\n${text}`);
  renameSync(`${storeOf(suite)}.new`, storeOf(suite));
}

/** Undefined unless the build has stored the cases of just these files. */
export function storedCases(files: readonly string[], suite: SuiteName): Case[] | undefined {
  if (!existsSync(storeOf(suite))) return undefined;
  const [digest, text = ''] = readFileSync(storeOf(suite), 'utf8').split('\n');
  if (digest !== digestOf(files)) return undefined;
  return (JSON.parse(text) as Case[]).map((one) => ({
    ...one,
    stated: withMap(one.stated),
    outcomes: one.outcomes.map((outcome) => ({ ...outcome, stated: withMap(outcome.stated) })),
  }));
}

function withMap(stated: CaseExpectation): CaseExpectation {
  return { ...stated, windows: new Map<string, WindowAfter>(stated.windows) };
}

function digestOf(files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const path of files) hash.update(`${relative(packageFile(), path)}\0`).update(readFileSync(path));
  return hash.digest('hex');
}
