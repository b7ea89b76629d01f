import { runs } from './data.js';
import { badge, fold, make, signOf } from './elements.js';
import { opening } from './place.js';

const COUNTS = { fail: 'failed', error: 'blocked', expected: 'known', pass: 'passed', skip: 'skipped' };
/** With more runs than this the lists start folded, so that the matrix is not far down. */
const MOST_OPEN = 2;

/** A link that is worked out when it is followed, as the table and its filters may have changed by then. */
function panelLink(subject, attributes, ...content) {
  const link = make('a', { ...attributes, href: opening(subject) }, content);
  link.addEventListener('click', () => link.setAttribute('href', opening(subject)));
  return link;
}

export function problemList(run, problems) {
  const item = ({ id, title, state, kind, reach }) =>
    make(
      'li',
      {},
      panelLink(
        { problem: id, run: run.number },
        { class: 'problem' },
        badge(state),
        make('span', { class: 'sentence' }, title),
        make('small', {}, make('code', {}, id), ` · ${kind} · ${reach}`),
      ),
    );
  return problems.length > 0 && make('ol', { class: 'problems' }, problems.map(item));
}

function runSummary({ short, version, counts, alerts, headline, problems }) {
  const present = Object.entries(COUNTS).filter(([, key]) => counts[key] > 0);
  const share = ([state, key]) => {
    const element = make('span', { class: state });
    element.style.flexGrow = counts[key];
    return element;
  };
  const first = problems.find(({ state }) => state === 'fail') ?? problems[0];
  return [
    make('span', { class: 'library' }, make('b', {}, short), ' ', make('small', {}, version)),
    make(
      'span',
      { class: 'headline' },
      make('b', {}, first && signOf(first.state), headline),
      alerts.length > 0 && make('span', { class: 'alerts' }, alerts.join(', ')),
      make('small', { class: 'first' }, first?.title),
    ),
    make(
      'span',
      { class: 'tally' },
      make('span', { class: 'bar' }, present.map(share)),
      make('small', {}, present.map(([, key]) => `${counts[key]} ${key}`).join(', ')),
    ),
  ];
}

/** Each run's problems, in the order in which to mend them. */
export function runElements() {
  return runs.map((run) =>
    fold(
      'run',
      runSummary(run),
      () => [
        problemList(run, run.problems),
        make('p', { class: 'statement' }, run.verdict, ' ', panelLink({ run: run.number }, {}, 'Skips and warnings')),
      ],
      runs.length <= MOST_OPEN,
    ),
  );
}
