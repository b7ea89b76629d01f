import { isCompound } from '../cell.js';
import { PROFILE_NAMES as ALL } from '../profiles.js';
import type { Clause } from './clause.js';
import { acting, XOPEN } from './clause.js';
import { firstBlanked, isAboutToWrap } from './use.js';

/** Two-column characters and combining marks. */
export const WIDE_CLAUSES = {
  'wide-whole': {
    statement: 'A two-column character or one with combining marks leaves nothing behind when cleared.',
    source: XOPEN,
    profiles: ALL,
    exercisedBy: acting((use, window) => {
      const [line, from, end] = firstBlanked(use, window);
      return line.some((cell, x) => x >= from && x < end && isCompound(cell));
    }),
    brokenBy: (symptom, use) => symptom === 'remnant' && !isAboutToWrap(use),
  },
  'wide-half': {
    statement:
      'When only half of a two-column character is cleared, that half is blanked; the other may be kept or blanked.',
    source: 'observed: libraries differ',
    profiles: ALL,
    exercisedBy: acting((use, window) => {
      const [line, from, end] = firstBlanked(use, window);
      return line[from]?.part === 'right' || line[end]?.part === 'right';
    }),
    brokenBy: (symptom, use) => symptom === 'half' && !isAboutToWrap(use),
  },
} as const satisfies Record<string, Clause>;
