import type { Profile } from '../profiles.js';
import type { Clause, Symptom } from './clause.js';
import { REFRESH_CLAUSES } from './refresh.js';
import type { Use } from './use.js';
import { WIDE_CLAUSES } from './wide.js';
import { WINDOW_CLAUSES } from './window.js';

const DEFINITIONS = { ...WINDOW_CLAUSES, ...REFRESH_CLAUSES, ...WIDE_CLAUSES };

export type ClauseId = keyof typeof DEFINITIONS;

/** Every clause, by its stable id. */
export const CLAUSES: Readonly<Record<ClauseId, Clause>> = DEFINITIONS;

export const CLAUSE_IDS = Object.keys(CLAUSES) as [ClauseId, ...ClauseId[]];

/** The clause that this symptom of this call breaks. */
export function clauseBrokenBy(symptom: Symptom, use: Use, profile: Profile): ClauseId {
  const range = `${use.action}-blanks` as const;
  const id = CLAUSE_IDS.findLast((one) => CLAUSES[one].brokenBy?.(symptom, use)) ?? 'nothing-else';
  return CLAUSES[id].profiles.includes(profile) ? id : ((CLAUSES[id].weaker as ClauseId | undefined) ?? range);
}
