import { CHOICE_IDS } from '../oracle/choices/choices.js';
import { allows, describeValue } from '../oracle/dialect.js';
import { PROFILE_NAMES } from '../oracle/profiles.js';
import { ROUTINES } from '../oracle/routines.js';
import { DEFAULT_TERM } from '../runner/adapters/with-pool.js';
import { lacksEveryRoutine } from '../runner/results/result.js';
import type { Result, ResultFile } from '../runner/results/schema.js';
import { describeLeftOut } from './describe-build.js';
import { commandLine, counted, listed, visible } from './plain-text.js';

/** The library's name and version. A version that names the library itself is not repeated. */
export function libraryOf({ adapter: { name, version } }: ResultFile): string {
  const [first = '', ...rest] = version.trim().split(/\s+/);
  if (first.length < 4 || !/curses/i.test(first)) return visible(`${name} ${version}`.trim());
  return visible([name.toLowerCase().startsWith(first.toLowerCase()) ? name : first, ...rest].join(' '));
}

export function describeCounts({ summary }: ResultFile): string {
  const { passed, failed, errors, expected, skipped, scenarios } = summary;
  const parts = [
    `${passed} passed`,
    `${failed} failed`,
    counted(errors, 'error'),
    `${expected} expected`,
    `${skipped} skipped`,
  ];
  return `${parts.join(', ')} (${counted(scenarios, 'scenario')} compared)`;
}

/** "meets xopen and svr4; not ncurses, because ...", of the choices that were observed. */
export function describeProfiles({ dialect }: ResultFile): string {
  const entries = Object.entries(dialect);
  if (entries.length === 0) return 'could not be observed';
  const reasonsAgainst = (profile: (typeof PROFILE_NAMES)[number]): string[] =>
    entries.flatMap(([choice, value]) =>
      allows(profile, choice, value) ? [] : [describeValue(choice, value)?.says ?? visible(`${choice} is ${value}`)],
    );
  const weakestFirst = PROFILE_NAMES.toReversed();
  const met = weakestFirst.filter((profile) => reasonsAgainst(profile).length === 0);
  const said = new Set<string>();
  const unmet: { profiles: string[]; reasons: string[] }[] = [];
  for (const profile of weakestFirst.filter((one) => !met.includes(one))) {
    const reasons = reasonsAgainst(profile).filter((reason) => !said.has(reason));
    for (const reason of reasons) said.add(reason);
    if (reasons.length > 0) unmet.push({ profiles: [profile], reasons });
    else unmet.at(-1)?.profiles.push(profile);
  }
  const against = unmet.map(
    ({ profiles, reasons }, i) =>
      `not ${listed(profiles, 'or')}, ${i > 0 ? 'also ' : ''}because ${reasons.join(', and ')}`,
  );
  const unseen = CHOICE_IDS.length - entries.length;
  const summary = [met.length > 0 ? `meets ${listed(met)}` : 'meets no profile', ...against].join('; ');
  return unseen > 0
    ? `${summary} (going by the ${entries.length} of ${CHOICE_IDS.length} choices that could be observed)`
    : summary;
}

export function missingRoutines({ lacks }: ResultFile): string[] {
  return ROUTINES.filter((routine) => lacks.includes(routine));
}

/** What the run shows, in a sentence. Only a whole run with nothing failing or unobserved says "conforms". */
export function describeVerdict(file: ResultFile): string {
  const { summary, profile, selection, shard, command, endedEarly, stale, results } = file;
  const missing = missingRoutines(file);
  const lacking = missing.length > 0 ? ` Not conforming: it lacks ${listed(missing)}.` : '';
  if (endedEarly) return `The run ended early. ${visible(endedEarly)}${lacking}`;
  if (summary.failed > 0)
    return `Does not meet the ${profile} profile: ${counted(summary.failed, 'result')} failed.${lacking}`;
  if (summary.errors > 0)
    return `Not shown to meet the ${profile} profile: some scenarios could not be judged.${lacking}`;
  if (stale.length > 0)
    return `The baseline no longer holds. Mend the port, or accept the change with --update-baseline.${lacking}`;
  if (summary.expected > 0)
    return `No failure beyond the baseline's known deviations from the ${profile} profile.${lacking}`;
  if (summary.passed === 0 || file.fuzz?.runs === 0 || lacksEveryRoutine(file))
    return `Nothing was compared.${lacking}`;
  const whole =
    command === 'run' && !shard && selection.sweep && selection.files.length === 0 && selection.filter.length === 0;
  if (whole && !lacking && !results.some(({ needs }) => needs)) return `Conforms to the ${profile} profile.`;
  const deviates = Object.entries(file.dialect).some(([choice, value]) => !allows(profile, choice, value));
  const aside = deviates ? " The dialect's deviation is outside this selection, and fails a whole run." : '';
  return `Everything that was compared agrees with the ${profile} profile.${aside}${lacking}`;
}

/** Why results were skipped, and which missing capability would unlock the most. */
export function describeSkips(file: ResultFile): string[] {
  const { results } = file;
  // The terminal comes with the calls that it is made of.
  const asOne = (needs: string[]): string[] =>
    needs.includes('terminal') ? needs.filter((need) => need !== 'wrefresh' && need !== 'touchwin') : needs;
  const skips = results
    .filter(({ verdict }) => verdict === 'skip')
    .map(({ needs, reason }) => ({ needs: needs && asOne(needs), reason }));
  const tally = (names: readonly string[]): [string, number][] => {
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
  };
  const wanted = tally(skips.flatMap(({ needs }) => needs ?? []));
  const [alone] = tally(skips.flatMap(({ needs }) => (needs?.length === 1 ? needs : [])));
  const others = tally(skips.flatMap(({ needs, reason }) => (needs ? [] : [reason ?? 'No reason is recorded.'])));
  const first = wanted.slice(0, 8).map(([name, count]) => `${name} (${count})`);
  const lines = [
    ...(wanted.length > 0
      ? [`Skipped for lack of: ${first.join(', ')}${wanted.length > 8 ? `, and ${wanted.length - 8} more` : ''}.`]
      : []),
    ...(alone
      ? [
          `Adding ${alone[0] === 'terminal' ? 'a terminal (wrefresh, touchwin and mark)' : alone[0]} alone would unlock the most: ${counted(alone[1], 'result')}.`,
        ]
      : []),
    ...describeLeftOut(
      file,
      wanted.map(([name]) => name),
    ),
    ...others.map(([reason, count]) => `Skipped ${count}: ${reason}`),
  ];
  return lines.map(visible);
}

/** The command that runs one result again. */
export function rerunCommand(file: ResultFile, { id, source, firstRun }: Result): string {
  const { adapter, profile, term, fuzz } = file;
  const what =
    fuzz && id.startsWith('fuzz/')
      ? ['fuzz', '--seed', `${fuzz.seed}`, '--runs', `${firstRun ?? fuzz.asked ?? fuzz.runs}`]
      : ['run', ...(source ? [source] : []), '--filter', id];
  const settings = [
    ...(profile === 'ncurses' ? [] : ['--profile', profile]),
    ...(term === DEFAULT_TERM ? [] : ['--term', term]),
  ];
  return commandLine(['npx', 'curses-conformance', ...what, ...settings, ...adapter.args]);
}
