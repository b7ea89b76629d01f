import type { Size } from '../../oracle/state.js';

/** What scenarios must have in common to share a process. */
export interface Group {
  readonly key: string;
  readonly screen: Size;
  readonly term: string;
  readonly terminal: boolean;
  readonly regions: boolean;
  readonly defaultColours: boolean;
}

/** Hands out the same object for the same group. */
export class Groups {
  readonly #groups = new Map<string, Group>();
  #lastGroup: Group | undefined;

  get(screen: Size, term: string, terminal: boolean, regions = false, defaultColours = false): Group {
    const last = this.#lastGroup;
    const sameScreen = last?.screen[0] === screen[0] && last.screen[1] === screen[1];
    if (
      sameScreen &&
      last.term === term &&
      last.terminal === terminal &&
      last.regions === regions &&
      last.defaultColours === defaultColours
    )
      return last;
    const key = `${screen[0]}x${screen[1]} ${term} ${terminal} ${regions} ${defaultColours}`;
    this.#lastGroup = this.#groups.get(key) ?? { key, screen, term, terminal, regions, defaultColours };
    this.#groups.set(key, this.#lastGroup);
    return this.#lastGroup;
  }
}
