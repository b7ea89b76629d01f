import { CLAUSE_IDS } from '../oracle/clauses/clauses.js';
import { describeValue, MANUAL_DIALECT } from '../oracle/dialect.js';
import { PROFILE_NAMES } from '../oracle/profiles.js';
import { exitStatus, groupName, isBad } from '../runner/results/result.js';
import type { Result, ResultFile } from '../runner/results/schema.js';
import { describeEnvironment } from './describe-build.js';
import {
  describeCounts,
  describeProfiles,
  describeSkips,
  describeVerdict,
  libraryOf,
  rerunCommand,
} from './describe-run.js';
import { findingText } from './finding-text.js';
import { counted, inert, visible } from './plain-text.js';

export interface ConsoleOptions {
  readonly colour: boolean;
  /** Every failure in full, known ones too, and the whole dialect. */
  readonly verbose: boolean;
}

const MOST_IN_FULL = 10;
const MOST_LISTED = 60;

/** The failures, then a short summary. Of those that break one clause in one routine, only the first is drawn. */
export function consoleReport(file: ResultFile, { colour, verbose }: ConsoleOptions): string {
  const paint = (code: number) => (text: string) => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const [red, green, yellow, bold] = [paint(31), paint(32), paint(33), paint(1)];
  const heading = (result: Result): string =>
    `${(isBad(result) ? red : yellow)(result.verdict.toUpperCase())} ${bold(visible(result.id))}`;

  const bad = file.results.filter((result) => isBad(result) || (verbose && result.verdict === 'expected'));
  const drawn = new Set<string>();
  const briefly: Result[] = [];
  const lines: string[] = [];
  // A case says best what is wrong, so cases come before generated results.
  for (const result of bad.toSorted((a, b) => Number(isGenerated(a)) - Number(isGenerated(b)))) {
    const fresh = result.findings.filter(
      (finding) =>
        verbose || (!drawn.has(groupName(finding)) && drawn.size < MOST_IN_FULL && drawn.add(groupName(finding))),
    );
    if (fresh.length < Math.max(1, result.findings.length)) briefly.push(result);
    if (fresh.length === 0) continue;
    lines.push(heading(result), ...about(result).map((line) => `  ${line}`));
    for (const finding of fresh) lines.push(...findingText(finding, red).map((line) => line && `  ${line}`), '');
  }
  if (briefly.length > 0) {
    lines.push(`${lines.length > 0 ? 'More' : 'Failures'}, in brief (--verbose draws them all):`);
    for (const result of briefly.slice(0, MOST_LISTED))
      lines.push(`  ${heading(result)}  ${visible([...new Set(result.findings.map(groupName))].join(', '))}`);
    if (briefly.length > MOST_LISTED) lines.push(`  ... and ${briefly.length - MOST_LISTED} more`);
    lines.push('');
  }
  for (const { id, why } of file.stale.slice(0, verbose ? undefined : MOST_LISTED))
    lines.push(`${red('STALE')} ${visible(`${id}: ${why}`)}`);
  if (file.stale.length > MOST_LISTED && !verbose)
    lines.push(`... and ${file.stale.length - MOST_LISTED} more stale entries`);
  for (const warning of file.warnings) lines.push(`${yellow('Warning:')} ${visible(warning)}`);
  if (file.stale.length + file.warnings.length > 0) lines.push('');

  const shard = file.shard ? `, shard ${file.shard.index}/${file.shard.of}` : '';
  const example = bad.find((result) => !isGenerated(result)) ?? bad[0];
  lines.push(
    ...exercised(file),
    bold(`${libraryOf(file)}, profile ${file.profile}${shard}`),
    describeCounts(file),
    ...(file.fuzz ? [`Fuzzed ${counted(file.fuzz.runs, 'scenario')} with seed ${file.fuzz.seed}.`] : []),
    ...describeSkips(file),
    ...describeEnvironment(file),
    `Dialect: ${describeProfiles(file)}.`,
    ...dialect(file, verbose),
    (exitStatus(file) === 0 ? green : red)(describeVerdict(file)),
    ...(example ? [`Run one again: ${rerunCommand(file, example)}`] : []),
  );
  return inert(`${lines.join('\n')}\n`);
}

function isGenerated({ id }: Result): boolean {
  return /^(dialect|sweep|fuzz|header)\//.test(id);
}

function about({ id, title, failing, scenarios, verdict, reason, findings }: Result): string[] {
  const lines = [
    ...(title && !(id.startsWith('dialect/') && findings[0]?.choice) ? [title] : []),
    ...(failing ? [`${failing.toLocaleString('en-US')} of ${counted(scenarios, 'scenario')} failed.`] : []),
    ...(verdict === 'expected' && reason ? [`Known: ${reason}`] : []),
  ];
  return lines.map(visible);
}

/** Where the port is free to differ from the manual's way, and does. */
function dialect(file: ResultFile, verbose: boolean): string[] {
  const manual: Readonly<Record<string, string>> = MANUAL_DIALECT;
  return Object.entries(file.dialect).flatMap(([choice, value]) => {
    const known = describeValue(choice, value);
    return known && (verbose || (value !== manual[choice] && known.profiles.length === PROFILE_NAMES.length))
      ? [`  ${known.profiles.length === PROFILE_NAMES.length ? 'Allowed everywhere: ' : ''}${known.says} (${choice})`]
      : [];
  });
}

function exercised({ fuzz }: ResultFile): string[] {
  if (!fuzz) return [];
  const cells = CLAUSE_IDS.filter((id) => id !== 'signatures' && id !== 'touchwin-no-repaint').map(
    (id) => `  ${id.padEnd(21)}${(fuzz.exercised[id] ?? 0).toLocaleString('en-US').padStart(10)}`,
  );
  const half = Math.ceil(cells.length / 2);
  return [
    'How often each clause was exercised:',
    ...cells.slice(0, half).map((cell, i) => `${cell}    ${cells[half + i] ?? ''}`.trimEnd()),
    '',
  ];
}
