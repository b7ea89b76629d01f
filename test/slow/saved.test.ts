import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { resultFileSchema } from '../../runner/results/schema.js';
import { faultNamed, partFor } from '../faults/catalogue.js';
import { faultyPort, judgeFaultHere, withFault } from '../faults/port.js';
import { cli, execute } from '../support/command.js';
import { requires } from '../support/requires.js';
import { scratch, scratchFile } from '../support/scratch.js';

requires('libncurses-dev');
vi.setConfig({ maxConcurrency: 2 });

/** A fault, what is to find it, and the kind of difference that it makes. */
const SPREAD = [
  ['wclear_fails_for_pads', 'cases', 'return'],
  ['wclrtobot_drops_a_line', 'cases', 'size'],
  ['werase_keeps_combining_marks', 'cases', 'cell'],
  ['werase_homes_to_scroll_region', 'cases', 'cursor'],
  ['wclear_resets_background', 'cases', 'background'],
  ['werase_resets_rendition', 'cases', 'rendition'],
  ['werase_marks_nothing_in_pads', 'cases', 'touched'],
  ['werase_cancels_repaint', 'cases', 'cleared'],
  ['wclear_resets_leaveok', 'cases', 'option'],
  ['clear_function_only_erases', 'cases', 'cleared'],
  ['wclear_repaints_twice_unseen', 'cases', 'shown'],
  ['wclear_draws_before_homing', 'cases', 'shown-cursor'],
  ['werase_crashes_on_one_cell', 'cases', 'crash'],
  ['wclear_keeps_pair_in_a_byte', 'sweep', 'cell'],
  ['wclrtobot_marks_only_32_lines', 'sweep', 'touched'],
  ['wclrtoeol_cancels_repaint_of_curscr', 'sweep', 'shown'],
  ['werase_resets_keypad', 'sweep', 'option'],
  ['werase_also_blanks_original', 'sweep', 'cell'],
  ['werase_draws_a_nearby_colour_of_256', 'sweep', 'shown'],
  ['wclrtobot_draws_default_colour_black', 'sweep', 'shown'],
  ['wclrtoeol_starts_before_cursor', 'fuzz', 'cell'],
  ['wclrtoeol_returns_carriage', 'fuzz', 'cursor'],
  ['werase_crashes_on_one_cell', 'fuzz', 'crash'],
];

const kindsOf = ({ kind, differences }) => (kind === 'crash' ? [kind] : differences.map(({ what }) => what));

test('the spread has every kind of difference, and a crash', () => {
  const { differences } = resultFileSchema.shape.results.element.shape.findings.unwrap().element.shape;
  const kinds = differences.unwrap().element.options.map(({ shape }) => shape.what.value);
  expect(new Set(SPREAD.map(([, , kind]) => kind))).toEqual(new Set([...kinds, 'crash']));
});

describe.concurrent('--save writes a case and a C program that fail on the faulty port alone', () => {
  test.for(SPREAD)('%s, found by %s: %s', async ([name, finder, kind], { expect }) => {
    const folder = scratch();
    const found = await judgeFaultHere(
      name,
      finder === 'fuzz' ? { command: 'fuzz', runs: 400 } : partFor(faultNamed(name)),
    );
    expect(found.status, found.stdout).toBe(1);
    const results = scratchFile('results.json', found.file);
    expect((await cli(['report', results, '--save', folder])).status).toBe(1);
    const finding = found.file.problems
      .filter(({ known }) => !known)
      .map(({ example }) => example)
      .find((one) => kindsOf(one).includes(kind));
    expect(finding).toBeDefined();

    const saved = readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .map((file) => join(folder, file))
      .find((path) => {
        const { id, title, clauses, ...body } = JSON.parse(readFileSync(path, 'utf8')).cases[0];
        return JSON.stringify(body) === JSON.stringify(finding.case);
      });
    const replayed = await judgeFaultHere(name, { files: [saved] });
    expect(replayed.status, replayed.stdout).toBe(1);
    expect(replayed.findings().flatMap(kindsOf)).toContain(kind);
    const sound = await judgeFaultHere(undefined, { files: [saved] });
    expect(sound.status, sound.stdout).toBe(0);

    const program = join(folder, 'program');
    await (await faultyPort()).link(['-Wall', '-Werror', saved.replace(/json$/, 'c')], program);
    expect(await execute(program, [], withFault(name))).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^wrong: /),
    });
    expect(await execute(program, [], withFault())).toMatchObject({
      status: 0,
      stdout: kind === 'crash' ? expect.stringMatching(/^no crash: .*valgrind/) : 'right: the bug is not there\n',
    });
  });
});
