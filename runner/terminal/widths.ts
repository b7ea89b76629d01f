import type { IUnicodeVersionProvider } from '@xterm/headless';
import { characters, isDoubleWidth } from '../../oracle/cell.js';

const widths = new Map<number, 0 | 1 | 2>();

function widthOf(code: number): 0 | 1 | 2 {
  if (code < 0x300) return code < 0x20 || (code >= 0x7f && code < 0xa0) ? 0 : 1;
  if (!widths.has(code)) {
    const character = String.fromCodePoint(code);
    widths.set(code, characters(`a${character}`).length === 1 ? 0 : isDoubleWidth(character) ? 2 : 1);
  }
  return widths.get(code) ?? 1;
}

/** The oracle's widths, for xterm.js. Its own tables stop at Unicode 11, and the two must agree on every character. */
export const ORACLE_WIDTHS: IUnicodeVersionProvider = {
  version: 'oracle',
  wcwidth: widthOf,
  // The answer holds the width in bits 1 and 2, and in bit 0 whether the character joins the one before it.
  charProperties(code, preceding) {
    const width = widthOf(code);
    const before = (preceding >> 1) & 3;
    return width === 0 && before > 0 ? (before << 1) | 1 : width << 1;
  },
};
