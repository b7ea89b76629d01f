/** What reports/html/page-data.ts wrote. */
export const data = JSON.parse(document.getElementById('data').textContent);

export const runs = data.runs.map((run, index) => {
  const results = run.results.map((at) => data.results[at]);
  return { ...run, number: `${index + 1}`, results, byId: new Map(results.map((result) => [result.id, result])) };
});

/** Each state has a sign and a word of its own, so that colour is never the only cue. Worst first. */
export const STATES = {
  fail: { sign: '✕', word: 'fails', means: 'a problem breaks the clause' },
  error: { sign: '!', word: 'blocked', means: 'a problem in a set-up call keeps it from being judged' },
  expected: { sign: '▲', word: 'known', means: 'it fails, for problems that the baseline lists' },
  open: { sign: '?', word: 'not judged', means: 'its results went wrong for another clause, and show nothing' },
  partial: { sign: '◐', word: 'in part', means: 'all that was judged passes, and some results were not' },
  pass: { sign: '✓', word: 'passes', means: 'every result that tests the clause passes' },
  skip: { sign: '–', word: 'not tested', means: 'skipped, or not run' },
  none: { sign: '·', word: 'none', means: 'no problem was found in a set-up call' },
  unrequired: { sign: '○', word: 'not required', means: "the run's profile does not require the clause" },
};

export function rankOf(state) {
  return Object.keys(STATES).indexOf(state);
}

export function isFailure(state) {
  return rankOf(state) < rankOf('open');
}

/** The results of a run that bear on the clause in this row. */
export function bearingOn(run, row) {
  return run.results.filter(({ bearings }) => row in bearings);
}

/** A result's findings that belong in this row. The row with no clause gets those that name none. */
export function findingsIn(result, row) {
  const all = result.findings ?? [];
  if (row === undefined) return all;
  const named = all.filter(({ clauses }) => clauses.includes(data.clauses[row].id));
  if (result.bearings[row] === 'open') return all;
  return named.length > 0 ? named : all.filter(({ clauses }) => clauses.length === 0);
}
