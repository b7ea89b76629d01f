import { join } from 'node:path';
import { quote } from 'shlex';
import { describe, expect, test, vi } from 'vitest';
import { CLAUSE_IDS, CLAUSES } from '../../oracle/clauses/clauses.js';
import { FAULTS, FOLDER, faultNamed, names, partFor, SOURCES } from '../faults/catalogue.js';
import { BASELINE, faultyPort, fuzzed, judgeFault, judgeFaultHere, LINKER_WORDS, withFault } from '../faults/port.js';
import { execute, judged } from '../support/command.js';
import { requires } from '../support/requires.js';
import { disagreements, exported } from '../support/tap.js';

requires('libncurses-dev');
vi.setConfig({ maxConcurrency: 2 });

const MACRO_FAULTS = [
  { name: 'werase_evaluates_twice', routines: ['werase'], clause: 'macro-function' },
  { name: 'clear_is_two_statements', routines: ['clear'], clause: 'macro-function' },
  { name: 'clrtobot_is_a_long', routines: ['clrtobot'], clause: 'signatures' },
];

const summary = (findings) => findings.map(({ routine, clause, kind }) => `${routine}: ${clause ?? kind}`).join('\n');

test('with no fault chosen, the port passes a whole run', async () => {
  const ran = await judgeFault(undefined, ['run']);
  expect(ran.status, ran.stdout + ran.stderr).toBe(0);
  expect(ran.ids('skip')).toEqual([]);
});

test('the catalogue breaks every clause, and no two faults share a name', () => {
  const broken = new Set([...FAULTS, ...MACRO_FAULTS].flatMap(({ clause }) => clause ?? []));
  expect([...broken].sort()).toEqual(CLAUSE_IDS.filter((id) => CLAUSES[id].suite !== 'blanks').sort());
  expect(new Set(FAULTS.map(({ name }) => name)).size).toBe(FAULTS.length);
});

const ofCases = new Map();

/** The run of the cases alone, made once for each fault. */
function casesWith(name) {
  if (!ofCases.has(name)) ofCases.set(name, judgeFaultHere(name, { sweep: false }));
  return ofCases.get(name);
}

const partWith = (fault) => (fault.family ? judgeFaultHere(fault.name, partFor(fault)) : casesWith(fault.name));

let program: Promise<string> | undefined;

async function exportedOverFaults() {
  const source = await exported();
  await (await faultyPort()).link([source], `${source}.exe`);
  return `${source}.exe`;
}

const fresh = (ran) => ran.file.problems.filter(({ known }) => !known);
const isNamed = (ran, fault) =>
  fresh(ran).some(({ calls, example }) => calls.some((routine) => names({ ...example, routine }, fault)));

describe('run fails, and names the routine and the clause', () => {
  const problemCounts = [];

  test.concurrent.for(FAULTS.filter(({ clause }) => clause))('$name', async (fault, { expect }) => {
    const ran = await partWith(fault);
    expect(ran.status, ran.stdout).toBe(1);
    expect(isNamed(ran, fault), ran.stdout).toBe(true);
    problemCounts.push(fresh(ran).length);
  });

  test('nine faults in ten, or more, are exactly one problem', (context) => {
    if (problemCounts.length === 0) context.skip('needs the tests before it');
    expect(problemCounts.filter((count) => count === 1).length / problemCounts.length).toBeGreaterThanOrEqual(0.9);
  });
});

describe.concurrent('the exported file gives each case the verdict that run does', () => {
  // Each takes some seconds. EXPORT_EVERY_FAULT=1 tries them all.
  const some = FAULTS.filter(({ family }, index) => process.env.EXPORT_EVERY_FAULT || (!family && index % 5 === 0));
  const faults = new Set([...some, faultNamed('werase_leaves_cursor')]);

  test.for([...faults].filter(({ name }) => name !== 'werase_wears_out'))('$name', async ({ name }, { expect }) => {
    program ??= exportedOverFaults();
    const tap = await execute(await program, [], withFault(name));
    expect(disagreements(tap.stdout, await casesWith(name))).toEqual([]);
  });
});

describe.concurrent('on a fixed 24x80 screen', () => {
  const ofScreen = FAULTS.filter(
    ({ name, family }) => !family && /stdscr|_function_|repaint|terminal|draws/.test(name),
  );

  test.for(ofScreen.filter((_, index) => index % 3 === 0))('$name', async (fault, { expect }) => {
    const ran = await judgeFaultHere(fault.name, { sweep: false }, { LINES: '24', COLUMNS: '80' });
    expect([ran.file.lacks.includes('any screen size'), isNamed(ran, fault)], ran.stdout).toEqual([true, true]);
  });
});

describe.concurrent('through --cc', () => {
  test('a fault laid over the library', async ({ expect }) => {
    const fault = faultNamed('wclrtoeol_spills_from_last_column');
    const words = [...SOURCES.map(quote), ...LINKER_WORDS].join(' ');
    const ran = await judged(['run', '--no-sweep', '--cc', words, ...BASELINE], withFault(fault.name));
    expect(ran.status, ran.stderr).toBe(1);
    expect(ran.findings().some((finding) => names(finding, fault))).toBe(true);
  });

  test.for(MACRO_FAULTS)('$name', async (fault, { expect }) => {
    const port = ['--cc', `-D${fault.name} -lncursesw`, '--header', join(FOLDER, 'macros.h')];
    const ran = await judged(['run', '--filter', 'header', ...port, ...BASELINE]);
    expect(ran.status, ran.stderr).toBe(1);
    expect(summary(ran.findings())).toBe(`${fault.routines[0]}: ${fault.clause}`);
  });
});

describe.concurrent('fuzz shrinks an off-by-one fault to five calls on a 2x3 window', () => {
  test.for([
    'werase_skips_last_line',
    'wclear_skips_last_column',
    'wclrtoeol_starts_before_cursor',
    'wclrtoeol_starts_after_cursor',
    'wclrtoeol_skips_last_column',
    'wclrtobot_starts_after_cursor',
  ])('%s', async (name, { expect }) => {
    const ran = await judgeFaultHere(name, { command: 'fuzz', runs: 1000 });
    expect(ran.status, ran.stderr).toBe(1);
    const finding = fuzzed(ran).find((one) => names(one, faultNamed(name)));
    expect(finding, summary(ran.findings())).toBeDefined();
    const { calls, blamed, screen } = finding.scenario;
    const made = calls.find(([call, window]) => /^new/.test(call) && window === calls[blamed][1]);
    const [rows, cols] = made?.slice(2) ?? screen;
    expect(calls.length, JSON.stringify(calls)).toBeLessThanOrEqual(5);
    expect(rows).toBeLessThanOrEqual(2);
    expect(cols).toBeLessThanOrEqual(3);
  });
});

test('a fault that needs earlier scenarios is reported as such', async () => {
  const ran = await casesWith('werase_wears_out');
  expect(ran.status).toBe(1);
  expect(new Set(ran.findings().map(({ needsHistory }) => needsHistory))).toEqual(new Set([true]));
});

describe.concurrent('a broken set-up call is an error that names it', () => {
  test.for(FAULTS.filter(({ clause }) => !clause))('$name', async (fault, { expect }) => {
    const ran = await partWith(fault);
    expect(ran.status).toBe(1);
    const failingAnyway = ran.file.problems.flatMap(({ known, results }) => (known ? results : []));
    expect(ran.ids('fail').filter((id) => !failingAnyway.includes(id))).toEqual([]);
    expect(fresh(ran)).toMatchObject([{ kind: 'set-up', calls: [expect.toBeOneOf(fault.routines)] }]);
  });
});
