import type { Finding } from '../runner/diagnosis/finding-schema.js';
import { describeCall, describeDifferences, NEEDS_HISTORY, statementOf } from './describe-finding.js';
import { visible, visibleLines } from './plain-text.js';
import { panelsOf, textGrids } from './text-grids.js';

const MOST_CALLS = 24;
const MOST_STDERR_LINES = 12;

/** A finding in full, as lines that are safe for a terminal. `stress` may colour what differs. */
export function findingText(finding: Finding, stress: (text: string) => string = (text) => text): string[] {
  const { clause, also = [], message, needsHistory, stderr, scenario, views } = finding;
  const clauses = [...(clause ? [clause] : []), ...also].map((id) => visible(`Clause ${id}: ${statementOf(id) ?? ''}`));
  const said = stderr
    ? visibleLines(stderr)
        .slice(-MOST_STDERR_LINES)
        .map((line) => `  | ${line}`)
    : [];
  const calls = (scenario?.calls ?? []).map((call, index) =>
    index === scenario?.blamed ? stress(`  > ${describeCall(call)}`) : `    ${describeCall(call)}`,
  );
  const elided =
    calls.length > MOST_CALLS
      ? [...calls.slice(0, 4), `    ... ${calls.length - MOST_CALLS} more calls`, ...calls.slice(4 - MOST_CALLS)]
      : calls;
  const onTerminal =
    scenario?.erasesInColour === undefined
      ? []
      : [visible(`    (on a ${scenario.screen.join('x')} ${scenario.term} terminal)`)];
  const paragraphs = [
    [...clauses, visible(message), ...(needsHistory ? [NEEDS_HISTORY] : []), ...said],
    [...onTerminal, ...elided],
    ...views.map((view) => textGrids(view, panelsOf(view), stress)),
    describeDifferences(finding, 5).map((line) => `  - ${line}`),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}
