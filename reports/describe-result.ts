import type { Finding } from '../runner/diagnosis/finding-schema.js';
import { exitStatus, groupName, isBad } from '../runner/results/result.js';
import type { Result, ResultFile } from '../runner/results/schema.js';
import { describeDifferences } from './describe-finding.js';
import { rerunCommand } from './describe-run.js';
import { findingText } from './finding-text.js';
import { counted, visible } from './plain-text.js';

export function clausesNamedBy({ clause, also = [] }: Finding): string[] {
  return [...(clause ? [clause] : []), ...also];
}

/** Why a result failed, on one line. */
export function headlineOf({ findings: [first, ...others], verdict, title }: Result): string {
  if (!first) return visible(title ?? (verdict === 'error' ? 'It could not be judged.' : 'It failed.'));
  const [difference] = describeDifferences(first, 1);
  const more = others.length > 0 ? ` And ${counted(others.length, 'other finding')}.` : '';
  return `${visible(first.message)}${difference ? ` (${difference})` : ''}${more}`;
}

export function describeFailing({ failing, scenarios }: Result): string[] {
  return failing ? [`${failing.toLocaleString('en-US')} of ${counted(scenarios, 'scenario')} failed.`] : [];
}

/** Undefined if the file does not say how the port was named on the command line. */
export function rerunOf(file: ResultFile, result: Result): string | undefined {
  return file.adapter.args.length > 0 ? rerunCommand(file, result) : undefined;
}

/** A failure in full, as lines of plain text. */
export function resultText(file: ResultFile, result: Result): string[] {
  const rerun = rerunOf(file, result);
  return [
    [...(result.title ? [visible(result.title)] : []), ...describeFailing(result)],
    ...result.findings.map((finding) => findingText(finding)),
    rerun ? [`Run it again: ${rerun}`] : [],
  ]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

/** The failures, in groups that break the same clause in the same routine. A case, which says it best, leads each. */
export function failureGroups({ results }: ResultFile): [Result, ...Result[]][] {
  const generated = ({ id }: Result): number => Number(/^(dialect|sweep|fuzz|header)\//.test(id));
  const groups = new Map<string, [Result, ...Result[]]>();
  for (const result of results.filter(isBad).toSorted((a, b) => generated(a) - generated(b))) {
    const key = result.findings.map(groupName).join() || result.id;
    const group = groups.get(key);
    if (group) group.push(result);
    else groups.set(key, [result]);
  }
  return [...groups.values()];
}

/** Why a run is no whole verdict on the port, if it is not. */
export function whyIncomplete(file: ResultFile): string | undefined {
  if (file.endedEarly) return `The run ended early. ${visible(file.endedEarly)}`;
  return exitStatus(file) === 2 ? 'Nothing was compared.' : undefined;
}

/** For formats with a size limit. Never cuts a character in two. */
export function clipped(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/\p{Cs}$/u, '')}…`;
}
