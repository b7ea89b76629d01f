import type { State } from './state.js';
import { undecided, withScreen } from './state.js';

/** What init_pair takes for the terminal's own colour. */
export const DEFAULT_COLOUR = -1;

/** init_pair, for the pairs beyond those that every adapter defines at its start. */
export function initPair(state: State, pair: number, foreground: number, background: number): State {
  const { pairs, defaultColours, shown, next } = state.screen;
  if (pair < 8 || pair > 255) throw new RangeError('the pair must be from 8 to 255');
  for (const colour of [foreground, background]) {
    if (colour === DEFAULT_COLOUR && !defaultColours) throw new RangeError('colour -1 needs use_default_colors first');
    // Terminals and libraries mix 8 to 15 up with bold.
    if (colour < DEFAULT_COLOUR || colour > 255 || colour >> 3 === 1)
      throw new RangeError('a colour is from -1 to 7, or from 16 to 255');
  }
  const defined = withScreen(state, { pairs: { ...pairs, [pair]: [foreground, background] } });
  const inUse = [...shown, ...next].some((line) => line.some((cell) => cell.pair === pair || cell.part === 'open'));
  return inUse ? undecided(defined, 'init_pair changes a pair that may be on the screen') : defined;
}
