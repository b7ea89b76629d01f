import type { Command } from 'commander';
import { loadCases } from '../cases/loader/load.js';
import { Refusal } from '../cases/loader/refusal.js';
import { CHOICE_IDS } from '../oracle/choices/choices.js';
import type { ClauseId } from '../oracle/clauses/clauses.js';
import { CLAUSES } from '../oracle/clauses/clauses.js';
import { choiceOf, valuesOf } from '../oracle/dialect.js';
import type { SuiteName } from '../oracle/suites.js';
import { covers } from '../oracle/suites.js';
import { clauseRows, table } from '../reports/catalogue.js';
import { allPremises } from '../reports/premise-list.js';
import { premiseId } from '../runner/results/verdicts/dialect.js';
import { headerIds } from '../runner/results/verdicts/header.js';
import { matcherFor } from '../runner/scenarios/selection.js';
import { FAMILIES } from '../runner/scenarios/sweep/families.js';
import { suiteOption } from './options.js';
import { print } from './terminal.js';

type Rows = (readonly [id: string, text: string])[];

export function addList(program: Command): void {
  program
    .command('list')
    .description('list the cases, the other checks and the clauses')
    .argument('[cases...]', 'case files or folders to check and list instead')
    .option('--filter <glob>', 'list only the ids that match')
    .addOption(suiteOption())
    .action((files: string[], { filter, suite: asked }: { filter?: string; suite?: SuiteName }) => {
      const suite = asked ?? (filter === undefined ? 'clear' : 'all');
      const bundled: Record<string, Rows> = {
        Sweep: FAMILIES.filter((family) => covers(suite, family.suite)).map(({ id, bounds }) => [id, bounds]),
        Choices: CHOICE_IDS.filter((choice) => covers(suite, choiceOf(choice).suite)).map((choice) => [
          `dialect/${choice}`,
          valuesOf(choice).join(' | '),
        ]),
        'Set-up calls (a result only if one fails)': allPremises().map((one) => [premiseId(one), one.call]),
        'Header (with --cc)': headerIds(suite).map((id) => [id, 'its prototype, and its macro if it is one']),
        Clauses: clauseRows().filter(([id]) => suite !== 'clear' || covers(suite, CLAUSES[id as ClauseId].suite)),
      };
      const cases: Rows = loadCases(files, suite).map(({ id, title }) => [id, title]);
      const matches = matcherFor(filter === undefined ? [] : [filter]);
      const lines = Object.entries({ Cases: cases, ...(files.length === 0 && bundled) }).flatMap(([heading, all]) => {
        const rows = all.filter(([id]) => matches(id));
        return rows.length > 0 ? ['', `${heading}: ${rows.length}`, ...table(rows)] : [];
      });
      if (lines.length === 0)
        throw new Refusal(
          filter === undefined ? 'There is no case in these files.' : `--filter ${filter} matches nothing.`,
        );
      print(lines.slice(1));
    });
}
