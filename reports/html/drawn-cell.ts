import { ATTRIBUTES, attributeNames, isDoubleWidth } from '../../oracle/cell.js';
import type { ViewGrid } from '../../runner/diagnosis/finding-schema.js';
import { ANY, BLACK, coloursOfPair, LINE_DRAWING, WHITE } from '../../runner/terminal/appearance.js';
import { describeStyle } from '../describe-finding.js';
import { isDrawable, visible } from '../plain-text.js';

type ViewCell = ViewGrid['cells'][number][number];

/** A cell as the page draws it. */
export interface DrawnCell {
  readonly glyph: string;
  /** The style sheet's classes for its colours and attributes. */
  readonly look: string;
  /** Its rendition in words. Empty if plain. */
  readonly style: string;
  /** What it holds, in words. */
  readonly holds: string;
}

export function drawnRow(row: readonly ViewCell[]): DrawnCell[] {
  return row.map((cell, x) => {
    if (!cell) return { glyph: '', look: 'any', style: 'anything is right', holds: '' };
    const [text, ...style] = cell;
    const whole = isDoubleWidth(text) && row[x + 1]?.[0] === '';
    const covered = text === '' && isDoubleWidth(row[x - 1]?.[0] ?? '');
    const half = text === '' || (isDoubleWidth(text) && !whole);
    return {
      glyph: covered ? '' : half ? (text ? '◧' : '◨') : glyphOf(text, style[0]),
      look: [...appearanceOf(style), ...(whole ? ['wide'] : [])].join(' '),
      style: style[0] === ANY ? 'any rendition' : describeStyle(style),
      holds: text === '' ? 'the right half of a wide character' : `'${visible(text)}'`,
    };
  });
}

function glyphOf(text: string, attrs: number): string {
  if (!isDrawable(text)) return '¿';
  const drawsLine = attrs !== ANY && attrs & ATTRIBUTES.altcharset && Object.hasOwn(LINE_DRAWING, text);
  return (drawsLine && LINE_DRAWING[text]?.[0]) || text;
}

/** A window's cell has a pair, and a terminal's has colours, with reverse video applied already. */
function appearanceOf([attrs = 0, second = 0, background]: readonly number[]): string[] {
  if (attrs === ANY) return ['vague'];
  const colours = background === undefined ? coloursOfPair(second) : [second, background];
  const defined = colours.every((colour) => colour >= BLACK && colour <= WHITE);
  const [ink, paper] = defined ? colours : [WHITE, BLACK];
  const swapped = attrs & (ATTRIBUTES.reverse | ATTRIBUTES.standout);
  return [
    `ink${swapped ? paper : ink}`,
    `paper${swapped ? ink : paper}`,
    ...attributeNames(attrs),
    ...(defined ? [] : ['vague']),
  ];
}
