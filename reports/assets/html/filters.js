import { data, findingsIn } from './data.js';

export function isFiltered({ text, routine, verdict }) {
  return Boolean(text.trim() || routine || verdict);
}

/** Every word typed is somewhere in the texts. */
export function hasWords({ text }, ...texts) {
  if (!text) return true;
  const haystack = texts.flat().join('\n').toLowerCase();
  return text
    .toLowerCase()
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

/** Whether a result gets through the filters: as a whole, or for the clause in one row of the matrix. */
export function matches(place, result, row) {
  const state = row === undefined ? result.verdict : result.bearings[row];
  if (place.verdict && (place.verdict === 'partial' ? row === undefined : place.verdict !== state)) return false;
  const findings = findingsIn(result, row);
  if (place.routine && !routinesOf(result, findings, row).includes(place.routine)) return false;
  if (!place.text) return true;
  const clause = data.clauses[row];
  // A sweep's title says nothing about any one of its many clauses.
  const title = clause && isSweep(result) ? '' : result.title;
  const said = findings.flatMap(({ message, clauses }) => [message, ...clauses]);
  const about = clause ? [clause.id, clause.statement] : Object.keys(result.bearings).map((at) => data.clauses[at].id);
  return hasWords(place, result.id, title, result.reason, said, about);
}

function isSweep({ id }) {
  return id.startsWith('sweep/');
}

/** A sweep lists its routines and its clauses, but not which routine was tested for which clause. */
function routinesOf(result, findings, row) {
  const blamed = findings.map(({ routine }) => routine);
  if (row === undefined || !isSweep(result)) return [...result.routines, ...blamed];
  return result.bearings[row] === 'open' ? [] : blamed;
}
