import { type LoadedCase, loadCases, suiteOfCase } from '../cases/loader/load.js';
import { nearest } from '../cases/loader/nearest.js';
import { Refusal } from '../cases/loader/refusal.js';
import { routinesOf } from '../oracle/routines.js';
import { covering, covers, type SuiteName } from '../oracle/suites.js';
import { isProblemId } from './results/problems.js';
import { dialectIds } from './results/verdicts/dialect.js';
import { headerIds } from './results/verdicts/header.js';
import { matcherFor } from './scenarios/selection.js';
import { FAMILIES } from './scenarios/sweep/families.js';

/** What a user asks to run. */
export interface Selection {
  readonly suite?: SuiteName | undefined;
  /** Case files and folders to run in place of the bundled cases and the sweep. */
  readonly files?: readonly string[] | undefined;
  /** Globs, of which a result's id must match one; or the ids of problems. */
  readonly filter?: readonly string[] | undefined;
  /** The default is true. */
  readonly sweep?: boolean | undefined;
}

export interface Plan {
  readonly suite: SuiteName;
  readonly cases: readonly LoadedCase[];
  /** The ids that the run gives, before it is dealt out to shards. */
  readonly ids: readonly string[];
}

export function generatedIds(suite: SuiteName, sweep = true, compiled = true): string[] {
  return [
    ...FAMILIES.filter((family) => sweep && covers(suite, family.suite)).map(({ id }) => id),
    ...dialectIds(suite),
    ...(compiled ? headerIds(suite) : []),
  ];
}

/** Throws a Refusal if there is nothing to run. */
export function planRun(selection: Selection, compiled: boolean): Plan {
  const { files = [], filter = [], sweep = true } = selection;
  const planFor = (suite: SuiteName): Plan => {
    const cases = loadCases([], suite);
    return { suite, cases, ids: [...generatedIds(suite, sweep, compiled), ...cases.map(({ id }) => id)] };
  };
  if (files.length > 0) {
    const cases = loadCases(files);
    if (cases.length === 0)
      throw new Refusal(`There is no case in ${files.join(', ')}. A case file is JSON, with a "cases" list.`);
    return filtered({ suite: covering(cases.map(suiteOfCase)), cases, ids: cases.map(({ id }) => id) }, filter);
  }
  const asked = planFor(selection.suite ?? 'clear');
  if (selection.suite) return filtered(asked, filter, ' in that suite');

  // A glob that matches in the default suite keeps its meaning. Only one that does not is looked for in the other.
  const beyond = filter.filter((glob) =>
    isProblemId(glob)
      ? routinesOf('blanks').some((routine) => glob.startsWith(`${routine}/`))
      : !glob.startsWith('dialect/set-up') && !asked.ids.some(matcherFor([glob])),
  );
  if (beyond.length === 0) return filtered(asked, filter);
  const blanks = planFor('blanks');
  const ids = beyond.some(isProblemId) ? blanks.ids : blanks.ids.filter(matcherFor(beyond));
  if (ids.length === 0) return filtered(asked, filter, '', blanks.ids);
  if (beyond.length === filter.length) return { ...blanks, ids };
  return filtered({ suite: 'all', cases: [...asked.cases, ...blanks.cases], ids: [...asked.ids, ...ids] }, filter);
}

function filtered(plan: Plan, filter: readonly string[], where = '', others: readonly string[] = []): Plan {
  // Which results show a problem is known only once all have run.
  if (filter.some(isProblemId)) return plan;
  const ids = plan.ids.filter(matcherFor(filter));
  if (ids.length > 0 || filter.some((glob) => glob.startsWith('dialect/set-up'))) return { ...plan, ids };
  throw new Refusal(
    `--filter ${filter.join(' ')} matches nothing${where}.${nearest(filter[0], [...plan.ids, ...others])} "curses-conformance list" shows the ids.`,
  );
}
