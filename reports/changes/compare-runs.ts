import { Refusal } from '../../cases/loader/refusal.js';
import { allows, describeValue } from '../../oracle/dialect.js';
import { isFuzzed } from '../../runner/results/baseline/apply.js';
import { isBad } from '../../runner/results/result.js';
import type { ResultFile } from '../../runner/results/schema.js';
import { whyIncomplete } from '../describe-result.js';
import { counted } from '../plain-text.js';
import { runNames } from '../run-names.js';
import type { Change, Comparison } from './change.js';
import { lostChanges } from './lost-results.js';
import { problemChanges } from './problem-changes.js';
import { pairOf } from './run-pair.js';

/** Compares each new run with its old one. Refuses two runs whose verdicts do not mean the same. */
export function compareRuns(olds: readonly ResultFile[], news: readonly ResultFile[]): Comparison[] {
  const [oldNames, names] = [runNames(olds), runNames(news)];
  const keyOf = ({ adapter, command, profile, term }: ResultFile): string =>
    olds.length === 1 && news.length === 1 ? '' : JSON.stringify([adapter.name, command, profile, term]);
  const left = new Set(olds.keys());
  const paired = news.map((file, run): Comparison => {
    const name = names[run] as string;
    const partner = [...left].find((index) => keyOf(olds[index] as ResultFile) === keyOf(file));
    if (partner === undefined) {
      const none = ['No old run has its library, command, profile and terminal.'];
      const troubled = file.results.some(isBad) || whyIncomplete(file) !== undefined;
      return { name, oldName: undefined, changes: [], notes: troubled ? [] : none, undecided: troubled ? none : [] };
    }
    left.delete(partner);
    return { name, oldName: oldNames[partner], ...compare(olds[partner] as ResultFile, file) };
  });
  const dropped = [...left].map((index): Comparison => {
    const undecided = ['No new run has its library, command, profile and terminal.'];
    return { name: oldNames[index] as string, oldName: undefined, changes: [], notes: [], undecided };
  });
  return [...paired, ...dropped];
}

function compare(old: ResultFile, now: ResultFile): Omit<Comparison, 'name' | 'oldName'> {
  if (old.command !== now.command)
    throw new Refusal(`The old result is from ${old.command} and the new from ${now.command}. Compare like with like.`);
  if (old.profile !== now.profile)
    throw new Refusal(
      `The old run was held to the ${old.profile} profile and the new to ${now.profile}. Run both with one --profile.`,
    );
  const pair = pairOf(old, now);
  const changes = [
    ...problemChanges(pair),
    ...lostChanges(pair),
    ...(pair.acrossReleases ? [] : dialectChanges(old, now)),
  ];
  const untried = old.results.filter((result) => !isFuzzed(result) && !pair.now.tried(result));
  const gained = now.results.filter(({ id, verdict }) => verdict === 'pass' && pair.old.result(id)?.verdict === 'skip');
  const unmatched = changes.filter(({ kind }) => kind === 'unmatched');
  const [incomplete, oldIncomplete] = [whyIncomplete(now), whyIncomplete(old)];
  return {
    changes,
    notes: present(
      pair.acrossReleases &&
        'The old result is from release 0.1, which judged less well and kept no records. A problem counts as a regression only where it fails something that rightly passed then. For a full comparison, run the old library with this release.',
      gained.length > 0 && `Results that were skipped and pass now: ${gained.length}.`,
      untried.length > 0 && `The new run did not try ${counted(untried.length, 'result')} of the old one.`,
      oldIncomplete && `The old run is not complete. ${oldIncomplete}`,
      old.fuzz &&
        now.fuzz &&
        old.fuzz.seed !== now.fuzz.seed &&
        `The seeds differ (${old.fuzz.seed}, now ${now.fuzz.seed}): a new problem may show an old bug, and one that was not found again may still be there.`,
      old.term !== now.term && `The terminals differ (${old.term}, now ${now.term}).`,
      !pair.acrossReleases &&
        old.tool !== now.tool &&
        old.tool &&
        now.tool &&
        `The releases of curses-conformance differ (${old.tool}, now ${now.tool}), and so may their cases.`,
    ),
    undecided: present(
      incomplete && `The new run is not complete. ${incomplete}`,
      unmatched.length > 0 &&
        `The old run cannot tell whether it had ${counted(unmatched.length, 'problem')} of the new one.`,
    ),
  };
}

function present(...sentences: (string | false | undefined)[]): string[] {
  return sentences.flatMap((sentence) => sentence || []);
}

function dialectChanges(old: ResultFile, now: ResultFile): Change[] {
  const [before, after] = [new Map(Object.entries(old.dialect)), new Map(Object.entries(now.dialect))];
  if (before.size === 0 || after.size === 0) return [];
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((choice): Change[] => {
    const [was, is] = [before.get(choice), after.get(choice)];
    // A choice that could not be seen before is no news if it has a value that is allowed.
    if (was === is || (was === undefined && is !== undefined && allows(now.profile, choice, is))) return [];
    const says = is === undefined ? undefined : describeValue(choice, is)?.says;
    const id = `dialect/${choice}`;
    // Where both runs have the choice's own result, that is the regression, and is counted once.
    const reported = [old, now].every(({ results }) => results.some((result) => result.id === id));
    if ([old, now].some(({ problems }) => problems.some((problem) => problem.choice === choice))) return [];
    const forbidden = was !== undefined && is !== undefined && !allows(now.profile, choice, is);
    const detail = `${was ?? 'not observed'}, now ${is ?? 'not observed'}${says ? `: ${says}` : ''}.`;
    return [{ kind: 'dialect', id, detail, regression: forbidden && !reported }];
  });
}
