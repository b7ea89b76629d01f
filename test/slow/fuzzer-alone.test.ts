import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultNamed, names } from '../faults/catalogue.js';
import { faultyPort, judgeFault, withFault } from '../faults/port.js';
import { execute } from '../support/command.js';
import { requires } from '../support/requires.js';
import { scratch } from '../support/scratch.js';

requires('libncurses-dev');

/** Faults that no case shows, several to a run, each with the most calls that its example may have. */
const PORTS = [
  {
    wclrtoeol_stops_at_column_128: 4,
    werase_cuts_pair_to_a_short: 5,
    wclrtobot_resets_nodelay: 3,
    wclear_homes_to_place_before_mvwin: 3,
  },
  {
    wclrtoeol_keeps_left_end_of_span: 8,
    wclrtobot_marks_only_32_lines: 6,
    werase_draws_dim_blanks_plain: 5,
    wclear_loses_colour_on_linux: 5,
  },
  // Apart from the next, which looks the same from outside.
  { wclrtoeol_searches_on_from_lone_half: 7 },
  {
    wclear_blanks_two_cells_before_lone_half: 7,
    wclear_keeps_half_after_mvderwin: 6,
  },
];

test.for(PORTS)('the fuzzer alone finds, shrinks and saves each fault of port %#', async (mostCalls) => {
  const [faults, folder] = [Object.keys(mostCalls), scratch()];
  const ran = await judgeFault(faults.join(), ['fuzz', '--seed', '1', '--runs', '15000', '--save', folder]);
  const problems = ran.file.problems.filter(({ known }) => !known);

  for (const name of faults) {
    const problem = problems.find(({ example }) => names(example, faultNamed(name)));
    expect(problem, `${name} among ${problems.map(({ id }) => id)}`).toBeDefined();
    const { calls } = problem.example.scenario;
    expect(calls.length, JSON.stringify(calls)).toBeLessThanOrEqual(mostCalls[name]);
    if (name.endsWith('128')) expect(calls[0].slice(2, 4)).toEqual([1, expect.toBeOneOf([129, 130])]);

    const source = `${problem.id.replace(/\W+/g, '-')}.c`;
    const program = join(folder, name);
    await (await faultyPort()).link([join(folder, source)], program);
    expect((await execute(program, [], withFault(name))).status, name).toBe(1);
    expect((await execute(program, [], withFault())).status, name).toBe(0);
  }
});
