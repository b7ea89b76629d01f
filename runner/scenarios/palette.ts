import { ATTRIBUTE_NAMES, ATTRIBUTES, BLANK, type Cell, cell, type Style } from '../../oracle/cell.js';
import type { Capabilities } from '../adapters/capabilities.js';

/** Narrows styles to what an adapter offers, so that generated scenarios fit a partial port. */
export class Palette {
  readonly #capabilities: Capabilities;
  /** Every attribute on offer, alone, then colour pairs at the edges of the usual field widths. */
  readonly singles: readonly Style[];

  /** The pairs on offer that no short can hold. */
  readonly extended: readonly Style[];

  constructor(capabilities: Capabilities) {
    this.extended = [32767, 32768, 40000, 65535]
      .filter((pair) => pair < capabilities.hello.pairs && capabilities.hello.pairs > 32768)
      .map((pair) => ({ attrs: 0, pair }));
    this.#capabilities = capabilities;
    const pairs = capabilities.has('colour')
      ? [1, 7, 8, 15, 63, 64, 127, 128, 255, 256, 300, 32766].filter((pair) => pair < capabilities.hello.pairs)
      : [];
    this.singles = [
      ...ATTRIBUTE_NAMES.filter((name) => capabilities.attrs & ATTRIBUTES[name]).map((name) => ({
        attrs: ATTRIBUTES[name],
        pair: 0,
      })),
      ...pairs.map((pair) => ({ attrs: 0, pair })),
    ];
  }

  style(attrs: number, pair: number): Style {
    return {
      attrs: attrs & this.#capabilities.attrs,
      pair: this.#capabilities.has('colour') && pair < this.#capabilities.hello.pairs ? pair : 0,
    };
  }

  /** The plain blank where there are no backgrounds. */
  background(text: string, attrs = 0, pair = 0): Cell {
    if (!this.#capabilities.setsBackground) return BLANK;
    const style = this.style(attrs, pair);
    return cell(text, style.attrs, style.pair);
  }

  /** Plain where there is no wattrset. */
  rendition(attrs: number, pair: number): Style {
    return this.#capabilities.has('wattrset') ? this.style(attrs, pair) : this.style(0, 0);
  }
}

/** Drops the items that narrowing has made alike. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}
