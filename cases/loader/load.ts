import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { definitionOf } from '../../oracle/routines.js';
import { routinesIn } from '../../oracle/scenario/scenario.js';
import type { Suite, SuiteName } from '../../oracle/suites.js';
import { covering, covers } from '../../oracle/suites.js';
import type { Case } from './case.js';
import { checkFormat, checkShape } from './check-shape.js';
import { type Complain, JsonFile, refuseMistakes } from './json-file.js';
import { quoted } from './nearest.js';
import { packageFile } from './package-file.js';
import { readCase } from './read-case.js';
import { causeOf, Refusal } from './refusal.js';
import { caseFileShell, caseSchema } from './schema.js';
import { storeCases, storedCases } from './stored-cases.js';

export interface LoadedCase extends Case {
  /** The file or folder that brought it in, as the user gave it; undefined for a bundled case. */
  readonly source: string | undefined;
}

/** Ids under these names belong to generated results. */
const RESERVED = /^(dialect|sweep|fuzz|header)\//;

/** A bundled case's id says which suite it is of. A user's is of the suites whose routines it calls. */
export function suiteOfCase({ id, source, scenario }: LoadedCase): SuiteName {
  if (source === undefined) return id.startsWith('blanks/') ? 'blanks' : 'clear';
  return covering(routinesIn(scenario).map((routine) => definitionOf(routine).suite));
}

/** The cases in these files and folders, or the bundled ones of a suite. Refuses with every mistake of every file. */
export function loadCases(paths: readonly string[] = [], suite: SuiteName = 'all'): LoadedCase[] {
  if (paths.length > 0) return readCases(paths, suite);
  const files = filesUnder(packageFile('cases'), new Set());
  const stored = storedCases(files, suite);
  return stored?.map((one) => ({ ...one, source: undefined })) ?? readCases([], suite);
}

/** Checks the bundled cases now, so that no run has to while their files stay as they are. */
export function storeBundledCases(): void {
  const cases = readCases([], 'all');
  const files = filesUnder(packageFile('cases'), new Set());
  for (const suite of ['clear', 'blanks', 'all'] as const)
    storeCases(
      files,
      suite,
      cases.filter((one) => covers(suite, suiteOfCase(one) as Suite)),
    );
}

function readCases(paths: readonly string[], suite: SuiteName): LoadedCase[] {
  const cases: LoadedCase[] = [];
  const mistakes: string[][] = [];
  const ids = new Map<string, () => string>();
  const seen = new Set<string>();
  const attempt = (read: () => string[]): void => {
    try {
      mistakes.push(read());
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      mistakes.push([error.message]);
    }
  };
  for (const source of paths.length > 0 ? paths : [undefined]) {
    attempt(() => {
      for (const path of filesUnder(source ?? packageFile('cases'), seen)) {
        const own = path.startsWith(packageFile('cases', 'blanks')) ? 'blanks' : 'clear';
        if (source === undefined && !covers(suite, own)) continue;
        attempt(() => readFile(new JsonFile(path), ids, (one) => cases.push({ ...one, source })));
      }
      return [];
    });
  }
  refuseMistakes(mistakes.flat());
  return cases;
}

function readFile(file: JsonFile, ids: Map<string, () => string>, add: (one: Case) => void): string[] {
  if (!checkFormat(file)) return file.mistakes();
  checkShape(caseFileShell, file.value, file.complain);
  const texts = (file.value as { cases?: unknown } | null)?.cases;
  if (!Array.isArray(texts)) return file.mistakes();
  texts.forEach((value: { id?: unknown } | null, index) => {
    const complain: Complain = (path, message) => file.complain(['cases', index, ...path], message);
    const id = value?.id;
    if (typeof id === 'string') {
      const first = ids.get(id);
      if (first) complain(['id'], `the id ${quoted(id)} is used already, at ${first()}. Give each case its own.`);
      else ids.set(id, () => file.place(['cases', index, 'id']));
      if (RESERVED.test(id))
        complain(['id'], 'ids under dialect/, sweep/, fuzz/ and header/ are taken. Start this one otherwise.');
    }
    const text = checkShape(caseSchema, value, complain);
    const one = text && readCase(text, complain);
    if (one) add(one);
  });
  return file.mistakes();
}

/** The file itself, or the JSON files below a folder in a fixed order. `seen` keeps one from being read twice. */
function filesUnder(path: string, seen: Set<string>): string[] {
  const visit = (at: string, named: boolean): string[] => {
    const stats = statSync(at);
    if (!stats.isDirectory() && !named && !/\.jsonc?$/i.test(at)) return [];
    const real = stats.isFIFO() ? at : realpathSync(at);
    if (seen.has(real)) return [];
    seen.add(real);
    if (!stats.isDirectory()) return [at];
    const names = readdirSync(at).filter((name) => !name.startsWith('.') && name !== 'node_modules');
    return names.sort().flatMap((name) => visit(join(at, name), false));
  };
  try {
    return visit(path, true);
  } catch (error) {
    throw new Refusal(`${(error as { path?: string }).path ?? path}: cannot be read: ${causeOf(error)}.`);
  }
}
