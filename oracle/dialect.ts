import type { Choice, ChoiceValue } from './choices/choice.js';
import type { ChoiceId } from './choices/choices.js';
import { CHOICE_IDS, CHOICES } from './choices/choices.js';
import type { Profile } from './profiles.js';
import type { SuiteName } from './suites.js';
import { covers } from './suites.js';

/** One value for each choice: how one library behaves. */
export type Dialect = { readonly [Id in ChoiceId]: keyof (typeof CHOICES)[Id]['values'] };

type ValueOf<Table> = Table extends unknown ? Table[keyof Table] : never;
type ClauseIn<Item> = Item extends { readonly clause?: infer Id } ? Extract<Id, string> : never;

/** The ids that the choices cite. Wherever one is used as a clause's, the compiler checks that it is one. */
type CitedClause = ClauseIn<ValueOf<typeof CHOICES> | ValueOf<ValueOf<typeof CHOICES>['values']>>;

export function valuesOf(choice: ChoiceId): string[] {
  return Object.keys(CHOICES[choice].values);
}

export function describeValue(choice: string, value: string): ChoiceValue<CitedClause> | undefined {
  const known: Choice<CitedClause> | undefined = Object.hasOwn(CHOICES, choice)
    ? CHOICES[choice as ChoiceId]
    : undefined;
  return known && Object.hasOwn(known.values, value) ? known.values[value] : undefined;
}

/** The clause that a dialect's value of a choice bears on. */
export function clauseOf(dialect: Dialect, choice: ChoiceId): CitedClause {
  return describeValue(choice, dialect[choice])?.clause ?? CHOICES[choice].clause;
}

export function choiceOf(id: ChoiceId): Choice<CitedClause> {
  return CHOICES[id];
}

export function allowedValues(profile: Profile, choice: ChoiceId): string[] {
  return valuesOf(choice).filter((value) => allows(profile, choice, value));
}

export function allows(profile: Profile, choice: string, value: string): boolean {
  return describeValue(choice, value)?.profiles.includes(profile) ?? false;
}

/** The dialect of the ncurses manual. Every profile allows it. */
export const MANUAL_DIALECT = Object.freeze(
  Object.fromEntries(CHOICE_IDS.map((choice) => [choice, valuesOf(choice)[0]])),
) as Dialect;

export function withValue(dialect: Dialect, choice: ChoiceId, value: string): Dialect {
  return { ...dialect, [choice]: value };
}

/** The choices on which a dialect has a value that the profile does not allow. */
export function deviations(dialect: Dialect, profile: Profile): ChoiceId[] {
  return CHOICE_IDS.filter((choice) => !allows(profile, choice, dialect[choice]));
}

/** The dialect with these choices put back to the manual's values. */
export function corrected(dialect: Dialect, choices: readonly ChoiceId[]): Dialect {
  return choices.reduce((so, choice) => withValue(so, choice, MANUAL_DIALECT[choice]), dialect);
}

/** The other routines turn on the clear routines' choices too, so every run probes those. */
export function choicesProbedBy(suite: SuiteName): ChoiceId[] {
  return CHOICE_IDS.filter((choice) => suite !== 'clear' || covers(suite, choiceOf(choice).suite));
}
