import { DEFAULT_TERM } from '../runner/adapters/with-pool.js';
import type { Result, ResultFile } from '../runner/results/schema.js';
import { describeLeftOut } from './describe-build.js';
import { basisOf, statementOf } from './describe-finding.js';
import { commandLine, counted, listed, visible } from './plain-text.js';
import { countStandings, isInRoutine } from './standing.js';

/** The library's name and version. A version that names the library itself is not repeated. */
export function libraryOf({ adapter: { name, version } }: ResultFile): string {
  const [first = '', ...rest] = version.trim().split(/\s+/);
  if (first.length < 4 || !/curses/i.test(first)) return visible(`${name} ${version}`.trim());
  return visible([name.toLowerCase().startsWith(first.toLowerCase()) ? name : first, ...rest].join(' '));
}

export function describeCounts({ results, summary }: ResultFile): string {
  const parts = Object.entries(countStandings(results))
    .filter(([standing, count]) => count > 0 || standing === 'passed' || standing === 'failed')
    .map(([standing, count]) => `${count} ${standing}`);
  return `${parts.join(', ')} (${counted(summary.scenarios, 'scenario')} compared)`;
}

/** Whether a skip's reason is that there is nothing to demand, and not that something went unseen. */
export function isOutsideProfile(reason: string | undefined): boolean {
  return reason?.startsWith('The profile ') === true;
}

/** Why results were skipped, and which missing capability would unlock the most. */
export function describeSkips(file: ResultFile): string[] {
  const { results, noTerminal, profile } = file;
  // The terminal comes with the calls that it is made of.
  const asOne = (needs: string[]): string[] =>
    needs.includes('terminal') ? needs.filter((need) => need !== 'wrefresh' && need !== 'touchwin') : needs;
  // Where the terminal is left out on purpose, nothing that the adapter could add would bring these back.
  const waived = `They compare the terminal${noTerminal === 'asked' ? ' (--no-terminal)' : ''}.`;
  const skips = results
    .filter(({ verdict }) => verdict === 'skip')
    .map(({ needs, reason }) =>
      noTerminal && needs?.includes('terminal') ? { reason: waived } : { needs: needs && asOne(needs), reason },
    );
  const tally = (names: readonly string[]): [string, number][] => {
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
  };
  const wanted = tally(skips.flatMap(({ needs }) => needs ?? []));
  const [alone] = tally(skips.flatMap(({ needs }) => (needs?.length === 1 ? needs : [])));
  const reasons = skips.flatMap(({ needs, reason }) => (needs ? [] : [reason ?? 'No reason is recorded.']));
  const others = tally(
    reasons.map((reason) => (isOutsideProfile(reason) ? `The ${profile} profile does not ask for them.` : reason)),
  );
  const first = wanted.slice(0, 8).map(([name, count]) => `${name} (${count})`);
  const lines = [
    ...(wanted.length > 0
      ? [`Skipped for lack of: ${first.join(', ')}${wanted.length > 8 ? `, and ${wanted.length - 8} more` : ''}.`]
      : []),
    ...(alone
      ? [
          `Adding ${alone[0] === 'terminal' ? 'a terminal (wrefresh and mark)' : alone[0]} alone would unlock the most: ${counted(alone[1], 'result')}.`,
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

/** Where a run has compared less than it could on a whole and sound port, though nothing need have failed for it. */
export function describeGaps(file: ResultFile): string[] {
  const { results, problems } = file;
  const inPart = results.filter(({ verdict, needs }) => verdict !== 'skip' && needs);
  const wanted = [...new Set(inPart.flatMap(({ needs }) => needs ?? []))];
  const hiding = problems.filter((problem) => problem.known && !isInRoutine(problem)).map(({ id }) => id);
  const scrolled = results.reduce((sum, result) => sum + (result.scrolled ?? 0), 0);
  return [
    ...(wanted.length > 0
      ? [
          `Run only in part, for lack of ${listed(wanted)}: ${listed(inPart.map(({ id }) => id))}.${wanted.some((need) => need.startsWith('terminal ')) ? ' A terminal may only lack its description, which on Debian is in ncurses-term.' : ''}`,
        ]
      : []),
    ...(hiding.length > 0
      ? [
          `Until mended, ${hiding.length > 3 ? `${hiding.length} known problems outside the routines` : hiding.join(' and ')} can hide other faults.`,
        ]
      : []),
    ...(scrolled > 0
      ? [
          `The library scrolled the terminal in ${counted(scrolled, 'scenario')}, so a needless repaint would not have been seen there.`,
        ]
      : []),
  ].map(visible);
}

/** How many clauses have been tested, and in words those of the manuals that have not. Only a whole run sets out to test all. */
export function describeUntested({ tested, selection, shard, fuzz }: ResultFile): string[] {
  const all = Object.entries(tested ?? {});
  const untested = all.flatMap(([id, count]) => (count === 0 ? [id] : []));
  if (untested.length === 0 || shard || fuzz || selection.files.length + selection.filter.length > 0) return [];
  const others = untested.filter((id) => basisOf(id) !== 'stated');
  return [
    `Nothing tested ${untested.length} of the ${all.length} clauses:`,
    ...untested.filter((id) => !others.includes(id)).map((id) => `  ${id}: ${statementOf(id)}`),
    ...(others.length > 0 ? [`  Those that no manual states outright: ${others.join(', ')}.`] : []),
  ].map(visible);
}

/** The command that runs one result again. */
export function rerunCommand(file: ResultFile, { id, source, firstRun }: Result): string {
  const { fuzz } = file;
  const what =
    fuzz && id.startsWith('fuzz/')
      ? ['fuzz', '--seed', `${fuzz.seed}`, '--runs', `${firstRun ?? fuzz.asked ?? fuzz.runs}`]
      : ['run', ...(source ? [source] : []), '--filter', id];
  return commandFor(file, what);
}

/** A command for the same port, profile and terminal. */
export function commandFor(
  { adapter, profile, term, noTerminal, selection }: ResultFile,
  what: readonly string[],
): string {
  const settings = [
    ...(selection.suite === 'clear' || selection.files.length > 0 ? [] : ['--suite', selection.suite]),
    ...(noTerminal === 'asked' ? ['--no-terminal'] : []),
    ...(profile === 'ncurses' ? [] : ['--profile', profile]),
    ...(term === DEFAULT_TERM ? [] : ['--term', term]),
  ];
  return commandLine(['npx', 'curses-conformance', ...what, ...settings, ...adapter.args]);
}
