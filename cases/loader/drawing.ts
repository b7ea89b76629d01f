import { attributeMask, type Cell, cell, cellsOfText, type Grid, OPEN, PLAIN, type Style } from '../../oracle/cell.js';
import type { Position, Size } from '../../oracle/state.js';
import type { Complain, Path } from './json-file.js';
import { LIMITS } from './limits.js';
import { nearest, quoted } from './nearest.js';
import type { CaseText } from './schema.js';

/** Text that libraries do not store as it is: controls, format characters, and a mark with nothing to sit on. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|^[\p{Mn}\p{Me}]|[\p{Mn}\p{Me}]{5}/u;

/** Turns one case's drawings, style letters and characters into cells. */
export class Drawing {
  readonly #text: CaseText;
  readonly #complain: Complain;

  constructor(text: CaseText, complain: Complain) {
    this.#text = text;
    this.#complain = complain;
    for (const [key, { is, of = '' }] of Object.entries(text.glyphs ?? {})) {
      if (is !== 'anything' && (cellsOfText(of).length !== 2 || cellsOfText(of)[0]?.part !== 'left')) {
        complain(['glyphs', key], `a half needs "of": one two-column character, not ${quoted(of)}.`);
      }
    }
  }

  style(key: string | undefined, path: Path): Style {
    if (key === undefined || key === ' ') return PLAIN;
    const styles = this.#text.styles ?? {};
    const found = Object.hasOwn(styles, key) ? styles[key] : undefined;
    if (found) return { attrs: attributeMask(found.attrs ?? []), pair: found.pair ?? 0 };
    this.#complain(
      path,
      `the style ${quoted(key)} is not in "styles". Add it there.${nearest(key, Object.keys(styles))}`,
    );
    return PLAIN;
  }

  printable(text: string, path: Path): boolean {
    const found = UNPRINTABLE.exec(text);
    if (found) {
      const code = (found[0].codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
      this.#complain(
        path,
        `U+${code} cannot stand here: a cell holds a printable character and up to 4 combining marks.`,
      );
    }
    return !found;
  }

  backgroundCharacter(text: string, path: Path): string {
    if (this.printable(text, path) && cellsOfText(text).length !== 1) {
      this.#complain(path, `a background is one single-width character, not ${quoted(text)}.`);
    }
    return text;
  }

  background(text: { char?: string | undefined; style?: string | undefined }, path: Path): Cell {
    const { attrs, pair } = this.style(text.style, [...path, 'style']);
    return cell(this.backgroundCharacter(text.char ?? ' ', [...path, 'char']), attrs, pair);
  }

  /** The cells of `rows` and `paint`. Only an expectation may use glyphs. */
  grid(
    drawn: { rows?: string[] | undefined; paint?: string[] | undefined },
    path: Path,
    glyphs: boolean,
  ): Grid | undefined {
    const { rows, paint } = drawn;
    if (!rows) {
      if (paint) this.#complain([...path, 'paint'], '"paint" needs "rows" beside it. Add them.');
      return undefined;
    }
    if (rows.some((row) => row.length > 10 * LIMITS.windowSide)) return this.#tooWide(path);
    if (paint && paint.length !== rows.length) {
      this.#complain(
        [...path, 'paint'],
        `"paint" has ${paint.length} rows and "rows" has ${rows.length}. Make them equal.`,
      );
    }
    const lines = rows.map((row) => cellsOfText(row));
    const width = lines[0]?.length ?? 0;
    if (width > LIMITS.windowSide) return this.#tooWide(path);
    if (width === 0) this.#complain([...path, 'rows', 0], 'a row needs at least one column. Use a space for a blank.');
    return lines.map((line, y) => {
      if (this.printable(rows[y] as string, [...path, 'rows', y]) && line.length !== width) {
        this.#complain(
          [...path, 'rows', y],
          `this row has ${line.length} columns and the first has ${width}. Pad rows with spaces.`,
        );
      }
      const styles = this.#paint(paint?.[y], line, width, [...path, 'paint', y]);
      return line.map((plain, x) => {
        const { attrs, pair } = styles[x] ?? PLAIN;
        const glyph = glyphs && plain.text.length === 1 ? this.#text.glyphs?.[plain.text] : undefined;
        if (!glyph) return cell(plain.text, attrs, pair, plain.part);
        return glyph.is === 'anything'
          ? OPEN
          : cell(glyph.of ?? '', attrs, pair, glyph.is === 'left-half' ? 'left' : 'right');
      });
    });
  }

  inside(position: Position | undefined, [rows, cols]: Size, path: Path): void {
    if (position && (position[0] >= rows || position[1] >= cols)) {
      this.#complain(
        path,
        `the cursor [${position.join(', ')}] is outside. Positions are [y, x], from [0, 0] to [${rows - 1}, ${cols - 1}].`,
      );
    }
  }

  #paint(row: string | undefined, line: readonly Cell[], width: number, path: Path): Style[] {
    if (row === undefined) return [];
    const keys = [...row];
    if (keys.length !== width) {
      this.#complain(
        path,
        `this row of "paint" has ${keys.length} columns and "rows" has ${width}. Pad it with spaces.`,
      );
    } else if (line.some(({ part }, x) => part === 'right' && keys[x] !== keys[x - 1])) {
      this.#complain(path, 'a two-column character has two styles. Paint both halves alike.');
    }
    const styles = new Map([...new Set(keys)].map((key) => [key, this.style(key, path)]));
    return keys.map((key) => styles.get(key) as Style);
  }

  #tooWide(path: Path): undefined {
    this.#complain(
      [...path, 'rows'],
      `these rows are over the limit of ${LIMITS.windowSide} columns. Use a narrower window.`,
    );
    return undefined;
  }
}

export function sizeOf(grid: Grid): Size {
  return [grid.length, grid[0]?.length ?? 0];
}
