import { expect, it } from 'vitest';
import { problemsWhateverTheJobs } from '../support/shared-out.js';

it.each([
  ['the sweep', ['run', '--filter', 'sweep/{subwindows,sequences,options}']],
  ['the fuzzer', ['fuzz', '--seed', '5', '--runs', '5000']],
])('--jobs has no bearing on what %s finds in a port that errs, crashes and wears out', async (_, words) => {
  const problems = await problemsWhateverTheJobs(words, '&crashes=1');
  expect(problems.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['routine', 'crash']));
});
