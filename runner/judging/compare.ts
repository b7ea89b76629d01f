import { type Cell, type Grid, isAscii, isPlain } from '../../oracle/cell.js';
import { LASTING_OPTIONS } from '../../oracle/options.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import type { Run } from '../adapters/protocol/messages.js';
import type { Fault, Observation, SeenWindow } from '../adapters/protocol/observation.js';
import { isFault } from '../adapters/protocol/observation.js';
import { type Appearance, appearsRight, asCompared, expectedAppearance } from '../terminal/appearance.js';
import type { Picture } from '../terminal/emulator.js';
import type { Difference } from './difference.js';
import type { Expectation, ExpectedTerminal, ExpectedWindow } from './expectation.js';
import { brokenInvariants } from './invariants.js';
import { splitRuns } from './runs.js';

/** Everything in which an observation is not what was expected. */
export function compare(expected: Expectation, observed: Observation): Difference[] {
  const found: Difference[] = [];
  const { results, first } = observed;
  for (let call = 0; results && call < expected.returns.length; call++) {
    const [due, got] = [expected.returns[call], results[first + call]];
    if (due === undefined || got === due) continue;
    if (due === 'count' && (got === 'OK' || (Number.isInteger(got) && (got as number) >= 0))) continue;
    found.push({
      what: 'return',
      call,
      expected: due,
      observed: typeof got === 'number' || typeof got === 'string' ? got : JSON.stringify(got),
    });
  }
  for (const window of expected.windows) {
    compareWindow(window, observed.windows[observed.names.indexOf(window.name)] as SeenWindow, found);
  }
  if (expected.invariants) found.push(...brokenInvariants(expected.invariants, observed));
  if (expected.terminal) compareTerminal(expected.terminal, observed.terminal as Picture, observed.exact, found);
  return found;
}

function compareWindow(due: ExpectedWindow, seen: SeenWindow, found: Difference[]): void {
  const { name: window, cursor, background, rendition, touched, cleared } = due;
  if (due.cells) compareCells(window, due.cells, seen.cells, found);
  if (cursor && (cursor[0] !== seen.cursor[0] || cursor[1] !== seen.cursor[1])) {
    found.push({ what: 'cursor', window, expected: [...cursor], observed: [...seen.cursor] });
  }
  if (background && seen.background) {
    // Some libraries hand character 0 back as it was given; what matters is the blank that it makes.
    const text = seen.background[0] === '' || seen.background[0] === '\0' ? ' ' : seen.background[0];
    if (!cellMatches(background, text, seen.background[1], seen.background[2])) {
      found.push({ what: 'background', window, expected: runOf(background), observed: seen.background });
    }
  }
  if (rendition && seen.rendition && (rendition.attrs !== seen.rendition[0] || rendition.pair !== seen.rendition[1])) {
    found.push({
      what: 'rendition',
      window,
      expected: [rendition.attrs, rendition.pair],
      observed: [...seen.rendition],
    });
  }
  for (let line = 0; touched && seen.touched && line < touched.length; line++) {
    const marked = touched[line];
    if (marked !== undefined && marked !== seen.touched.includes(line)) {
      found.push({ what: 'touched', window, line, expected: marked, observed: !marked });
    }
  }
  if (cleared !== undefined && seen.cleared === !cleared)
    found.push({ what: 'cleared', window, expected: cleared, observed: !cleared });
  if (!due.options || !seen.options) return;
  for (const option of LASTING_OPTIONS) {
    const on = due.options[option];
    if (on !== undefined && seen.options[option] === !on)
      found.push({ what: 'option', window, option, expected: on, observed: !on });
  }
}

function compareCells(window: string, due: Grid, rows: SeenWindow['cells'], found: Difference[]): void {
  const cols = due[0]?.length ?? 0;
  if (rows.length !== due.length) {
    found.push({
      what: 'size',
      window,
      expected: [due.length, cols],
      observed: [rows.length, splitRuns(rows[0] ?? []).length],
    });
    return;
  }
  for (let y = 0; y < due.length; y++) {
    const line = due[y] as readonly Cell[];
    if (plainlyEqual(line, rows[y] as readonly Run[])) continue;
    const seen = splitRuns(rows[y] as readonly Run[]);
    if (seen.length !== cols) {
      found.push({ what: 'size', window, expected: [due.length, cols], observed: [rows.length, seen.length] });
      return;
    }
    for (let x = 0; x < cols; x++) {
      const cell = line[x] as Cell;
      const observed = seen[x] as Run;
      if (!cellMatches(cell, observed[0], observed[1], observed[2]))
        found.push({ what: 'cell', window, at: [y, x], expected: runOf(cell), observed });
    }
  }
}

/** The common case, without making anything: a line that is exactly as expected. */
function plainlyEqual(line: readonly Cell[], runs: readonly Run[]): boolean {
  let x = 0;
  for (const run of runs) {
    const text = run[0];
    for (let i = 0; i < text.length; ) {
      const cell = line[x++];
      if (cell === undefined || cell.part === 'open' || cell.attrs !== run[1] || cell.pair !== run[2]) return false;
      if (cell.text.length === 1 ? cell.text.charCodeAt(0) !== text.charCodeAt(i) : !text.startsWith(cell.text, i))
        return false;
      i += cell.text.length;
    }
  }
  return x === line.length;
}

/** A right half may read as the character again, with its marks or without, or as a placeholder, which has no style to speak of. */
export function cellMatches(cell: Cell, text: string, attrs: number, pair: number): boolean {
  if (cell.part === 'open') return true;
  if (cell.part === 'right' && (text === '\ufffd' || text === '\0')) return true;
  if (cell.part === 'right' && text === [...cell.text][0]) return cell.attrs === attrs && cell.pair === pair;
  if (cell.attrs !== attrs || cell.pair !== pair) return false;
  return cell.text === text || (!(isAscii(text) && isAscii(cell.text)) && cell.text.normalize() === text.normalize());
}

function runOf({ text, attrs, pair }: Cell): Run {
  return [text, attrs, pair];
}

function compareTerminal(due: ExpectedTerminal, picture: Picture, exact: number, found: Difference[]): void {
  const { cells, cursor, loose, pairs } = (picture.scrolled && due.ifScrolled) || due;
  cells?.forEach((line, y) => {
    const mayStray = loose.some((stray) => stray.fate === 'anywhere' || stray.y === y);
    const [looks, fines] = [picture.looks[y], picture.fine[y]];
    let isRight = false;
    for (let x = 0; x < line.length; x++) {
      const cell = line[x] as Cell;
      const look = looks?.[x] as Appearance;
      const fine = fines?.[x] as Appearance;
      if (isRight && cell === line[x - 1] && look === looks?.[x - 1] && fine === fines?.[x - 1]) continue;
      isRight = true;
      if (look === fine && look[0] === cell.text && cell.part === 'whole' && isPlain(cell)) continue;
      const expected = expectedAppearance(cell, exact, pairs);
      if (!expected) continue;
      const observed = asCompared(expected, look, fine, exact);
      isRight = appearsRight(cell, expected, observed) || (mayStray && observed[0] === STRAY_MARK);
      if (!isRight) found.push({ what: 'shown', at: [y, x], expected: [...expected], observed: [...observed] });
    }
  });
  if (cursor && (cursor[0] !== picture.cursor[0] || cursor[1] !== picture.cursor[1])) {
    found.push({ what: 'shown-cursor', expected: [...cursor], observed: [...picture.cursor] });
  }
}

/** Whether stray marks that had to stay went uncompared, as the library has scrolled. */
export function sparesStrays({ terminal }: Expectation, outcome: Observation | Fault): boolean {
  return terminal?.ifScrolled !== undefined && !isFault(outcome) && outcome.terminal?.scrolled === true;
}
