import { ATTRIBUTES, type Cell } from '../../oracle/cell.js';
import { DEFAULT_COLOUR } from '../../oracle/colours.js';
import type { PairColours } from '../../oracle/state.js';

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
/** A terminal's own colours. Like those from 16 to 255, they are told from the basic ones only where they are due. */
export const DEFAULT_INK = 256;
export const DEFAULT_PAPER = 257;

/** These are compared only where the adapter says that it draws them as terminals do. */
export const FINE_ATTRIBUTES = ATTRIBUTES.dim | ATTRIBUTES.blink | ATTRIBUTES.italic;

/** Two looks that no eye could tell apart come out equal. */
export function appearance(text: string, attrs: number, foreground: number, background: number): Appearance {
  const ink = attrs & ATTRIBUTES.reverse ? background : foreground;
  const paper = attrs & ATTRIBUTES.reverse ? foreground : background;
  if (text !== ' ')
    return [text, attrs & (ATTRIBUTES.bold | ATTRIBUTES.underline | MIXED_COLOUR | FINE_ATTRIBUTES), ink, paper];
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

/** How a window's cell must look once drawn, or null if nothing says. `exact` are the attributes drawn exactly. */
export function expectedAppearance(cell: Cell, exact = 0, pairs: PairColours = {}): Appearance | null {
  if (cell.part === 'open' || cell.attrs & ATTRIBUTES.invis) return null;
  if (cell.part === 'right') return ['', ANY, ANY, ANY];
  const text = cell.attrs & ATTRIBUTES.altcharset ? LINE_DRAWING[cell.text]?.[0] : cell.text;
  if (text === undefined) return null;
  // Terminals and libraries render these by changing colours or other attributes.
  const vague = ATTRIBUTES.standout | ATTRIBUTES.dim | ATTRIBUTES.blink;
  const colours = cell.pair > 7 ? pairs[cell.pair] : coloursOfPair(cell.pair);
  if (cell.attrs & vague & ~exact || !colours) return [text, ANY, ANY, ANY];
  const attrs =
    (cell.attrs & ~(FINE_ATTRIBUTES & ~exact)) | (cell.attrs & ATTRIBUTES.standout ? ATTRIBUTES.reverse : 0);
  const [ink, paper] = colours;
  return appearance(
    text,
    attrs,
    ink === DEFAULT_COLOUR ? DEFAULT_INK : ink,
    paper === DEFAULT_COLOUR ? DEFAULT_PAPER : paper,
  );
}

/** A cell of the terminal, with as much of its fine look as the expected one calls for. */
export function asCompared(expected: Appearance, look: Appearance, fine: Appearance, exact: number): Appearance {
  if (look === fine && expected[2] <= WHITE && expected[3] <= WHITE) return look;
  const colour = (at: 2 | 3): number => {
    if (expected[at] <= WHITE) return look[at];
    return look === fine ? (at === 2 ? DEFAULT_INK : DEFAULT_PAPER) : fine[at];
  };
  return [look[0], look[1] | (fine[1] & FINE_ATTRIBUTES & exact), colour(2), colour(3)];
}

export function appearsRight(cell: Cell, expected: Appearance, seen: Appearance): boolean {
  const fallback = cell.attrs & ATTRIBUTES.altcharset ? LINE_DRAWING[cell.text]?.[1] : undefined;
  if (seen[0] !== expected[0] && seen[0] !== fallback && seen[0].normalize() !== expected[0].normalize()) return false;
  const plain = seen[1] & MIXED_COLOUR ? (seen[1] ^ MIXED_COLOUR) | (expected[1] & ATTRIBUTES.bold) : seen[1];
  // Some descriptions of a terminal add bold to standout.
  const attrs = cell.attrs & ATTRIBUTES.standout ? plain & (expected[1] | ~ATTRIBUTES.bold) : plain;
  return expected[1] === ANY || (attrs === expected[1] && seen[2] === expected[2] && seen[3] === expected[3]);
}
