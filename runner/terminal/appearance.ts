import { ATTRIBUTES, type Cell } from '../../oracle/cell.js';

/**
 * How a cell of the terminal looks: its text, bold and underline, and its colours from 0 to 7 with
 * reverse video applied. The right half of a two-column character has no text.
 */
export type Appearance = readonly [text: string, attrs: number, foreground: number, background: number];

/** In an expected look: anything is right. */
export const ANY = -1;

/** In an observed look: the library mixed the colour itself, and may be showing bold by a brighter one. */
export const MIXED_COLOUR = 1 << 10;

export const WHITE = 7;
export const BLACK = 0;

/** Two looks that no eye could tell apart come out equal. */
export function appearance(text: string, attrs: number, foreground: number, background: number): Appearance {
  const [ink, paper] = attrs & ATTRIBUTES.reverse ? [background, foreground] : [foreground, background];
  if (text !== ' ') return [text, attrs & (ATTRIBUTES.bold | ATTRIBUTES.underline | MIXED_COLOUR), ink, paper];
  return attrs & ATTRIBUTES.underline ? [text, ATTRIBUTES.underline, ink, paper] : [text, 0, WHITE, paper];
}

/** The colours that adapters give to pairs 0 to 7. */
export function coloursOfPair(pair: number): [foreground: number, background: number] {
  return pair === 0 ? [WHITE, BLACK] : [(pair % 7) + 1, pair];
}

/** Line-drawing characters by their letter, each with the ASCII that a library may draw instead. */
export const LINE_DRAWING: Readonly<Record<string, readonly [string, string]>> = {
  q: ['─', '-'],
  x: ['│', '|'],
  l: ['┌', '+'],
  k: ['┐', '+'],
  m: ['└', '+'],
  j: ['┘', '+'],
  n: ['┼', '+'],
  t: ['├', '+'],
  u: ['┤', '+'],
  v: ['┴', '+'],
  w: ['┬', '+'],
  a: ['▒', ':'],
};

/** How a window's cell must look once drawn, or null if nothing says. */
export function expectedAppearance(cell: Cell): Appearance | null {
  if (cell.part === 'open' || cell.attrs & ATTRIBUTES.invis) return null;
  if (cell.part === 'right') return ['', ANY, ANY, ANY];
  const text = cell.attrs & ATTRIBUTES.altcharset ? LINE_DRAWING[cell.text]?.[0] : cell.text;
  if (text === undefined) return null;
  // Terminals and libraries render these by changing colours or other attributes.
  const vague = ATTRIBUTES.standout | ATTRIBUTES.dim | ATTRIBUTES.blink;
  if (cell.attrs & vague || cell.pair > 7) return [text, ANY, ANY, ANY];
  return appearance(text, cell.attrs, ...coloursOfPair(cell.pair));
}

export function appearsRight(cell: Cell, expected: Appearance, seen: Appearance): boolean {
  const fallback = cell.attrs & ATTRIBUTES.altcharset ? LINE_DRAWING[cell.text]?.[1] : undefined;
  if (seen[0] !== expected[0] && seen[0] !== fallback && seen[0].normalize() !== expected[0].normalize()) return false;
  const attrs = seen[1] & MIXED_COLOUR ? (seen[1] ^ MIXED_COLOUR) | (expected[1] & ATTRIBUTES.bold) : seen[1];
  return expected[1] === ANY || (attrs === expected[1] && seen[2] === expected[2] && seen[3] === expected[3]);
}
