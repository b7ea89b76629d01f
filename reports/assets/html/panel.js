import { bearingOn, data, findingsIn, isFailure, rankOf, runs } from './data.js';
import { badge, copyButton, fill, fold, make, part } from './elements.js';
import { matches } from './filters.js';
import { findingElement } from './finding.js';
import { addressOf, amend, CLOSED, opening } from './place.js';
import { problemList } from './problems.js';

/** Where there is room the panel stands beside the table, which stays usable. Elsewhere it covers the page. */
export const roomBeside = matchMedia('(min-width: 1200px)');

export function drawPanel(place) {
  const panel = part('panel');
  const subject = subjectOf(place);
  document.body.classList.toggle('beside', Boolean(subject) && roomBeside.matches);
  if (panel.open) panel.close();
  if (!subject) return;
  const heading = make('h2', { id: 'panel-title', tabindex: -1 }, subject.title);
  const close = make('button', { type: 'button', onclick: () => amend(CLOSED) }, 'Close');
  fill(
    panel,
    make(
      'header',
      {},
      heading,
      copyButton('Copy link', () => location.href),
      close,
    ),
    make('div', { class: 'body' }, subject.body),
  );
  const focused = document.activeElement;
  if (roomBeside.matches) panel.show();
  else panel.showModal();
  panel.scrollTop = 0;
  (focused?.closest('search') ? focused : heading).focus({ preventScroll: true });
}

function subjectOf(place) {
  const run = runs.find(({ number }) => number === place.run);
  if (place.problem) return problemSubject(place.problem, run);
  if (place.case) return caseSubject(place.case, run);
  const row = data.clauses.findIndex(({ id }) => id === place.clause);
  if (row >= 0) return cellSubject(place, row, run ?? runs[0]);
  return run && { title: run.name, body: [make('p', { class: 'lead' }, run.verdict), listOf(run.facts)] };
}

function listOf(lines) {
  return make(
    'ul',
    { class: 'facts' },
    lines.map((line) => make('li', {}, line)),
  );
}

/** One problem with its smallest example. Without a run, the first that has it. */
function problemSubject(id, chosen) {
  const having = runs.filter(({ problems }) => problems.some((one) => one.id === id));
  const run = having.includes(chosen) ? chosen : having[0];
  if (!run) return { title: make('code', {}, id), body: make('p', {}, 'No run in this report has this problem.') };
  const { title, state, kind, reach, hint, reason, example, rerun, results } = run.problems.find(
    (one) => one.id === id,
  );
  const link = (subject, text) => make('li', {}, make('a', { href: opening(subject) }, text));
  const others = having.filter((other) => other !== run);
  return {
    title: [make('code', {}, id), make('span', {}, ` in ${run.name} `), badge(state)],
    body: [
      example ? findingElement(example) : make('p', { class: 'message' }, title),
      hint && make('p', { class: 'note' }, `Hint: ${hint}`),
      reason &&
        make(
          'p',
          { class: 'note' },
          `${state === 'fail' ? 'It has spread beyond the baseline' : 'In the baseline'}: ${reason}`,
        ),
      rerun && [make('h4', {}, 'Run it again'), commandElement(rerun)],
      make('h4', {}, `It ${reach} (${kind})`),
      make(
        'ul',
        { class: 'links' },
        results.map((result) => link({ case: result, run: run.number }, result)),
      ),
      others.length > 0 && [
        make('h4', {}, 'Other runs with a problem of this id'),
        make(
          'ul',
          { class: 'links' },
          others.map(({ number, name }) => link({ problem: id, run: number }, name)),
        ),
      ],
    ],
  };
}

/** One clause in one run: its problems, then its results, worst first, with the first failure open. */
function cellSubject(place, row, run) {
  const { id, statement, source } = data.clauses[row];
  const all = bearingOn(run, row);
  // A case says best what is wrong, so cases come before generated results.
  const order = (result) => 2 * rankOf(result.bearings[row]) + /^(dialect|sweep|fuzz|header)\//.test(result.id);
  const shown = all.filter((result) => matches(place, result, row)).sort((a, b) => order(a) - order(b));
  const entry = (result, index) => {
    const state = result.bearings[row];
    const summary = [badge(state), make('code', {}, result.id), make('span', { class: 'quiet' }, result.title)];
    const content = () => resultContent(result, run, row);
    return fold('result', summary, content, index === 0 && isFailure(state));
  };
  const unfiltered = addressOf({ view: place.view, clause: id, run: run.number });
  return {
    title: [make('code', {}, id), make('span', {}, ` in ${run.name} `), badge(run.cells[row].state)],
    body: [
      make('p', { class: 'lead' }, statement, ' ', make('span', { class: 'quiet' }, source)),
      problemList(
        run,
        run.problems.filter((problem) => problem.row === row),
      ),
      all.length === 0 && make('p', {}, 'No result of this run tests the clause.'),
      shown.length < all.length &&
        make(
          'p',
          {},
          `The filters hide ${all.length - shown.length} of its results. `,
          make('a', { href: unfiltered }, 'Show all'),
        ),
      shown.map(entry),
    ],
  };
}

/** One case in every run that has it. */
function caseSubject(id, chosen) {
  const having = runs.filter(({ byId }) => byId.has(id));
  const first = chosen ?? having.find(({ byId }) => isFailure(byId.get(id).verdict));
  const result = (first?.byId.has(id) ? first : having[0])?.byId.get(id);
  const entry = (run) => {
    const own = run.byId.get(id);
    return fold('result', [badge(own.verdict), make('b', {}, run.name)], () => resultContent(own, run), run === first);
  };
  return {
    title: make('code', {}, id),
    body: [
      make('p', { class: 'lead' }, result ? result.title : 'No run in this report has a result with this id.'),
      having.toSorted((a, b) => (b === first) - (a === first)).map(entry),
    ],
  };
}

/** A line may break between words, but not at a flag's hyphens. */
function commandElement(command) {
  const words = command
    .split(' ')
    .map((word, index) => [index > 0 && ' ', make('span', { class: 'command-word' }, word)]);
  return make('pre', { class: 'command' }, words);
}

function resultContent(result, run, row) {
  const { id, verdict, reason, failing, rerun, bearings, blocked } = result;
  const problems = run.problems.filter(({ results }) => results.includes(id));
  const findings = findingsIn(result, row);
  const tested = Object.keys(bearings).map((at) => data.clauses[at].id);
  return [
    bearings[row] === 'open' &&
      make('p', { class: 'note' }, 'It went wrong for another reason, so it shows nothing about this clause.'),
    blocked && make('p', { class: 'note' }, 'It is blocked: something went wrong before the routine could be judged.'),
    (row === undefined || bearings[row] === 'open' || blocked) && problemList(run, problems),
    verdict === 'expected' && make('p', { class: 'note' }, `Known, in the baseline. ${reason ?? ''}`),
    verdict === 'skip' && make('p', {}, reason ?? 'Skipped. No reason is recorded.'),
    verdict === 'pass' && make('p', {}, `It passes. Clauses: ${tested.join(', ')}.`),
    isFailure(verdict) && findings.length + problems.length === 0 && make('p', {}, 'The result file holds no details.'),
    failing && make('p', { class: 'quiet' }, failing),
    findings.map((finding) => findingElement(finding, data.clauses[row]?.id)),
    rerun && [make('h4', {}, 'Run it again'), commandElement(rerun)],
    row !== undefined &&
      make('p', {}, make('a', { href: opening({ case: id, run: run.number }) }, 'Link to this case, in every run')),
  ];
}
