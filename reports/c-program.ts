import { readFileSync } from 'node:fs';
import { CALL_SHAPES } from '../cases/loader/call-shapes.js';
import { packageFile } from '../cases/loader/package-file.js';
import { isCreation } from '../oracle/call.js';
import { callThatCrashed, mayTurnOnMemory, UNREADABLE } from '../runner/adapters/protocol/observation.js';
import type { Finding, StoredCall } from '../runner/diagnosis/finding-schema.js';
import type { Difference } from '../runner/judging/difference.js';
import type { ResultFile } from '../runner/results/schema.js';
import { compileTimeProgram, evaluationSteps } from './c-header-program.js';
import { conditionOf, isWide, statementOf as statementOfCall } from './c-statements.js';
import { cComment, cString, cWindow } from './c-text.js';
import { describeDifference, statementOf } from './describe-finding.js';
import { libraryOf } from './describe-run.js';
import { commandLine } from './plain-text.js';

const MOST_CHECKS = 8;
const RUNS = 'This program makes its own terminal, and exits non-zero while the bug is there. The calls are in main.';
const CRASHES =
  'This program makes its own terminal. The calls are in main. Damage to memory need not kill it: if it survives, run it under valgrind.';
const OWN_WAY = 'Where libraries may differ, the checks expect what this one does elsewhere.';

/** A standalone C program that exits non-zero while the finding holds. Undefined if the finding has nothing to run. */
export function cProgram(finding: Finding, file: ResultFile): string | undefined {
  const { scenario } = finding;
  if (!scenario) return finding.kind === 'header' ? headerProgram(finding, file) : undefined;
  const { calls, screen, term, erasesInColour, reset = [] } = scenario;
  const earlier = (scenario.earlier ?? []).map((one) => [...one.reset, ...one.calls]);
  if (whyNoProgram(finding)) return undefined;
  const all = [...earlier.flat(), ...reset, ...calls];
  const has = (name: string): boolean => !file.lacks.includes(name);
  // Reading a cell moves the cursor, so cells come last.
  const differences = finding.differences
    .toSorted((a, b) => Number(a.what === 'cell') - Number(b.what === 'cell'))
    .slice(0, MOST_CHECKS);
  const wide = all.some(isWideCall) || differences.some(isWideDifference);
  const drawn =
    differences.some(({ what }) => what === 'shown' || what === 'shown-cursor') ||
    all.some(([name]) => name === 'stray');
  const kept = (index: number): boolean => differences.some((one) => one.what === 'return' && one.call === index);

  const steps = calls.map(
    (call, index) => `${statementOfCall(call, index, kept(index))}${index === scenario.blamed ? ' /* <-- */' : ''}`,
  );
  steps.push(...fatalReading(finding, calls, wide));
  // The driver deletes a scenario's windows, and damage to the heap may show only then.
  const deleting = (some: readonly StoredCall[]): string[] =>
    file.adapter.leftOut?.delwin
      ? []
      : windowsOf(some)
          .reverse()
          .map((window) => `delwin(${window});`);
  if (finding.kind === 'crash' || finding.kind === 'timeout') steps.push(...deleting(calls));
  steps.unshift(
    ...earlier.flatMap((some) => [
      '{',
      ...[
        ...some.map((call, index) => statementOfCall(call, index, false)),
        ...windowsOf(some).map((window) => `read_back(${window});`),
        ...deleting(some),
      ].map((line) => `  ${line}`),
      '}',
    ]),
    ...reset.map((call) => statementOfCall(call, -1, false)),
  );
  const checks = differences.map(
    (one) =>
      `check(${conditionOf(one, wide)},\n        ${cString(describeDifference(one, calls).replace(/, observed .*/s, ''))});`,
  );
  const mayBeLucky = finding.kind === 'crash' && mayTurnOnMemory(finding.message);
  const body = [
    `open_terminal(${screen.join(', ')}, ${cString(term)});`,
    'initscr();',
    ...(all.some(usesColour) || (has('colour') && differences.some(({ what }) => what === 'shown'))
      ? ['start_pairs();']
      : []),
    ...(erasesInColour === undefined ? [] : [...(has('touchwin') ? ['touchwin(stdscr);'] : []), 'wrefresh(stdscr);']),
    // initscr leaves a repaint pending, which a scenario does not start with.
    ...(differences.some(({ what }) => what === 'cleared') ? ['clearok(stdscr, FALSE);'] : []),
    ...(differences.some(({ what }) => what === 'cell' || what === 'rendition' || what === 'background')
      ? [`learn_plain_${wide ? 'wide_' : ''}pair();`]
      : []),
    '',
    ...steps,
    ...unusedWindows([...steps, ...checks].join('\n')).map((name) => `(void)${name};`),
    '',
    ...(checks.length > 0 ? checks : ['/* To get here at all is to pass. */']),
    mayBeLucky ? 'return finish_alive();' : 'return finish();',
  ];
  const main = mainOf(body);
  return [
    preface(finding, file, ...(mayBeLucky ? [CRASHES] : [RUNS, OWN_WAY])),
    ...(wide ? ['#ifndef _XOPEN_SOURCE_EXTENDED\n#define _XOPEN_SOURCE_EXTENDED 1\n#endif'] : []),
    ...(all.some((call) => usesColour(call) && Number(call.at(-1)) > 32767) ? ['#define EXTENDED_PAIRS 1'] : []),
    ...(has('wattrset') && all.some((call) => call[0] === 'put' && (call[5] || call[6]))
      ? ['#define PUTS_WITH_WATTRSET 1']
      : []),
    withHeader(part('head'), file),
    ...(drawn
      ? [
          `#define ROWS ${screen[0]}\n#define COLUMNS ${screen[1]}\n#define ERASES_IN_COLOUR ${Number(erasesInColour)}\n`,
          asset('terminal.c'),
          asset('repro-terminal.c'),
        ]
      : []),
    ...partsUsedBy(main),
    main,
  ].join('\n');
}

/** Why no program can show this finding, if that is so. */
export function whyNoProgram({ kind, needsHistory, scenario }: Finding): string | undefined {
  if (needsHistory && !scenario?.earlier) return 'no replay has brought it back';
  return kind === 'protocol' ? "it shows in the adapter's answers, which a program does not give" : undefined;
}

function windowsOf(calls: readonly StoredCall[]): string[] {
  return calls.filter(([name]) => isCreation([name])).map(([, window]) => cWindow(window));
}

/** If the driver died in reading a window back, the program reads the same of the last window that it has used. */
function fatalReading({ kind, message, stderr = '' }: Finding, calls: readonly StoredCall[], wide: boolean): string[] {
  if (message.includes(UNREADABLE)) return [...windowsOf(calls), 'stdscr'].map((one) => `visit_cells(${one});`);
  const window = calls.at(-1)?.[1];
  if (kind !== 'crash' || typeof window !== 'string') return [];
  const blank: [string, number, number] = [' ', 0, 0];
  const readings: Record<string, Difference> = {
    background: { what: 'background', window, expected: blank, observed: blank },
    rendition: { what: 'rendition', window, expected: [0, 0], observed: [0, 0] },
  };
  const within = callThatCrashed({ kind, message, stderr }) ?? '';
  if (within === 'cells') return [...windowsOf(calls), 'stdscr'].map((one) => `read_back(${one});`);
  return Object.hasOwn(readings, within) ? [`(void)(${conditionOf(readings[within] as Difference, wide)});`] : [];
}

function headerProgram(finding: Finding, file: ResultFile): string | undefined {
  const checked = compileTimeProgram(finding, !file.lacks.includes('wide characters'));
  if (checked)
    return `${preface(finding, file, 'This program does not compile while the bug is there.')}\n${withHeader(checked, file)}`;
  const steps = evaluationSteps(finding);
  if (!steps) return undefined;
  const main = mainOf([`open_terminal(24, 80, ${cString(file.term)});`, 'initscr();', ...steps, 'return finish();']);
  return [preface(finding, file, RUNS), withHeader(part('head'), file), ...partsUsedBy(main), main].join('\n');
}

function mainOf(body: readonly string[]): string {
  return `int main(void) {\n${body.map((line) => line && `  ${line}`).join('\n')}\n}\n`;
}

function preface({ message, clause }: Finding, file: ResultFile, ...howItFails: string[]): string {
  const about = [
    `${libraryOf(file)}: ${message}`,
    ...(clause ? [`Clause ${clause}: ${statementOf(clause) ?? ''}`] : []),

    ...howItFails,
    `  ${commandLine(['cc', 'THIS_FILE.c', ...(file.adapter.cc ?? ['-lncursesw'])])} && ./a.out`,
  ];
  return `/* ${about.map(cComment).join('\n   ')}\n*/`;
}

function withHeader(source: string, { adapter: { header = '' } }: ResultFile): string {
  return source.replace('CURSES_HEADER', `"${/^[\w./+ -]+$/.test(header) ? header : 'curses.h'}"`);
}

/** A window that is only created can still matter to the library, and would draw a warning. */
function unusedWindows(source: string): string[] {
  const code = withoutStrings(source);
  const created = [...code.matchAll(/^WINDOW \*(\w+)/gm)].map(([, name]) => name as string);
  const words = code.split(/\W+/);
  return created.filter((name) => words.indexOf(name) === words.lastIndexOf(name));
}

function withoutStrings(source: string): string {
  return source.replace(/"(?:[^"\\]|\\.)*"/g, '');
}

function isWideCall([name, ...args]: StoredCall): boolean {
  if (/bkgrnd|_wch|wstr/.test(name)) return true;
  if (name === 'put') return isWide(args[3], args[5]);
  if (name === 'wbkgdset') return isWide(args[1], args[3]);
  return name === 'wattrset' && isWide('', args[2]);
}

function isWideDifference(one: Difference): boolean {
  if (one.what !== 'cell' && one.what !== 'background') return false;
  return (
    isWide(one.expected[0], one.expected[2]) ||
    (isWide(one.observed[0], one.observed[2]) && one.observed[0].charCodeAt(0) > 0xff)
  );
}

function usesColour(call: StoredCall): boolean {
  if (call[0] === 'init_pair' || call[0] === 'use_default_colors') return true;
  return (call[0] === 'put' || CALL_SHAPES.get(call[0])?.includes('style') === true) && call.at(-1) !== 0;
}

const assets = new Map<string, string>();

function asset(name: string): string {
  if (!assets.has(name)) assets.set(name, readFileSync(packageFile('reports/assets', name), 'utf8'));
  return assets.get(name) as string;
}

/** repro-parts.c is cut at lines like `//: name`. */
function parts(): Map<string, string> {
  const [, ...pieces] = asset('repro-parts.c').split(/^\/\/: (\w+)\r?\n/m);
  return new Map(pieces.flatMap((name, i) => (i % 2 === 0 ? [[name, `${pieces[i + 1]?.trimEnd()}\n`] as const] : [])));
}

function part(name: string): string {
  return parts().get(name) as string;
}

/** Only what the program calls, so that it builds against a library that has no more. A part may use earlier ones. */
function partsUsedBy(main: string): string[] {
  const used: string[] = [];
  const code = withoutStrings(main);
  for (const [name, text] of [...parts()].reverse()) {
    if ([code, ...used].some((user) => new RegExp(`\\b${name}\\b(?=[(;) =])`).test(user)) && name !== 'head')
      used.unshift(text);
  }
  return used;
}
