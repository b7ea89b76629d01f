import type { Rendition } from './cell.js';
import { finish } from './clear.js';
import { ERR, type Window } from './window.js';

/** Sets the background and applies it to every cell. An empty character is character 0. This is wbkgrnd too. */
export function wbkgd(window: Window | null, character: string, { attrs, pair }: Rendition): number {
  if (!window) return ERR;
  const old = window.background;
  const text = character || ' ';
  window.background = { text, part: 'whole', attrs, pair };
  for (let y = 0; y < window.rows; y++) {
    window.line(y).forEach((cell, x) => {
      window.set(y, x, {
        text: cell.text === old.text ? text : cell.text,
        part: cell.part,
        attrs: cell.pair === 0 ? attrs : (cell.attrs & ~old.attrs) | attrs,
        pair: cell.pair === 0 || cell.pair === old.pair ? pair : cell.pair,
      });
    });
  }
  return finish(window);
}
