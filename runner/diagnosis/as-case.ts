import type { CaseText, WindowAfterText, WindowBeforeText } from '../../cases/loader/schema.js';
import type { Call } from '../../oracle/call.js';
import { isCreation, textAndStyleOf } from '../../oracle/call.js';
import { attributeNames, BLANK, type Cell, type Grid, isPlain, type Style, sameCell } from '../../oracle/cell.js';
import { isOption, LASTING_OPTIONS } from '../../oracle/options.js';
import { isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { cellsOf, type State, type Window, windowOf } from '../../oracle/state.js';
import type { Difference } from '../judging/difference.js';
import type { Expectation, ExpectedWindow } from '../judging/expectation.js';

export type CaseBody = Omit<CaseText, 'id' | 'title' | 'clauses'>;

const STYLE_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const GLYPHS = '?<>[]{}()!$%&';

/** Writes a scenario as a case that states what differed. `start` is the oracle's state after the set-up. */
export function asCase(
  scenario: Scenario,
  start: State,
  expected: Expectation,
  differences: readonly Difference[],
): CaseBody {
  const legend = new Legend(scenario.calls.flatMap((call) => call.slice(1)).join(''));
  const windows = scenario.screen ? start.windows : start.windows.slice(1);
  const before = Object.fromEntries(windows.map((window) => [window.name, windowBefore(start, window, legend)]));
  const calls = scenario.calls.slice(scenario.setUp).map((call) => callText(call, legend));

  const kinds = (name: string): Set<string> =>
    new Set(differences.flatMap((one) => ('window' in one && one.window === name ? [one.what] : [])));
  const differing = expected.windows.filter(({ name }) => kinds(name).size > 0);
  const stated = differing.length > 0 || scenario.terminal ? differing : expected.windows.filter(({ cells }) => cells);
  const after = Object.fromEntries(
    stated.map((window) => [window.name, windowAfter(window, kinds(window.name), legend)]),
  );
  const returns = scenario.calls.flatMap((call, index) => (isRoutine(call) ? [expected.returns[index] ?? 'ERR'] : []));
  // A case needs a call. A wmove that goes nowhere will do, unless it would put right a cursor that no wmove had set.
  const [first] = windows;
  const spare = calls.length === 0 && scenario.calls.every(isCreation) && first && kinds(first.name).has('cursor');
  if (spare) before.spare = { rows: [' '] };
  const idle = first && !spare ? ['wmove', first.name, first.y, first.x] : ['wmove', 'spare', 0, 0];
  const { terminal } = expected;
  const shown = terminal && {
    ...(terminal.cells && legend.drawing(terminal.cells)),
    ...(terminal.cursor && { cursor: pairOf(terminal.cursor) }),
  };
  return {
    ...(scenario.term && { term: scenario.term }),
    ...legend.keys(),
    before,
    calls: calls.length > 0 ? calls : [idle],
    ...((stated.length === 0 && !shown) || differences.some(({ what }) => what === 'return') ? { returns } : {}),
    ...(stated.length > 0 && { after }),
    ...(shown && { terminal: shown }),
  };
}

function pairOf([a, b]: readonly [number, number]): [number, number] {
  return [a, b];
}

function windowBefore(state: State, window: Window, legend: Legend): WindowBeforeText {
  const { madeBy, parent, rows, cols, y, x, background, rendition, scrollRegion } = window;
  const origin = parent === undefined ? [0, 0] : windowOf(state, parent).begin;
  const at = pairOf([window.begin[0] - (origin[0] as number), window.begin[1] - (origin[1] as number)]);
  const flags = [
    ...LASTING_OPTIONS.filter((option) => window.options[option]),
    ...(window.clearok === true ? ['clearok' as const] : []),
  ];
  return {
    ...(madeBy !== 'initscr' && madeBy !== 'newwin' && { kind: madeBy }),
    ...(parent === undefined ? legend.drawing(cellsOf(state, window.name)) : { parent, size: [rows, cols] }),
    ...(window.original === undefined ? (at[0] > 0 || at[1] > 0) && { at } : { original: window.original }),
    cursor: [y, x],
    ...(!sameCell(background, BLANK) && { background: legend.background(background) }),
    ...(!isPlain(rendition) && { rendition: legend.letter(rendition) }),
    ...((scrollRegion[0] > 0 || scrollRegion[1] < rows - 1) && { scrollRegion: pairOf(scrollRegion) }),
    ...(flags.length > 0 && { flags }),
  };
}

function windowAfter(window: ExpectedWindow, differing: ReadonlySet<string>, legend: Legend): WindowAfterText {
  const { cells, cursor, background, rendition, cleared, options } = window;
  return {
    ...(cells && legend.drawing(cells)),
    ...(cursor && differing.has('cursor') && cursor[1] < (cells?.[0]?.length ?? 1) && { cursor: pairOf(cursor) }),
    ...(background && differing.has('background') && { background: legend.background(background) }),
    ...(rendition && differing.has('rendition') && { rendition: legend.letter(rendition) }),
    ...(differing.has('touched') && marksOf(window)),
    ...(differing.has('cleared') && { cleared }),
    ...(differing.has('option') && { options }),
  };
}

/** `touched` speaks for every line, so it is used only if the oracle leaves none open. */
function marksOf({ touched = [] }: ExpectedWindow): WindowAfterText {
  const lines = touched.flatMap((marked, y) => (marked ? [y] : []));
  return touched.every((marked) => marked !== undefined) ? { touched: lines } : { marked: lines };
}

function callText(call: Call, legend: Legend): unknown[] {
  if (isRoutine(call)) {
    const [, style] = textAndStyleOf(call) ?? [];
    return style ? [...call.slice(0, -2), legend.letter(style)] : [...call];
  }
  switch (call[0]) {
    case 'wattrset':
      return [call[0], call[1], legend.letter({ attrs: call[2], pair: call[3] })];
    case 'wbkgdset':
      return [call[0], call[1], call[2], legend.letter({ attrs: call[3], pair: call[4] })];
    default:
      return isOption(call[0]) ? [call[0], call[1], call[2] === 1] : [...call];
  }
}

/** Hands out the letters of `styles` and `glyphs`. */
class Legend {
  readonly #styles = new Map<string, [letter: string, style: Style]>();
  readonly #glyphs = new Map<string, [glyph: string, cell: Cell]>();
  readonly #free: string[];

  constructor(textInUse: string) {
    this.#free = [...GLYPHS].filter((glyph) => !textInUse.includes(glyph));
  }

  letter(style: Style): string {
    if (isPlain(style)) return ' ';
    const key = `${style.attrs} ${style.pair}`;
    const count = this.#styles.size;
    if (!this.#styles.has(key))
      this.#styles.set(key, [STYLE_LETTERS[count] ?? String.fromCodePoint(0x100 + count), style]);
    return this.#styles.get(key)?.[0] as string;
  }

  background(cell: Cell): { char: string; style?: string } {
    return { char: cell.text, ...(!isPlain(cell) && { style: this.letter(cell) }) };
  }

  drawing(grid: Grid): { rows: string[]; paint?: string[] } {
    const rows = grid.map((line) => line.map((cell, x) => this.#text(cell, line[x - 1], line[x + 1])).join(''));
    const paint = grid.map((line) => line.map((cell) => this.letter(cell)).join(''));
    return paint.some((row) => row.trim()) ? { rows, paint } : { rows };
  }

  keys(): Pick<CaseText, 'styles' | 'glyphs'> {
    const styles = [...this.#styles.values()].map(([letter, { attrs, pair }]) => [
      letter,
      { attrs: attributeNames(attrs), pair },
    ]);
    const glyphs = [...this.#glyphs.values()].map(([glyph, { part, text }]) => [
      glyph,
      part === 'open' ? { is: 'anything' } : { is: `${part}-half`, of: text },
    ]);
    return {
      ...(styles.length > 0 && { styles: Object.fromEntries(styles) }),
      ...(glyphs.length > 0 && { glyphs: Object.fromEntries(glyphs) }),
    };
  }

  #text(cell: Cell, previous: Cell | undefined, next: Cell | undefined): string {
    if (cell.part === 'whole' || (cell.part === 'left' && next?.part === 'right')) return cell.text;
    if (cell.part === 'right' && previous?.part === 'left') return '';
    const key = `${cell.part} ${cell.text}`;
    if (!this.#glyphs.has(key)) this.#glyphs.set(key, [this.#free[this.#glyphs.size] ?? '?', cell]);
    return this.#glyphs.get(key)?.[0] as string;
  }
}
