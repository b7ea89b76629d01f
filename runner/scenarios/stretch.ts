import type { Case, CaseExpectation, WindowAfter } from '../../cases/loader/case.js';
import type { Call } from '../../oracle/call.js';
import { cell, cellsOfText, textOf } from '../../oracle/cell.js';
import type { Scenario, Size } from '../../oracle/scenario/scenario.js';
import type { Position } from '../../oracle/state.js';

/** In a stretched case's expected cells: the case says nothing here, so the oracle does. */
export const UNSTATED = cell('', 0, 0, 'open');

/** Lines or columns are added before this one. */
interface Gap {
  readonly at: number;
  readonly length: number;
}

/** Tried in this order. Near the end first, so that the last line and column stay the last. */
const FROM_THE_END = [1, 0, 2, 3];

/** The case on a larger screen, with blank lines and columns let into stdscr and into each window that is as large. */
export function* stretchings(one: Case, screen: Size): Generator<Case> {
  const own = one.scenario.screen;
  if (!own || own[0] > screen[0] || own[1] > screen[1]) return;
  const gapsAlong = (axis: 0 | 1): Gap[] =>
    [...new Set([...FROM_THE_END.map((back) => own[axis] - back), 1])]
      .filter((at) => at > 0)
      .map((at) => ({ at, length: screen[axis] - own[axis] }));
  for (const rows of gapsAlong(0))
    for (const cols of gapsAlong(1)) yield new Stretch(one.scenario, rows, cols).case(one, screen);
}

class Stretch {
  readonly #rows: Gap;
  readonly #cols: Gap;
  readonly #stretched = new Set(['stdscr']);

  constructor({ calls, screen }: Scenario, rows: Gap, cols: Gap) {
    this.#rows = rows;
    this.#cols = cols;
    for (const call of calls)
      if (call[0] === 'newwin' && `${call.slice(2, 4)}` === `${screen}`) this.#stretched.add(call[1]);
  }

  case(one: Case, screen: Size): Case {
    const { calls, setUp } = one.scenario;
    const parts = calls.map((call) => this.#call(call, screen));
    return {
      ...one,
      scenario: { ...one.scenario, screen, calls: parts.flat(), setUp: parts.slice(0, setUp).flat().length },
      stated: this.#expectation(one.stated),
      outcomes: one.outcomes.map(({ when, stated }) => ({ when, stated: this.#expectation(stated) })),
    };
  }

  #at([y, x]: Position): Position {
    return [moved(y, this.#rows), moved(x, this.#cols)];
  }

  #call(call: Call, screen: Size): Call[] {
    const inside = this.#stretched.has(call[1] as string);
    switch (call[0]) {
      case 'newwin':
        return [
          inside
            ? ['newwin', call[1], ...screen, 0, 0]
            : ['newwin', call[1], call[2], call[3], ...this.#at([call[4], call[5]])],
        ];
      case 'subwin':
      case 'derwin':
        if (call[0] === 'derwin' && !this.#stretched.has(call[2])) return [call];
        return [[call[0], call[1], call[2], call[3], call[4], ...this.#at([call[5], call[6]])]];
      case 'stray':
        return [['stray', ...this.#at([call[1], call[2]])]];
      case 'prefresh':
      case 'pnoutrefresh': {
        const [top, left] = this.#at([call[4], call[5]]);
        return [[call[0], call[1], call[2], call[3], top, left, top + call[6] - call[4], left + call[7] - call[5]]];
      }
      case 'wmove':
        return [inside ? ['wmove', call[1], ...this.#at([call[2], call[3]])] : call];
      case 'wsetscrreg':
        return [inside ? ['wsetscrreg', call[1], moved(call[2], this.#rows), moved(call[3], this.#rows)] : call];
      case 'put': {
        if (!inside) return [call];
        const [, name, y, x, text, attrs, pair] = call;
        const cells = cellsOfText(text);
        const split = Math.max(0, this.#cols.at - x);
        return [
          [0, split],
          [split, cells.length],
        ].flatMap(([from = 0, to]): Call[] => {
          const piece = textOf(cells.slice(from, to));
          return piece ? [['put', name, ...this.#at([y, x + from]), piece, attrs, pair]] : [];
        });
      }
      default:
        return [call];
    }
  }

  #expectation({ returns, windows, terminal }: CaseExpectation): CaseExpectation {
    return {
      ...(returns && { returns }),
      windows: new Map(
        [...windows].map(([name, window]) => [name, this.#stretched.has(name) ? this.#window(window) : window]),
      ),
      ...(terminal && { terminal: this.#window(terminal) }),
    };
  }

  #window(window: WindowAfter): WindowAfter {
    const { cells, cursor, touched, marked } = window;
    const lines = (list: readonly number[]): number[] => list.map((y) => moved(y, this.#rows));
    const widened = cells?.map((line) => opened(line, this.#cols, UNSTATED));
    return {
      ...window,
      ...(widened && {
        cells: opened(
          widened,
          this.#rows,
          (widened[0] ?? []).map(() => UNSTATED),
        ),
      }),
      ...(cursor && { cursor: this.#at(cursor) }),
      ...(touched && { touched: lines(touched) }),
      ...(marked && { marked: lines(marked) }),
    };
  }
}

function moved(position: number, { at, length }: Gap): number {
  return position < at ? position : position + length;
}

function opened<Item>(items: readonly Item[], { at, length }: Gap, filler: Item): Item[] {
  return items.toSpliced(at, 0, ...new Array<Item>(length).fill(filler));
}
