import type { Finding } from '../runner/diagnosis/finding-schema.js';
import {
  describeCall,
  describeClause,
  describeDifferences,
  describeEarlier,
  describeHistory,
} from './describe-finding.js';
import { counted, visible, visibleLines } from './plain-text.js';
import { panelsOf, textGrids } from './text-grids.js';
import { partOf } from './view-part.js';

export interface Drawing {
  /** May colour what differs. */
  readonly stress?: (text: string) => string;
  /** The drawing is cut down until it fits, or can be cut no further. */
  readonly mostLines?: number;
}

/** From the fullest drawing to the barest. */
const LIMITS = [
  { calls: 24, rows: 8, differences: 3, stderr: 12 },
  { calls: 16, rows: 4, differences: 3, stderr: 6 },
  { calls: 12, rows: 2, differences: 2, stderr: 4 },
  { calls: 7, rows: 1, differences: 1, stderr: 2 },
] as const;

/** A finding in full, as lines that are safe for a terminal. */
export function findingText(finding: Finding): string[] {
  const { clause, also = [], message } = finding;
  return paragraphs([
    [...[...(clause ? [clause] : []), ...also].map(describeClause), visible(message)],
    exampleText(finding),
  ]);
}

/** The calls, each window that is wrong, and the differences in words. */
export function exampleText(
  finding: Finding,
  { stress = (text) => text, mostLines = Infinity }: Drawing = {},
): string[] {
  const { stderr, views } = finding;
  let lines: string[] = [];
  for (const most of LIMITS) {
    lines = paragraphs([
      [
        ...describeHistory(finding),
        ...(stderr ? visibleLines(stderr.trimEnd()) : []).slice(-most.stderr).map((line) => `  | ${line}`),
      ],
      callsText(finding, most.calls, stress),
      ...views.map((view) => textGrids(view, panelsOf(view), partOf(view, most.rows), stress)),
      describeDifferences(finding, most.differences).map((line) => `  - ${line}`),
    ]);
    if (lines.length <= mostLines) break;
  }
  return lines;
}

/** Of too many calls, the first two, the one to blame and the last are kept. */
function callsText(finding: Finding, most: number, stress: (text: string) => string): string[] {
  const { scenario } = finding;
  if (!scenario) return [];
  const { calls, blamed, erasesInColour, screen, term } = scenario;
  const isKept = (index: number): boolean =>
    calls.length <= most || index < 2 || index === blamed || index >= calls.length - (most - 5);
  const lines = erasesInColour === undefined ? [] : [visible(`    (on a ${screen.join('x')} ${term} terminal)`)];
  lines.push(...describeEarlier(finding, most).map((line) => `    ${line}`));
  let hidden = 0;
  for (const [index, call] of calls.entries()) {
    if (!isKept(index)) {
      hidden++;
      continue;
    }
    if (hidden > 0) lines.push(`    ... ${counted(hidden, 'more call')}`);
    hidden = 0;
    lines.push(index === blamed ? stress(`  > ${describeCall(call)}`) : `    ${describeCall(call)}`);
  }
  return lines;
}

export function paragraphs(all: readonly (readonly string[])[]): string[] {
  return all.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}
