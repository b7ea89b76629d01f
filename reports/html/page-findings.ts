import type { Finding, View } from '../../runner/diagnosis/finding-schema.js';
import type { ResultFile } from '../../runner/results/schema.js';
import { cProgram } from '../c-program.js';
import { describeCall, describeDifferences, describeEarlier, describeHistory } from '../describe-finding.js';
import { clausesNamedBy } from '../describe-result.js';
import { visible, visibleLines } from '../plain-text.js';
import { panelsOf } from '../text-grids.js';
import { type DrawnCell, drawnRow } from './drawn-cell.js';
import { Pool } from './pool.js';

const MOST_DIFFERENCES = 8;
const MOST_STDERR_LINES = 40;

/** Findings as the page shows them. Programs and grids repeat themselves and each other, so their parts are pooled. */
export class PageFindings {
  /** Calls, and the paragraphs of programs. */
  readonly texts = new Pool<string>();
  readonly cells = new Pool<DrawnCell>();
  readonly rows = new Pool<number[]>();

  of(finding: Finding, file: ResultFile) {
    const { kind, routine, message, stderr, scenario, views } = finding;
    return {
      kind,
      routine: routine && visible(routine),
      clauses: clausesNamedBy(finding).map(visible),
      message: visible(message),
      notes: [
        ...describeHistory(finding),
        ...(scenario?.erasesInColour === undefined
          ? []
          : [visible(`On a ${scenario.screen.join('×')} ${scenario.term} terminal.`)]),
      ],
      stderr: stderr && visibleLines(stderr.trimEnd()).slice(-MOST_STDERR_LINES).join('\n'),
      calls: [...describeEarlier(finding), ...(scenario?.calls.map(describeCall) ?? [])].map((line) =>
        this.texts.add(line),
      ),
      blamed: scenario?.blamed === undefined ? undefined : scenario.blamed + describeEarlier(finding).length,
      differences: describeDifferences(finding, MOST_DIFFERENCES),
      views: views.map((view) => this.#view(view)),
      program: cProgram(finding, file)
        ?.split(/(?<=\n\n|\*\/\n(?=#))/)
        .map((paragraph) => this.texts.add(paragraph)),
    };
  }

  #view(view: View) {
    const { window, size, origin, differs } = view;
    const panels = panelsOf(view).map(([heading, { cells, cursor }]) => ({
      heading,
      cursor,
      rows: cells.map((row) => this.rows.add(drawnRow(row).map((cell) => this.cells.add(cell)))),
    }));
    return { name: window === undefined ? 'The terminal' : `Window ${visible(window)}`, size, origin, differs, panels };
  }
}
