import { bearingOn, data, isFailure, rankOf, runs, STATES } from './data.js';
import { badge, make, signOf } from './elements.js';
import { hasWords, isFiltered, matches } from './filters.js';
import { opening } from './place.js';

const VALUE_STATES = {
  usual: 'unmarked: as the ncurses manual has it',
  allowed: 'differs, and is allowed',
  forbidden: "not allowed by the run's profile",
  unobserved: 'could not be observed',
};

function stateLegend(states) {
  return states.map((state) => make('li', { title: STATES[state].means }, badge(state)));
}

function clauseLegend() {
  const used = Object.keys(STATES).filter((state) =>
    runs.some(({ cells }) => cells.some((one) => one.state === state)),
  );
  return [stateLegend(used), make('li', { class: 'quiet' }, 'Numbers count results, unless they say problems.')];
}

function valueBadge(state, text) {
  const sign = { allowed: '◆', forbidden: '✕', unobserved: '–' }[state];
  return make(
    'span',
    { class: `badge ${state}` },
    sign && make('span', { class: 'sign', 'aria-hidden': 'true' }, sign),
    text,
  );
}

function rowHeading(id, ...about) {
  return make('th', { scope: 'row', class: 'subject' }, make('code', {}, id), make('span', { class: 'about' }, about));
}

/** `subject` is what the cell opens. One that the filters leave out fades, but never changes what it says. */
function cellLink(subject, state, matching, label, ...content) {
  const href = opening(subject);
  const attributes = { href, class: state, 'aria-label': label, tabindex: -1 };
  return make('td', { class: !matching && 'faded' }, make('a', attributes, content));
}

/** Each gives the rows that get through the filters: a function that draws each, and the heading that it is under. */
function clauseRows(place) {
  return data.clauses.flatMap(({ id, statement, basis, group }, row) => {
    const matching = runs.map((run) => {
      if (!isFiltered(place)) return true;
      const { state } = run.cells[row];
      if (place.verdict && place.verdict !== (state === 'unrequired' ? 'skip' : state)) return false;
      if (!place.routine && hasWords(place, id, statement)) return true;
      return bearingOn(run, row).some((result) => matches(place, result, row));
    });
    const cell = (run, column) => {
      const { state, notes } = run.cells[row];
      const label = `${id} in ${run.name}: ${[STATES[state].word, ...notes].join(', ')}`;
      const small = notes.map((note) => make('small', {}, note));
      const content = [signOf(state), make('span', { class: 'word' }, STATES[state].word), small];
      return cellLink({ clause: id, run: run.number }, state, matching[column], label, content);
    };
    return matching.includes(true)
      ? [{ group, draw: () => [rowHeading(id, statement, basis && make('i', {}, ` (${basis})`)), runs.map(cell)] }]
      : [];
  });
}

function choiceRows(place) {
  return data.choices.flatMap(({ id, clause, values }, row) => {
    const result = `dialect/${id}`;
    const named = hasWords(
      place,
      result,
      clause,
      values.map(({ value, says }) => `${value} ${says}`),
    );
    const matching = runs.map(({ byId, dialect }) => {
      if (!place.routine && !place.verdict) return named;
      if (byId.has(result)) return named && matches({ ...place, text: '' }, byId.get(result));
      const verdict = { forbidden: 'fail', unobserved: 'skip' }[dialect[row].state] ?? 'pass';
      return named && !place.routine && place.verdict === verdict;
    });
    const seen = values.filter(
      ({ value }, index) => index === 0 || runs.some((run) => run.dialect[row].value === value),
    );
    const meanings = seen.map(({ value, says }) => make('span', {}, make('b', {}, value), ` ${says}`));
    const cell = (run, column) => {
      const { state, value = 'not seen' } = run.dialect[row];
      const subject = run.byId.has(result) ? { case: result, run: run.number } : { run: run.number };
      const label = `${id} in ${run.name}: ${value}, ${VALUE_STATES[state]}`;
      return cellLink(subject, state, matching[column], label, valueBadge(state, value));
    };
    return matching.includes(true) ? [{ draw: () => [rowHeading(id, meanings), runs.map(cell)] }] : [];
  });
}

let resultIds;

/** Worst first, so that the first screen has what matters. */
function idsByVerdict() {
  const worst = new Map();
  for (const { id, verdict } of data.results) worst.set(id, Math.min(worst.get(id) ?? 9, rankOf(verdict)));
  return [...worst.keys()].sort((a, b) => worst.get(a) - worst.get(b) || (a < b ? -1 : 1));
}

function resultRows(place) {
  resultIds ??= idsByVerdict();
  return resultIds.flatMap((id) => {
    const results = runs.map(({ byId }) => byId.get(id));
    const matching = results.map((result) => result !== undefined && matches(place, result));
    const cell = (result, column) => {
      if (!result) return make('td', { class: 'absent' }, 'not run');
      const [{ verdict }, { number, name }] = [result, runs[column]];
      const content = [signOf(verdict), make('span', { class: 'word' }, STATES[verdict].word)];
      const label = `${id} in ${name}: ${STATES[verdict].word}`;
      return cellLink({ case: id, run: number }, verdict, matching[column], label, content);
    };
    // The title of a dialect result is the value that one run has.
    const titles = new Set(results.flatMap((result) => result?.title ?? []));
    const title = titles.size > 1 ? results.find((result) => result && isFailure(result.verdict))?.title : [...titles];
    return matching.includes(true) ? [{ draw: () => [rowHeading(id, title), results.map(cell)] }] : [];
  });
}

export const TABLES = {
  clauses: { name: 'Clauses', heading: 'Clause', rows: clauseRows, legend: clauseLegend },
  dialects: {
    name: 'Choices',
    heading: 'Choice',
    rows: choiceRows,
    legend: () => Object.entries(VALUE_STATES).map(([state, means]) => make('li', {}, valueBadge(state, means))),
  },
  results: {
    name: 'Results',
    heading: 'Result',
    rows: resultRows,
    legend: () => stateLegend(['fail', 'error', 'expected', 'pass', 'skip']),
  },
};

function groupRow(heading) {
  return make(
    'tr',
    { class: 'group' },
    make('th', { class: 'heading', colspan: runs.length + 1 }, make('span', {}, heading)),
  );
}

export function tableElement({ name, heading }, rows) {
  const column = ({ short, version, alerts }) =>
    make(
      'th',
      { scope: 'col' },
      short,
      ' ',
      make('small', {}, version),
      alerts.map((alert) => make('small', { class: 'alerts' }, alert)),
    );
  return make(
    'table',
    { 'aria-label': name },
    make('thead', {}, make('tr', {}, make('th', { scope: 'col' }, heading), runs.map(column))),
    make(
      'tbody',
      {},
      rows.map(({ group, draw }, index) => [
        group !== rows[index - 1]?.group && groupRow(group),
        make('tr', {}, draw()),
      ]),
    ),
  );
}
