import { eastAsianWidth } from 'get-east-asian-width';

/** The attributes, in the order of their bits: bold is 1, underline 2, reverse 4 and so on. */
export const ATTRIBUTE_NAMES = [
  'bold',
  'underline',
  'reverse',
  'blink',
  'dim',
  'standout',
  'invis',
  'protect',
  'altcharset',
  'italic',
] as const;

export type AttributeName = (typeof ATTRIBUTE_NAMES)[number];

/** The bit of each attribute. */
export const ATTRIBUTES = Object.freeze(
  Object.fromEntries(ATTRIBUTE_NAMES.map((name, bit) => [name, 1 << bit])),
) as Readonly<Record<AttributeName, number>>;

export function attributeMask(names: readonly AttributeName[]): number {
  return names.reduce((mask, name) => mask | ATTRIBUTES[name], 0);
}

export function attributeNames(mask: number): AttributeName[] {
  return ATTRIBUTE_NAMES.filter((name) => mask & ATTRIBUTES[name]);
}

/** A rendition: attribute bits and a colour pair. */
export interface Style {
  readonly attrs: number;
  readonly pair: number;
}

/** One column of one line. */
export interface Cell extends Style {
  /** A character and its combining marks. Both halves of a two-column character hold it. */
  readonly text: string;
  /** `open`: nothing says what the cell holds, so anything is right. */
  readonly part: 'whole' | 'left' | 'right' | 'open';
  /** A plain blank that a routine has made. A library may store it unlike a fresh one, and so draw it again. */
  readonly erased?: true;
  /** An open cell that held a right half when a clear took the left one. */
  readonly lone?: true;
}

export type Grid = readonly (readonly Cell[])[];

export function cell(text: string, attrs = 0, pair = 0, part: Cell['part'] = 'whole'): Cell {
  return { text, attrs, pair, part };
}

export const PLAIN: Style = { attrs: 0, pair: 0 };
export const BLANK = cell(' ');
export const ERASED: Cell = { ...BLANK, erased: true };
export const OPEN = cell('', 0, 0, 'open');
export const LONE_HALF: Cell = { ...OPEN, lone: true };

export function isPlain(style: Style): boolean {
  return style.attrs === 0 && style.pair === 0;
}

/** Whether two cells are known to hold the same. An open cell is not known to equal any. */
export function sameCell(a: Cell, b: Cell): boolean {
  return a.part !== 'open' && a.part === b.part && a.text === b.text && a.attrs === b.attrs && a.pair === b.pair;
}

let lastLine: readonly Cell[] = [];

/** A line of one cell. The last is kept, so that a large blank window is one line many times. */
export function lineOf(cell: Cell, cols: number): readonly Cell[] {
  if (lastLine[0] !== cell || lastLine.length !== cols) lastLine = new Array<Cell>(cols).fill(cell);
  return lastLine;
}

export function blankGrid(rows: number, cols: number): Grid {
  return new Array<readonly Cell[]>(rows).fill(lineOf(BLANK, cols));
}

export function isAscii(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}

const CHARACTER = /[\s\S][\p{Mn}\p{Me}]*/gu;

/** Splits text into characters, each with the combining marks that follow it. */
export function characters(text: string): string[] {
  if (text.length === 1) return [text];
  return isAscii(text) ? text.split('') : (text.match(CHARACTER) ?? []);
}

export function isDoubleWidth(character: string): boolean {
  const code = character.codePointAt(0) ?? 0;
  return code > 0x10ff && eastAsianWidth(code) === 2;
}

const ASCII_CELLS = new Map<number, readonly Cell[]>();
const MOST_STYLES = 500;

/** A cell for each ASCII code, in one style. Made once, as most cells are these. */
export function asciiCells(attrs: number, pair: number): readonly Cell[] {
  const key = (pair << ATTRIBUTE_NAMES.length) | attrs;
  let cells = ASCII_CELLS.get(key);
  if (!cells) {
    if (ASCII_CELLS.size >= MOST_STYLES) ASCII_CELLS.clear();
    cells = Array.from({ length: 0x80 }, (_, code) => cell(String.fromCharCode(code), attrs, pair));
    ASCII_CELLS.set(key, cells);
  }
  return cells;
}

/** The cells that text fills, one for each column. */
export function cellsOfText(text: string, attrs = 0, pair = 0): Cell[] {
  if (isAscii(text)) {
    const ascii = asciiCells(attrs, pair);
    const line = new Array<Cell>(text.length);
    for (let x = 0; x < text.length; x++) line[x] = ascii[text.charCodeAt(x)] as Cell;
    return line;
  }
  const cells: Cell[] = [];
  for (const character of characters(text)) {
    if (!isDoubleWidth(character)) cells.push(cell(character, attrs, pair));
    else cells.push(cell(character, attrs, pair, 'left'), cell(character, attrs, pair, 'right'));
  }
  return cells;
}

export function hasMarks(text: string): boolean {
  return /\p{M}/u.test(text);
}

/** Whether it is half of a two-column character, or has combining marks. */
export function isCompound(cell: Cell): boolean {
  return cell.part === 'left' || cell.part === 'right' || cell.text.length > 1;
}

/** The text that fills these cells. */
export function textOf(cells: readonly Cell[]): string {
  return cells.map(({ text, part }) => (part === 'right' ? '' : text)).join('');
}

/** Character 0, which is written as no text, is one too. */
export function isControl(character: string): boolean {
  return character < ' ' || character === '\x7f';
}
