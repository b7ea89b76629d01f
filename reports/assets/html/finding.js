import { data } from './data.js';
import { copyButton, fold, make } from './elements.js';
import { viewElement } from './grids.js';

const CALLS_SHOWN = 10;

/** One finding in full. `said` is a clause that the reader has in front of them already. */
export function findingElement(finding, said) {
  const { message, clauses, notes, stderr, views, differences, program } = finding;
  const statement = (id) => data.clauses.find((clause) => clause.id === id)?.statement;
  const source = () => program.map((paragraph) => data.texts[paragraph]).join('');
  return make(
    'article',
    { class: 'finding' },
    make('p', { class: 'message' }, message),
    clauses.map((id) => id !== said && make('p', { class: 'clause' }, make('code', {}, id), ' ', statement(id))),
    notes.map((note) => make('p', { class: 'quiet' }, note)),
    stderr && [make('h4', {}, 'What it printed'), make('pre', { tabindex: 0 }, stderr)],
    views.map(viewElement),
    differences.length > 0 &&
      make(
        'ul',
        { class: 'differences' },
        differences.map((line) => make('li', {}, line)),
      ),
    callsElement(finding),
    program &&
      make(
        'div',
        { class: 'program' },
        copyButton('Copy C program', source),
        fold('plain', 'Standalone C program', () => make('pre', { tabindex: 0 }, source())),
      ),
  );
}

/** The last calls matter most, so a long set-up is folded away. */
function callsElement({ calls, blamed }) {
  const list = (from, to) =>
    make(
      'ol',
      { class: 'calls', start: from + 1 },
      calls.slice(from, to).map((call, index) => {
        const guilty = from + index === blamed;
        return make('li', { class: guilty && 'blamed' }, data.texts[call], guilty && make('em', {}, ' ← to blame'));
      }),
    );
  const first = calls.length > CALLS_SHOWN + 4 ? Math.min(calls.length - CALLS_SHOWN, blamed ?? calls.length) : 0;
  return (
    calls.length > 0 && [
      make('h4', {}, 'Calls'),
      first > 1 ? [fold('plain', `${first} earlier calls`, () => list(0, first)), list(first)] : list(0),
    ]
  );
}
