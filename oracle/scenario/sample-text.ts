import { asciiCells, type Cell, cell, cellsOfText, type Grid, PLAIN, type Style } from '../cell.js';
import type { Size } from '../state.js';

const A = 'a'.charCodeAt(0);
const ALPHABET = 26;

/** Distinct letters, so that a misplaced cell shows. */
export function letters([rows, cols]: Size, styleAt: (y: number, x: number) => Style = () => PLAIN, first = 0): Grid {
  const grid: Cell[][] = [];
  let [style, ascii] = [PLAIN, asciiCells(0, 0)];
  for (let y = 0; y < rows; y++) {
    const line = new Array<Cell>(cols);
    for (let x = 0; x < cols; x++) {
      const own = styleAt(y, x);
      if (own !== style) [style, ascii] = [own, asciiCells(own.attrs, own.pair)];
      line[x] = ascii[A + ((first + y * cols + x) % ALPHABET)] as Cell;
    }
    grid.push(line);
  }
  return grid;
}

const MIXED = ['漢', 'a', '字', '文', 'e\u0301', 'b', '語', 'ß', 'o\u0302\u0323'].map((text) => cellsOfText(text));

/** Two-column, accented and plain characters in turn, starting differently on each line. */
export function wideText(size: Size, style: Style, first = 0): Grid {
  return inTurn(MIXED, size, style, first);
}

function inTurn(samples: readonly Cell[][], [rows, cols]: Size, style: Style, first: number): Grid {
  const styled = samples.map((cells) => cells.map(({ text, part }) => cell(text, style.attrs, style.pair, part)));
  return Array.from({ length: rows }, (_, y) => {
    const line: Cell[] = [];
    for (let i = first + y; line.length < cols; i++) {
      const cells = styled[i % styled.length] as Cell[];
      if (line.length + cells.length <= cols) for (const one of cells) line.push(one);
    }
    return line;
  });
}

/** Four marks are the most that every wide library keeps: ncurses has room for no more. These mean the same in any order. */
export const LONGEST_CLUSTER = 'o\u0334\u0328\u0323\u0302';
export const WIDE_BEYOND_BMP = '\u{20000}';

const AT_LIMITS = [LONGEST_CLUSTER, WIDE_BEYOND_BMP, '𝄞', 'a', '漢\u0301', '😀'].map((text) => cellsOfText(text));

/** The longest clusters, and characters beyond the BMP, in turn. */
export function textAtLimits(size: Size, style: Style, first = 0): Grid {
  return inTurn(AT_LIMITS, size, style, first);
}
