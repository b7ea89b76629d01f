import type { Case } from '../../cases/loader/case.js';
import { textAndStyleOf } from '../../oracle/call.js';
import { isAscii } from '../../oracle/cell.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import type { Dialect } from '../../oracle/dialect.js';
import { allows, choiceOf, MANUAL_DIALECT, withValue } from '../../oracle/dialect.js';
import type { Profile } from '../../oracle/profiles.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { prefixOf } from '../../oracle/scenario/scenario.js';
import { screenFor } from '../../oracle/scenario/screen-for.js';
import type { Size } from '../../oracle/state.js';
import { SHOWN_ATTRIBUTES } from '../../runner/adapters/capabilities.js';
import { DEFAULT_TERM } from '../../runner/adapters/with-pool.js';
import { disagreements, expectationOfCase } from '../../runner/judging/case-expectation.js';
import { expectationOf } from '../../runner/judging/expectation.js';
import type { Premise } from '../../runner/judging/premises/premise.js';
import { Replay } from '../../runner/scenarios/replay.js';
import { hasBackColourErase } from '../../runner/terminal/emulator.js';
import type { Check } from './checks.js';
import { checksOf } from './checks.js';
import type { LinesUnder, Values, Variable } from './variants.js';
import { SCROLLED, withVariants } from './variants.js';
import { callLine } from './words.js';

/** What to check after the first `length` calls of a script. */
export interface TrialPlan {
  readonly length: number;
  /** The case whose statements are laid over what the oracle expects. */
  readonly stating?: Case & { readonly source?: string | undefined };
  /** The choice that it probes, which counts even if the profile leaves it undefined. */
  readonly probing?: ChoiceId;
}

/** Writes scenarios as the lines of an exported suite, and notes the choices on which they turn. */
export class ScriptWriter {
  readonly choices = new Set<ChoiceId>();
  readonly #profile: Profile;
  readonly #screen: Size;
  readonly #premises: readonly Premise[];
  readonly #replays = new Map<string, Replay>();

  /** `premises` are those that excuse a difference once they are broken. */
  constructor(profile: Profile, usualScreen: Size, premises: readonly Premise[]) {
    this.#profile = profile;
    this.#screen = usualScreen;
    this.#premises = premises;
  }

  /** Why the oracle predicts nothing for a port that follows the manual, if so. */
  undecided(scenario: Scenario): string | undefined {
    return this.#replay({}, undefined).states(scenario).at(-1)?.undecided;
  }

  script(
    role: 'calls' | 'control',
    scenario: Scenario,
    trials: readonly TrialPlan[],
    needs: readonly string[] = [],
  ): string[] {
    const { screen, term = DEFAULT_TERM, terminal, calls } = scenario;
    const windows = calls.filter((call) => call[0] === 'newwin');
    const room = [0, 1].map((axis) =>
      Math.max(1, ...windows.map((call) => (call[2 + axis] as number) + (call[4 + axis] as number))),
    );
    const about = [...screenFor(scenario, this.#screen), screen ? 'exactly' : 'or-room-for', ...room, term];
    return [
      [
        'script',
        role,
        ...about,
        ...(terminal ? ['terminal'] : []),
        ...(terminal && hasBackColourErase(term) ? ['bce'] : []),
      ].join(' '),
      ...[...new Set([...needsOf(scenario), ...needs])].map((need) => `needs ${need}`),
      ...calls.map(callLine),
      ...trials.flatMap((trial) => this.#trial(prefixOf(scenario, trial.length), trial)),
    ];
  }

  #trial(scenario: Scenario, plan: TrialPlan): string[] {
    const excuses = new Set<string>();
    const noted = new Set<string>();
    const linesOf = (checks: readonly Check[]): string[] =>
      checks.map(({ line, difference }) => {
        const [word, window] = line.split(' ', 2);
        const about = 'window' in difference ? `${word} ${window}` : `${word}`;
        if (!noted.has(about) && !line.startsWith('!'))
          for (const { name, spoils } of this.#premises)
            if (spoils?.(difference, scenario)) excuses.add(`excuse ${name} ${about}`);
        noted.add(about);
        return line;
      });
    const { turnsOn, lines } = withVariants(this.#linesUnder(scenario, plan, linesOf));
    const choices = turnsOn.filter((variable) => variable !== SCROLLED);
    for (const choice of choices) this.choices.add(choice);
    return [['after', plan.length, ...choices].join(' '), ...excuses, ...lines];
  }

  #linesUnder(
    scenario: Scenario,
    { stating, probing }: TrialPlan,
    linesOf: (checks: readonly Check[]) => string[],
  ): LinesUnder {
    const profile = this.#profile;
    const inOutcomes = (stating?.outcomes ?? []).flatMap(({ when }) => Object.keys(when) as ChoiceId[]);
    const departures = new Map<string, boolean>();
    /** A bundled case that has no outcome for an allowed value is skipped where the port has that value. */
    const departs = ([choice, value]: [string, string]): boolean => {
      if (
        !stating ||
        stating.source !== undefined ||
        value === MANUAL_DIALECT[choice as ChoiceId] ||
        !allows(profile, choice, value)
      )
        return false;
      const key = `${choice} ${value}`;
      if (!departures.has(key))
        departures.set(
          key,
          disagreements(stating, withValue(MANUAL_DIALECT, choice as ChoiceId, value), profile).length > 0,
        );
      return departures.get(key) as boolean;
    };
    return (values) => {
      const replay = this.#replay(values, probing);
      const checks = (stated?: ReturnType<typeof expectationOfCase>): string[] => {
        const expected = expectationOf(replay, scenario, stated);
        if (expected.undecided && !stating) return ['undecided'];
        return linesOf(checksOf(expected, values[SCROLLED] === 'yes', scenario.readsOptions === true, stated));
      };
      const stated = stating && expectationOfCase(stating, replay.dialect, profile);
      let lines = checks(stated);
      if (Object.entries(values).some(departs)) {
        const predicted = checks();
        lines = [
          ...predicted,
          ...lines
            .filter((line) => !predicted.includes(line.replace(/^!/, '')))
            .map((line) => line.replace(/^!?/, '~')),
        ];
      }
      const hidesFlag =
        values['clear-flag'] === 'hidden' &&
        [...(stated?.windows.values() ?? [])].some((window) => 'cleared' in window);
      const consulted: Variable[] = [
        ...replay.consulted,
        ...inOutcomes,
        ...(stating ? ['clear-flag' as const] : []),
        ...(scenario.terminal ? ([SCROLLED] as const) : []),
      ];
      return { lines: hidesFlag ? [...lines, '!hidden-flag'] : lines, consulted };
    };
  }

  #replay({ [SCROLLED]: _, ...values }: Values, probing: ChoiceId | undefined): Replay {
    const isLeftUndefined = (choice: ChoiceId): boolean =>
      choiceOf(choice).undefinedIn?.includes(this.#profile) === true;
    const changed = Object.entries(values).filter(([choice, value]) => MANUAL_DIALECT[choice as ChoiceId] !== value);
    const key = `${probing && isLeftUndefined(probing) ? probing : ''} ${changed.sort()}`;
    let replay = this.#replays.get(key);
    if (!replay) {
      const leftUndefined = CHOICE_IDS.filter((choice) => choice !== probing && isLeftUndefined(choice));
      replay = new Replay({ ...MANUAL_DIALECT, ...values } as Dialect, this.#screen, CHOICE_IDS, leftUndefined);
      this.#replays.set(key, replay);
    }
    return replay;
  }
}

/** What the calls need beyond their own names. trial.c knows these words. */
function needsOf({ calls, terminal }: Scenario): string[] {
  const given = calls.flatMap((call) => [textAndStyleOf(call) ?? []].filter((one) => one.length === 2));
  const defined = calls.filter((call) => call[0] === 'init_pair');
  const attrs = given.reduce((all, [, style]) => all | style.attrs, 0);
  const pair = Math.max(0, ...given.map(([, style]) => style.pair), ...defined.map((call) => call[1]));
  const colour = Math.max(0, ...defined.flatMap((call) => [call[2], call[3]]));
  return [
    terminal && ['wrefresh', 'touchwin'],
    calls.some((call) => call[1] === 'curscr') && 'curscr',
    given.some(([text]) => !isAscii(text)) && 'wide',
    attrs > 0 && `attributes ${attrs}`,
    terminal && (attrs & SHOWN_ATTRIBUTES) > 0 && `shown-attributes ${attrs & SHOWN_ATTRIBUTES}`,
    pair > 0 && `pair ${pair}`,
    colour > 7 && `colour ${colour}`,
  ].flatMap((need) => need || []);
}
