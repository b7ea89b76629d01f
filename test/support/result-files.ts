import { UNJUDGED } from '../../runner/diagnosis/failure-log.js';
import { problemsFromFindings } from '../../runner/results/problems.js';
import { packRecord } from '../../runner/results/record.js';
import { summarise, verdictOf } from '../../runner/results/result.js';
import { resultFileSchema } from '../../runner/results/schema.js';

/** Text that would act, in one format or another, if a report did not keep it as text. */
export const AWKWARD = {
  markup: '<img src=x onerror="window.ran=1"><b>&amp;\'',
  cdata: 'a]]>b<![CDATA[',
  script: '</script><script>window.ran=1</script><!--<script>',
  pipes: 'a|b\\|c',
  backticks: 'a`b``` ````c',
  markdown: '[a](b) ![a](b) *c* _d_ ~e~ $f$ </details> @all #12 www.example.invalid',
  controls: 'a\0\x07\b\r\n\x7f\x9b\u2028\u202e\uffff\ud800b',
  escapes: '\x1b[2J\x1b]0;title\x07',
  commands: '::error::one\n::stop-commands::two\r::warning::three ##[error]four %0A::error::five',
  slots: '{title} <!-- data --> $& $`',
};

/** A whole result file, with the defaults that reading one gives. */
export function runOf(results, more = {}) {
  const file = resultFileSchema.parse({
    format: 1,
    tool: '0.2.0',
    adapter: { name: 'toy', version: '1.2', args: ['--adapter', './toy.mjs'] },
    summary: summarise([]),
    results,
    ...more,
  });
  return {
    ...file,
    problems: file.problems ?? problemsFromFindings(file.results),
    summary: summarise(file.results, file.fuzz?.runs),
  };
}

export function passing(id, clauses = ['clrtoeol-blanks'], more = {}) {
  return { id, verdict: 'pass', clauses, routines: ['wclrtoeol'], scenarios: 1, ...more };
}

export function skipping(id, clauses = ['clrtoeol-blanks'], more = {}) {
  return { ...passing(id, clauses), verdict: 'skip', scenarios: 0, reason: 'Needs newpad.', ...more };
}

export function failing(id, clause = 'clrtoeol-blanks', more = {}) {
  return { ...passing(id, [clause]), verdict: 'fail', fingerprint: 'one', findings: [findingOf(clause)], ...more };
}

export function setUpError(id, clauses = ['clrtoeol-blanks']) {
  const findings = [{ kind: 'set-up', routine: 'waddstr', message: 'The state is wrong after waddstr.' }];
  return { ...passing(id, clauses), verdict: 'error', findings };
}

/** wclrtoeol leaves `left` in the second of two cells, which should have become a bold dot in pair 4. */
export function findingOf(clause, more = {}, left = 'b', window = 'win') {
  const grid = (cell) => ({ cells: [[['a', 4, 1], cell]], cursor: [0, 1] });
  const [expected, observed] = [
    ['.', 1, 4],
    [left, 0, 0],
  ];
  const calls = [
    ['newwin', window, 1, 2, 0, 0],
    ['put', window, 0, 0, `a${left}`, 0, 0],
    ['wclrtoeol', window],
  ];
  const grids = { before: grid(observed), expected: grid(expected), observed: grid(observed) };
  return {
    kind: 'mismatch',
    clause,
    routine: 'wclrtoeol',
    message: 'The state is wrong after wclrtoeol.',
    scenario: { screen: [24, 80], term: 'xterm-256color', calls, blamed: 2 },
    differences: [{ what: 'cell', window, at: [0, 1], expected, observed }],
    differenceCount: 1,
    views: [{ window, size: [1, 2], origin: [0, 0], differs: [[0, 1]], ...grids }],
    ...more,
  };
}

/** A problem as a diagnosis gives it. */
export function problemOf(id, more = {}) {
  const [call, clause] = id.split('/');
  const setUp = clause === 'set-up';
  const title = `${id} is wrong.`;
  const example = findingOf(setUp ? undefined : clause, {
    kind: setUp ? 'set-up' : 'mismatch',
    routine: call,
    message: title,
  });
  return {
    id,
    kind: setUp ? 'set-up' : 'routine',
    title,
    calls: [call],
    ...(!setUp && { clause }),
    shows: [`${call} ${id}`],
    example,
    ...more,
  };
}

/**
 * A run with records. `table` gives each result's scenarios: for each, the problems that show in it, by id,
 * with how many things each makes wrong. A set-up problem blocks its scenario.
 */
export function diagnosedRun(table, more = {}, problemFor = problemOf) {
  const ids = [...new Set(Object.values(table).flatMap((scenarios) => scenarios.flatMap(Object.keys)))];
  const showing = (scenarios, id) => scenarios.filter((one) => id in one).length;
  const problems = ids.map((id) => ({
    ...problemFor(id),
    results: Object.keys(table).filter((result) => showing(table[result], id) > 0),
    scenarios: showing(Object.values(table).flat(), id),
  }));
  const results = Object.entries(table).map(([id, scenarios]) => {
    const own = problems.filter(({ results }) => results.includes(id));
    const wrongIn = (one) =>
      Object.fromEntries(
        Object.entries(one).map(([name, count]) => [name.includes('/set-up') ? UNJUDGED : name, count]),
      );
    const marks = new Map(
      scenarios.flatMap((one, index) =>
        Object.keys(one).length > 0 ? [[index, [Object.keys(one), wrongIn(one)]]] : [],
      ),
    );
    const findings = own.map(({ example }) => example);
    return {
      ...passing(id),
      verdict: own.length > 0 && own.every(({ known }) => known) ? 'expected' : verdictOf(findings),
      scenarios: scenarios.length,
      findings,
      record: packRecord({ digest: `${scenarios.length}`, marks }),
      ...(own.length > 0 && { problems: Object.fromEntries(own.map((one) => [one.id, showing(scenarios, one.id)])) }),
      ...(own.length > 0 && own.every(({ kind }) => kind === 'set-up') && { blocked: true }),
    };
  });
  const { results: others = [], ...rest } = more;
  return runOf([...results, ...others], { ...rest, problems });
}

/** A run with this text in every place where a user or an adapter can put some. */
export function runSaying(text) {
  const finding = findingOf(text, { message: text, stderr: text, routine: text, also: [text] }, text, text);
  return runOf(
    [
      failing(`f${text}`, text, { title: text, source: `${text}.json`, routines: [text], findings: [finding] }),
      failing(`k${text}`, text, { verdict: 'expected', reason: text }),
      skipping(`s${text}`, [text], { reason: text }),
      { id: text, verdict: 'error', title: text },
    ],
    {
      adapter: { name: text, version: text, args: ['--cc', text], cc: [text], header: text },
      term: text,
      endedEarly: text,
      dialect: { [text]: text, 'erase-cursor': text },
      lacks: [text],
      stale: [{ id: text, why: text }],
      warnings: [text],
    },
  );
}

/** Only the keys that every result file must have. */
export const MINIMAL = {
  format: 1,
  summary: { passed: 1, failed: 1, expected: 1, skipped: 1, errors: 1, scenarios: 4 },
  results: ['pass', 'fail', 'expected', 'skip', 'error'].map((verdict) => ({ id: `own/${verdict}`, verdict })),
};

/** Any control character but a newline, or anything else that a terminal or a parser would act on. */
export const RAW_CONTROL = /[^\P{Cc}\n]|[\p{Cs}\u2028\u202e\uffff]/u;

/** What GitHub would obey in a log. */
export const WORKFLOW_COMMAND = /^\s*::|##\[/m;
