import type { Profile } from '../profiles.js';
import { PROFILE_NAMES as ALL } from '../profiles.js';
import type { Suite } from '../suites.js';

export interface ChoiceValue<ClauseId extends string = string> {
  /** What a port with this value does, as a sentence without its capital and full stop. */
  readonly says: string;
  /** The profiles that allow it. None: it is a bug that some library has. */
  readonly profiles: readonly Profile[];
  /** The clause that it breaks, if not the choice's own. */
  readonly clause?: ClauseId;
  /** The capability without which its sentence would claim more than was seen. */
  readonly needs?: string;
  /** An earlier value that permits all that this one does, so that the probes conclude that instead. */
  readonly learntAs?: string;
}

/** A point on which libraries differ. The first value is the one that the ncurses manual describes. */
export interface Choice<ClauseId extends string = string> {
  /** The default is `clear`. */
  readonly suite?: Suite;
  readonly clause: ClauseId;
  readonly values: Readonly<Record<string, ChoiceValue<ClauseId>>>;
  /** The set-up call that it is about. Absent for a choice about the routines. */
  readonly setUpCall?: string;
  /** It is about every routine that shows it, so its sentences name none. Otherwise it is about those that its probes call. */
  readonly anyRoutine?: true;
  /** Its problem's id always ends in its own, as other problems have the clause that it breaks. */
  readonly namedInId?: true;
  /** A port need not keep to one value, so each call may have any that is allowed. */
  readonly varies?: true;
  /** The profiles whose sources leave the point undefined. No scenario that turns on it is judged under them. */
  readonly undefinedIn?: readonly Profile[];
}

export const NONE: readonly Profile[] = [];
export const NOT_NCURSES: readonly Profile[] = ['svr4', 'xopen'];

export function value(says: string, profiles: readonly Profile[] = ALL): ChoiceValue<never> {
  return { says, profiles };
}
