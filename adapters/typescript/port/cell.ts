import { eastAsianWidth } from 'get-east-asian-width';

export const A_BOLD = 1;
export const A_UNDERLINE = 2;
export const A_REVERSE = 4;
export const A_BLINK = 8;
export const A_DIM = 16;
export const A_STANDOUT = 32;
export const A_INVIS = 64;
export const A_ALTCHARSET = 256;
export const A_ITALIC = 512;

export interface Rendition {
  readonly attrs: number;
  readonly pair: number;
}

/** One column. Cells never change, so windows share them freely. Both halves of a wide character hold its text. */
export interface Cell extends Rendition {
  /** A spacing character and its combining marks. */
  readonly text: string;
  readonly part: 'whole' | 'left' | 'right';
}

export const PLAIN: Rendition = { attrs: 0, pair: 0 };
export const SPACE: Cell = { text: ' ', part: 'whole', attrs: 0, pair: 0 };

/** Splits text into spacing characters, each with the combining marks that follow it. */
export function charactersOf(text: string): string[] {
  if (!/[^ -~]/.test(text)) return text.split('');
  return text.match(/[^\p{Mn}\p{Me}][\p{Mn}\p{Me}]*/gu) ?? [];
}

/** The one or two cells that a character fills. */
export function cellsOf(text: string, { attrs, pair }: Rendition): Cell[] {
  const code = text.codePointAt(0) ?? 0;
  if (code < 0x80 || eastAsianWidth(code) === 1) return [{ text, part: 'whole', attrs, pair }];
  return [
    { text, part: 'left', attrs, pair },
    { text, part: 'right', attrs, pair },
  ];
}

export function sameRendition(a: Rendition, b: Rendition): boolean {
  return a.attrs === b.attrs && a.pair === b.pair;
}

export function sameCell(a: Cell, b: Cell): boolean {
  return a === b || (a.text === b.text && a.part === b.part && sameRendition(a, b));
}
