import type { Command } from 'commander';
import { loadCases } from '../cases/loader/load.js';
import { nearest, quoted } from '../cases/loader/nearest.js';
import { Refusal } from '../cases/loader/refusal.js';
import { CHOICE_IDS } from '../oracle/choices/choices.js';
import { CLAUSE_IDS } from '../oracle/clauses/clauses.js';
import { ROUTINES } from '../oracle/routines.js';
import { explainCase, explainChoice, explainClause } from '../reports/catalogue.js';
import { FAMILIES } from '../runner/scenarios/sweep/families.js';
import { print } from './terminal.js';

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('show a clause, a case, or any other id from a report')
    .argument('<id>', 'such as after-wrap or wclrtoeol/mid-line')
    .argument('[cases...]', 'case files or folders to look in instead')
    .action((id: string, files: string[]) => {
      const cases = loadCases(files);
      const topics = new Map<string, () => string[]>();
      for (const choice of CHOICE_IDS)
        for (const name of [choice, `dialect/${choice}`]) topics.set(name, () => explainChoice(choice));
      for (const clause of CLAUSE_IDS) topics.set(clause, () => explainClause(clause, cases));
      for (const { id, bounds } of FAMILIES) topics.set(id, () => [`Sweep ${id}`, `  ${bounds}.`]);
      for (const routine of ROUTINES)
        topics.set(`header/${routine}`, () => [
          ...explainClause('signatures', cases),
          '',
          ...explainClause('macro-function', cases),
        ]);
      for (const one of cases) topics.set(one.id, () => explainCase(one));
      const explain = topics.get(id) ?? topics.get(id.replace(/^fuzz\/\w+\//, ''));
      if (!explain)
        throw new Refusal(
          `Nothing has the id ${quoted(id)}.${nearest(id, [...topics.keys()])} "curses-conformance list" shows them all.`,
        );
      print(explain());
    });
}
