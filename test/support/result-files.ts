import { problemsFromFindings } from '../../runner/results/problems.js';
import { summarise } from '../../runner/results/result.js';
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
    tool: '0.1.0',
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
