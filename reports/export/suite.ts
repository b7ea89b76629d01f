import type { Case } from '../../cases/loader/case.js';
import type { LoadedCase } from '../../cases/loader/load.js';
import { ATTRIBUTE_NAMES, PLAIN } from '../../oracle/cell.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import { CLAUSES } from '../../oracle/clauses/clauses.js';
import { allows, choiceOf, valuesOf } from '../../oracle/dialect.js';
import { PROBES } from '../../oracle/probes/probes.js';
import type { Profile } from '../../oracle/profiles.js';
import { isRoutine } from '../../oracle/routines.js';
import { DEFAULT_SCREEN, SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { Size } from '../../oracle/state.js';
import { Capabilities } from '../../runner/adapters/capabilities.js';
import type { AdapterPool } from '../../runner/adapters/pool.js';
import { helloSchema, PROTOCOL, PROTOCOL_CALLS } from '../../runner/adapters/protocol/messages.js';
import { fittedTo } from '../../runner/judging/case-expectation.js';
import { premisesFor } from '../../runner/judging/premises/check.js';
import type { Premise } from '../../runner/judging/premises/premise.js';
import { drawn } from '../../runner/judging/premises/terminal.js';
import { outgrowsScreen } from '../../runner/judging/small-screen.js';
import type { Baseline } from '../../runner/results/baseline/file.js';
import { fitted } from '../../runner/results/verdicts/cases.js';
import { visible } from '../plain-text.js';
import { knownReason } from './known.js';
import { ScriptWriter } from './scripts.js';

export interface SuitePlan {
  readonly cases: readonly LoadedCase[];
  readonly profile: Profile;
  readonly baseline: Baseline | undefined;
  /** The port, if it runs here. Cases are then fitted to it, as `run` fits them. */
  readonly pool: AdapterPool | undefined;
}

const OFFERING_ALL = new Capabilities(
  helloSchema.parse({
    ...{ protocol: PROTOCOL, name: 'any', screen: DEFAULT_SCREEN, calls: PROTOCOL_CALLS },
    ...{ attrs: ATTRIBUTE_NAMES, exact: ['dim', 'blink', 'italic', 'standout'], pairs: 256 },
  }),
  true,
);

/** The lines of an exported suite: the premises and probes by which it learns a port, as `run` does, then the cases. */
export async function suiteLines(plan: SuitePlan): Promise<string[]> {
  const { profile, pool } = plan;
  const screen = pool?.screen(SMALL_SCREEN) ?? SMALL_SCREEN;
  const fits = (scenario: Case['scenario']): boolean => !pool || !outgrowsScreen(pool, scenario);
  const premises = [
    drawing(screen),
    ...premisesFor(screen, pool?.capabilities ?? OFFERING_ALL).filter(({ basic, spoils }) => basic || spoils),
  ].filter(({ scenario }) => fits(scenario));
  const writer = new ScriptWriter(profile, pool?.usualScreen ?? DEFAULT_SCREEN, premises);

  const cases: string[] = [];
  for (const one of plan.cases) cases.push(...(await caseLines(one, plan, writer)));
  const ofPremises = premises.flatMap(({ name, scenario, basic, call, observes = call }) => [
    `premise ${name}`,
    ...(basic ? ['basic'] : name === DRAWS ? [DRAWS] : []),
    ...writer.script(
      'calls',
      scenario,
      [{ length: scenario.calls.length }],
      [call, observes].filter((need) => PROTOCOL_CALLS.includes(need)),
    ),
  ]);
  // A choice's probes may turn on further choices, which this loop then reaches.
  const ofChoices = new Map<ChoiceId, string[]>();
  for (const choice of writer.choices) ofChoices.set(choice, choiceLines(choice, screen, profile, writer, fits));
  return withExcusesGathered(
    [...ofPremises, ...CHOICE_IDS.flatMap((choice) => ofChoices.get(choice) ?? []), ...cases],
    premises,
  );
}

const DRAWS = 'draws';

/** A library that shows nothing of this draws elsewhere, as under SDL. */
function drawing(screen: Size): Premise {
  return { name: DRAWS, call: 'wrefresh', scenario: drawn(screen, PLAIN, []) };
}

async function caseLines(
  written: LoadedCase,
  { profile, baseline, pool }: SuitePlan,
  writer: ScriptWriter,
): Promise<string[]> {
  const note = (word: string, text: string | undefined): string[] => (text ? [`${word} ${visible(text)}`] : []);
  const head = [`case ${visible(written.id).replaceAll('#', '\\#')}`];
  const unrequired = written.clauses.find((clause) => !CLAUSES[clause].profiles.includes(profile));
  if (unrequired) return [...head, `skip the profile ${profile} does not require ${unrequired}`];
  const own = pool && (await fitted(written, pool));
  if (own?.missing.length) return [...head, ...note('skip', `the library lacks ${own.missing.join(', ')}`)];
  const one = own?.one ?? written;
  const open = writer.undecided(one.scenario);
  if (open?.startsWith('the profile')) return [...head, `skip ${open}`];

  // For a library whose screen cannot be set, it is there again at the usual size.
  const { screen, terminal } = one.scenario;
  const stretched =
    !pool && screen && !terminal && `${screen}` !== `${DEFAULT_SCREEN}` ? fittedTo(one, DEFAULT_SCREEN) : undefined;
  const scripts = [one, ...(stretched ? [stretched] : [])].flatMap((each) => {
    const { calls } = each.scenario;
    const starts = calls.flatMap((call, length) => (isRoutine(call) ? [{ length }] : []));
    return writer.script('calls', each.scenario, [
      ...starts,
      { length: calls.length, stating: { ...each, source: written.source } },
    ]);
  });
  return [
    ...head,
    ...note('title', written.title),
    ...note('todo', baseline && knownReason(one.id, baseline)),
    ...scripts,
  ];
}

function choiceLines(
  choice: ChoiceId,
  screen: Size,
  profile: Profile,
  writer: ScriptWriter,
  fits: (scenario: Case['scenario']) => boolean,
): string[] {
  const [probes, { setUpCall, varies }] = [PROBES[choice], choiceOf(choice)];
  const scripts = (varies ? [] : probes(screen))
    .filter(({ scenario, control = scenario }) => fits(scenario) && fits(control))
    .flatMap(({ scenario, control, observes = '' }) => {
      const { calls, setUp } = scenario;
      const lengths = [calls.length, calls.length - 1, setUpCall ? setUp : calls.findLastIndex(isRoutine)];
      const needs = PROTOCOL_CALLS.includes(observes) ? [observes] : [];
      return [
        ...writer.script(
          'calls',
          scenario,
          lengths.map((length) => ({ length, probing: choice })),
          needs,
        ),
        ...(control ? writer.script('control', control, [{ length: control.calls.length, probing: choice }]) : []),
      ];
    });
  return [
    `choice ${choice}`,
    ...valuesOf(choice).map((value) => `${allows(profile, choice, value) ? 'allowed' : 'forbidden'} ${value}`),
    ...scripts,
  ];
}

/** An excuse that goes with every check of its kind is written once, under its premise. */
function withExcusesGathered(lines: readonly string[], premises: readonly Premise[]): string[] {
  const trials = lines
    .join('\n')
    .split(/\n(?=after )/)
    .map((text) => text.split(/\n(?=script |case |choice |premise )/)[0]?.split('\n') ?? []);
  const isEverywhere = (name: string, word: string): boolean =>
    trials.every((trial) =>
      trial.every(
        (line) =>
          !line.startsWith(`${word} `) ||
          trial.includes(`excuse ${name} ${word}`) ||
          trial.includes(`excuse ${name} ${line.split(' ', 2).join(' ')}`),
      ),
    );
  const keyOf = (line: string): string => line.split(' ', 3).join(' ');
  const kinds = new Set(lines.filter((line) => line.startsWith('excuse ')).map(keyOf));
  const general = new Set([...kinds].filter((kind) => isEverywhere(...(kind.split(' ').slice(1) as [string, string]))));
  return lines.flatMap((line) => {
    const premise = premises.find(({ name }) => line === `premise ${name}`);
    if (premise) return [line, ...[...general].filter((kind) => kind.startsWith(`excuse ${premise.name} `))];
    return line.startsWith('excuse ') && general.has(keyOf(line)) ? [] : [line];
  });
}
