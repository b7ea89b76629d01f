import type { Profile } from '../profiles.js';
import type { Window } from '../state.js';
import type { Use, Visible } from './use.js';
import { isAboutToWrap } from './use.js';

/** What is seen to be wrong, in words that fit any routine. */
export type Symptom =
  | 'refusal'
  | 'return'
  | 'idle'
  | 'missed'
  | 'wrong-blank'
  | 'remnant'
  | 'half'
  | 'unshared'
  | 'wrong-window'
  | 'spill'
  | 'cursor'
  | 'early'
  | 'not-drawn'
  | 'stale'
  | 'unmarked'
  | 'ancestor-unmarked'
  | 'no-repaint'
  | 'partial-repaint'
  | 'lost-repaint'
  | 'extra-repaint'
  | 'other';

/** One testable statement: what it says, who says so, when a scenario tests it, and how its breach is told. */
export interface Clause {
  readonly statement: string;
  readonly source: string;
  readonly profiles: readonly Profile[];
  /** The clause to cite under a profile that lacks this one. */
  readonly weaker?: string;
  /** Whether a generated scenario puts it to the test with this call. Absent if only cases and checks do. */
  readonly exercisedBy?: (use: Use, visible: Visible) => boolean;
  /** Whether this symptom of this call breaks it. Where two clauses say so, the later one is cited. */
  readonly brokenBy?: (symptom: Symptom, use: Use) => boolean;
}

export const MANUAL = 'curs_clear(3x)';
export const XOPEN = 'X/Open Curses';
export const IMPLIED = 'implied';

/** Whether the call has a window to work on, and nothing that excuses it from the work. */
export function acts(use: Use): boolean {
  return use.window !== undefined && !isAboutToWrap(use);
}

/** For `exercisedBy`: a call that acts, and meets this condition. */
export function acting(
  condition: (use: Use, window: Window, visible: Visible) => boolean,
): (use: Use, visible: Visible) => boolean {
  return (use, visible) => acts(use) && condition(use, use.window as Window, visible);
}

/** For `brokenBy`: any of these symptoms. */
export function is(...symptoms: Symptom[]): (symptom: Symptom) => boolean {
  return (symptom) => symptoms.includes(symptom);
}
