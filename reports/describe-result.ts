import type { Finding } from '../runner/diagnosis/finding-schema.js';
import { exitStatus } from '../runner/results/result.js';
import type { Result, ResultFile } from '../runner/results/schema.js';
import { rerunCommand } from './describe-run.js';
import { findingText, paragraphs } from './finding-text.js';
import { counted, visible, withCommas } from './plain-text.js';
import { isBlocked, problemsOf } from './standing.js';

export function clausesNamedBy({ clause, also = [] }: Finding): string[] {
  return [...(clause ? [clause] : []), ...also];
}

/** Why a result went wrong, on one line: its first problem's id and sentence. */
export function headlineOf(file: ResultFile, result: Result): string {
  const problems = problemsOf(file, result);
  const first = problems.find(({ known }) => !known) ?? problems[0];
  const { findings, title, verdict } = result;
  if (!first)
    return visible(findings[0]?.message ?? title ?? (verdict === 'error' ? 'It could not be judged.' : 'It failed.'));
  const more = problems.length > 1 ? ` And ${counted(problems.length - 1, 'other problem')}.` : '';
  return visible(`${isBlocked(result) ? 'Blocked by ' : ''}${first.id}: ${first.title}${more}`);
}

export function describeFailing({ failing, scenarios }: Result): string[] {
  return failing ? [`${withCommas(failing)} of ${counted(scenarios, 'scenario')} failed.`] : [];
}

/** Undefined if the file does not say how the port was named on the command line. */
export function rerunOf(file: ResultFile, result: Result): string | undefined {
  return file.adapter.args.length > 0 ? rerunCommand(file, result) : undefined;
}

/** A result that went wrong in full, as lines of plain text. Its problems come first. */
export function resultText(file: ResultFile, result: Result): string[] {
  const rerun = rerunOf(file, result);
  const problems = problemsOf(file, result);
  const named = problems.map(({ id, title, known, hint }) =>
    visible(
      `${isBlocked(result) ? 'Blocked by' : known ? 'Known problem' : 'Problem'} ${id}: ${title}${hint ? ` ${hint}` : ''}`,
    ),
  );
  return paragraphs([
    problems.length > 0 ? named : [headlineOf(file, result)],
    [...(result.title ? [visible(result.title)] : []), ...describeFailing(result)],
    ...result.findings.map((finding) => findingText(finding)),
    rerun ? [`Run it again: ${rerun}`] : [],
  ]);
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
