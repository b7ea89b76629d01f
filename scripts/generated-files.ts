import * as z from 'zod';
import { loadCases } from '../cases/loader/load.js';
import { caseFileSchema } from '../cases/loader/schema.js';
import type { Choice } from '../oracle/choices/choice.js';
import { CHOICE_IDS, CHOICES } from '../oracle/choices/choices.js';
import { CLAUSE_IDS, CLAUSES } from '../oracle/clauses/clauses.js';
import { PROFILE_NAMES, PROFILES, type Profile } from '../oracle/profiles.js';
import { citing } from '../reports/catalogue.js';
import { helloSchema, replySchema, requestSchema, settingSchema } from '../runner/adapters/protocol/messages.js';
import { baselineSchema } from '../runner/results/baseline/file.js';
import { resultFileSchema } from '../runner/results/schema.js';
import { driverCalls } from './driver-calls.js';

const SCHEMAS = {
  cases: caseFileSchema,
  baseline: baselineSchema,
  results: resultFileSchema,
  hello: helloSchema,
  setting: settingSchema,
  request: requestSchema,
  reply: replySchema,
};

/** The committed files that are made from the data, by path. A test checks that they are current. */
export function generatedFiles(): Map<string, string> {
  const schemas = Object.entries(SCHEMAS).map(([name, schema]): [string, string] => [
    `schemas/${name}.schema.json`,
    `${JSON.stringify({ title: `curses-conformance ${name}`, ...z.toJSONSchema(schema, { io: 'input' }) }, null, 2)}\n`,
  ]);
  return new Map([...schemas, ['docs/clauses.md', clausesPage()], ['adapters/c/calls.h', driverCalls()]]);
}

function profilesOf(profiles: readonly Profile[]): string {
  return profiles.length === PROFILE_NAMES.length ? 'all' : profiles.join(', ') || '**none**';
}

function clausesPage(): string {
  const cases = loadCases();
  const choiceRows = CHOICE_IDS.flatMap((id) => {
    const { clause, values, undefinedIn }: Choice = CHOICES[id];
    return Object.entries(values).map(
      ([value, { says, profiles, learntAs }], i) =>
        `| ${i ? '' : `\`${id}\` ([clause](#${clause}))`} | \`${value}\` | ${says}${learntAs ? `. A run reports this as \`${learntAs}\`, which permits it` : ''} | ${profilesOf(profiles)}${i === 0 && undefinedIn ? `; not judged under ${undefinedIn.join(', ')}` : ''} |`,
    );
  });
  return `# Clauses and profiles

<!-- Made by "npm run generate" from oracle/clauses/, oracle/choices/ and the cases. Edit those. -->

A **clause** is one testable statement, and each failure names one. A **choice** is a point on which libraries differ.
A **profile** says which clauses hold and which values are allowed.
\`npx curses-conformance explain ID\` shows any of them.

## Profiles

| \`--profile\` | stands for |
|---|---|
${PROFILE_NAMES.map((name) => `| \`${name}\` | ${PROFILES[name]} |`).join('\n')}

The default is \`ncurses\`. A profile demands only what its sources do: what a family's own manual permits or leaves
undefined never fails under it. \`svr4\` and \`xopen\` have been held to the two curses libraries of OpenSolaris and to
4.4BSD's. The \`ncurses\` profile also asks for the few things below that are only observed in ncurses.

## Clauses

A source is of one of three kinds. **Stated**: a manual says so. **Follows**: none says so, but what they do say leaves no
other way. **Observed**: libraries do it. Pages in 3x are ncurses's. Those in 3curses are System V's, as Solaris has
them. X/Open's are those of the Single UNIX Specification, Version 2. Only part of its Interface Overview could be had, so
where a clause cites a page in 3xcurses, \`xopen\` rests on Solaris's account of the standard.

| clause | statement | source | profiles |
|---|---|---|---|
${CLAUSE_IDS.map((id) => `| [\`${id}\`](#${id}) | ${CLAUSES[id].statement} | ${CLAUSES[id].source} | ${profilesOf(CLAUSES[id].profiles)} |`).join('\n')}

## Choices

A run finds out the port's value of each choice, then holds the port to it everywhere. A value that the profile does not
allow is a problem. It fails the check \`dialect/CHOICE\`, and the cases that state otherwise. The sweep and the fuzzer go on
with that value, so it neither floods the report nor hides the next bug. Where no value can be found out, every allowed one
is accepted. A bundled case is skipped if it has no outcome for the port's allowed value.

| choice | value | meaning | allowed in |
|---|---|---|---|
${choiceRows.join('\n')}

## The cases that cite each clause
${CLAUSE_IDS.map(
  (id) =>
    `\n### ${id}\n\n${citing(id, cases)
      .map((one) => `\`${one}\``)
      .join(',\n')}\n`,
).join('')}`;
}
