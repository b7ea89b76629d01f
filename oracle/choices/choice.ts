import type { ClauseId } from '../clauses/clauses.js';
import type { Profile } from '../profiles.js';
import { PROFILE_NAMES as ALL } from '../profiles.js';
import type { Size } from '../scenario/scenario.js';
import type { Probe } from './probe.js';

export interface ChoiceValue {
  /** What a port with this value does, as a phrase that can follow "because". */
  readonly says: string;
  /** The profiles that allow it. None: a known deviation. */
  readonly profiles: readonly Profile[];
  /** The clause that it breaks, if not the choice's own. */
  readonly clause?: ClauseId;
}

/** A point on which libraries differ. The first value is the one that the ncurses manual describes. */
export interface Choice {
  readonly clause: ClauseId;
  readonly values: Readonly<Record<string, ChoiceValue>>;
  /** For a screen of this size. The first that the adapter can run is used. */
  readonly probes: (screen: Size) => Probe[];
}

export const NONE: readonly Profile[] = [];
export const NOT_NCURSES: readonly Profile[] = ['svr4', 'xopen'];

export function value(says: string, profiles: readonly Profile[] = ALL): ChoiceValue {
  return { says, profiles };
}
