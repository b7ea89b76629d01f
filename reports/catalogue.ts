import type { Case } from '../cases/loader/case.js';
import type { Grid } from '../oracle/cell.js';
import type { Choice } from '../oracle/choices/choice.js';
import type { ChoiceId } from '../oracle/choices/choices.js';
import { CHOICE_IDS, CHOICES } from '../oracle/choices/choices.js';
import type { ClauseId } from '../oracle/clauses/clauses.js';
import { CLAUSE_IDS, CLAUSES } from '../oracle/clauses/clauses.js';
import { MANUAL_DIALECT } from '../oracle/dialect.js';
import { cellsOf, type Position, type State, windowOf } from '../oracle/state.js';
import type { ViewGrid } from '../runner/diagnosis/finding-schema.js';
import { asRun } from '../runner/diagnosis/views.js';
import { expectationOf } from '../runner/judging/expectation.js';
import { Replay } from '../runner/scenarios/replay.js';
import { expectedAppearance } from '../runner/terminal/appearance.js';
import { describeCall } from './describe-finding.js';
import { counted, visible } from './plain-text.js';
import { textGrids } from './text-grids.js';

export function citing(clause: ClauseId, cases: readonly Case[]): string[] {
  return cases.filter(({ clauses }) => clauses.includes(clause)).map(({ id }) => id);
}

export function table(rows: readonly (readonly [id: string, text: string])[]): string[] {
  const width = Math.min(48, Math.max(0, ...rows.map(([id]) => id.length).filter((length) => length <= 48)));
  return rows.map(([id, text]) => visible(`  ${id.padEnd(width)}  ${text}`.trimEnd()));
}

export function clauseRows(): [string, string][] {
  return CLAUSE_IDS.map((id) => [id, CLAUSES[id].statement]);
}

export function explainClause(id: ClauseId, cases: readonly Case[]): string[] {
  const { statement, source, profiles } = CLAUSES[id];
  const ids = citing(id, cases);
  return [
    `Clause ${id}`,
    `  ${statement}`,
    `  Source: ${source}. Profiles: ${profiles.join(', ')}.`,
    ...CHOICE_IDS.filter((choice) => CHOICES[choice].clause === id).flatMap((choice) => ['', ...explainChoice(choice)]),
    '',
    `Cited by ${counted(ids.length, 'case')}:`,
    ...ids.map((one) => `  ${visible(one)}`),
  ];
}

export function explainChoice(id: ChoiceId): string[] {
  const { clause, values }: Choice = CHOICES[id];
  const rows = Object.entries(values).map(
    ([value, { says, profiles }]) => [value, `${says} (${profiles.join(', ') || 'no profile'})`] as const,
  );
  return [`Choice ${id}, under the clause ${clause}. Its values, and the profiles that allow each:`, ...table(rows)];
}

export function explainCase({ id, title, clauses, scenario, stated, outcomes }: Case): string[] {
  const replay = new Replay(MANUAL_DIALECT, [24, 80]);
  const expected = expectationOf(replay, scenario, stated);
  const start = replay.states(scenario)[scenario.setUp] as State;
  const draw = (name: string | undefined, panels: [string, ViewGrid][]): string[] => {
    const cells = panels[0]?.[1].cells ?? [];
    return [
      '',
      ...textGrids(
        { ...(name && { window: name }), size: [cells.length, cells[0]?.length ?? 0], origin: [0, 0], differs: [] },
        panels,
        { rows: [...cells.keys()].slice(0, 24), left: 0, width: Math.min(cells[0]?.length ?? 0, 40) },
      ),
    ];
  };
  const windows = expected.windows.flatMap(({ name, cells, cursor }) => {
    const { y, x } = windowOf(start, name);
    return cells
      ? draw(name, [
          ['before', gridOf(cellsOf(start, name), [y, x])],
          ['after', gridOf(cells, cursor)],
        ])
      : [];
  });
  const { cells, cursor } = expected.terminal ?? {};
  const looks = cells?.map((line) => line.map((cell) => expectedAppearance(cell))) as ViewGrid['cells'] | undefined;
  return [
    visible(`Case ${id}`),
    ...(title ? [`  ${visible(title)}`] : []),
    ...clauses.map((clause) => `  Clause ${clause}: ${CLAUSES[clause].statement}`),
    '',
    ...scenario.calls.map(
      (call, index) =>
        `    ${describeCall([...call])}${expected.returns[index] ? `  returns ${expected.returns[index]}` : ''}`,
    ),
    ...windows,
    ...(looks ? draw(undefined, [['after', { cells: looks, ...(cursor && { cursor: [...cursor] }) }]]) : []),
    ...outcomes.flatMap(({ when }, i) => [
      ...(i ? [] : ['']),
      `  The outcome differs where ${Object.entries(when)
        .map((pair) => pair.join(' is '))
        .join(' and ')}.`,
    ]),
  ];
}

function gridOf(grid: Grid, cursor: Position | undefined): ViewGrid {
  return { cells: grid.map((line) => line.map(asRun)), ...(cursor && { cursor: [...cursor] }) };
}
