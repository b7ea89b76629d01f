import { z } from 'zod';
import { FORMAT } from '../../cases/check-shape.js';
import { PROFILE_NAMES } from '../../oracle/profiles.js';

const count = z.int().min(0);
const pair = z.tuple([z.int(), z.int()]);
const run = z.tuple([z.string(), z.int(), z.int()]).describe('[text, attribute bits, colour pair]');
const look = z
  .tuple([z.string(), z.int(), z.int(), z.int()])
  .describe('[text, attribute bits, foreground, background]; -1 is any');
const window = z.string();

function differing<What extends string, Place extends z.ZodRawShape, Value extends z.ZodType>(
  what: What,
  place: Place,
  value: Value,
) {
  return z.object({ what: z.literal(what), ...place, expected: value, observed: value });
}

const difference = z.discriminatedUnion('what', [
  differing('return', { call: count }, z.union([z.string(), z.number()])),
  differing('size', { window }, pair),
  differing('cell', { window, at: pair }, run),
  differing('cursor', { window }, pair),
  differing('background', { window }, run),
  differing('rendition', { window }, pair),
  differing('touched', { window, line: count }, z.boolean()),
  differing('cleared', { window }, z.boolean()),
  differing('shown', { at: pair }, look),
  differing('shown-cursor', {}, pair),
]);

const grid = z.object({
  cells: z
    .array(z.array(z.union([run, look, z.null()])))
    .describe('null is any. The right half of a wide character has no text.'),
  cursor: pair.optional(),
});

const view = z.object({
  window: z.string().optional().describe('Absent for the terminal.'),
  size: pair,
  origin: pair.describe(
    'The grids of a large window are cropped, and start here. Cursors and "differs" are not shifted.',
  ),
  before: grid,
  expected: grid,
  observed: grid,
  differs: z.array(pair),
});

const finding = z.object({
  kind: z.enum(['mismatch', 'set-up', 'crash', 'timeout', 'protocol', 'header']),
  clause: z.string().optional().describe('Absent where no routine is to blame.'),
  also: z.array(z.string()).optional().describe('Other clauses that it breaks.'),
  routine: z.string().optional().describe('The routine, or else the set-up call, that is to blame.'),
  choice: z.string().optional().describe("The deviation of the port's dialect that explains it."),
  message: z.string(),
  needsHistory: z.boolean().optional().describe('It shows only after earlier scenarios in the same process.'),
  stderr: z.string().optional(),
  scenario: z
    .object({
      screen: pair,
      term: z.string(),
      erasesInColour: z.boolean().optional().describe('Present when the terminal is compared.'),
      calls: z.array(z.tuple([z.string()], z.union([z.string(), z.int(), z.null()]))),
      blamed: count.optional().describe('The index of the call to blame.'),
    })
    .optional(),
  differences: z.array(difference).default([]).describe('The first few.'),
  differenceCount: count.default(0),
  views: z.array(view).default([]),
  case: z.record(z.string(), z.unknown()).optional().describe('The same scenario as a case.'),
});

export const VERDICTS = ['pass', 'fail', 'expected', 'skip', 'error'] as const;

const result = z.object({
  id: z.string(),
  verdict: z.enum(VERDICTS),
  title: z.string().optional(),
  routines: z.array(z.string()).default([]),
  clauses: z.array(z.string()).default([]).describe('The clauses that it tests.'),
  scenarios: count.default(0).describe('How many scenarios were compared. Fuzz results share theirs.'),
  failing: count.optional().describe('How many generated scenarios failed.'),
  firstRun: count.optional().describe('The number of the first fuzzed scenario that failed.'),
  reason: z.string().optional().describe("Why it was skipped, or the baseline's reason."),
  needs: z.array(z.string()).optional().describe('The capabilities whose lack left it, or part of it, unrun.'),
  source: z.string().optional().describe("The file or folder of a user's case."),
  fingerprint: z.string().optional().describe('The same for two results that fail in the same way.'),
  findings: z.array(finding).default([]),
});

export const resultFileSchema = z.object({
  format: z.literal(FORMAT),
  tool: z.string().default('').describe('The version of curses-conformance.'),
  command: z.enum(['run', 'fuzz']).default('run'),
  adapter: z
    .object({
      name: z.string(),
      version: z.string(),
      args: z.array(z.string()).describe('The words that select it on the command line.'),
      header: z.string().optional(),
      cc: z.array(z.string()).optional().describe('The compiler and linker words.'),
    })
    .default({ name: 'unknown', version: '', args: [] }),
  profile: z.enum(PROFILE_NAMES).default('ncurses'),
  term: z.string().default('xterm-256color'),
  selection: z
    .object({ files: z.array(z.string()), filter: z.array(z.string()), sweep: z.boolean() })
    .default({ files: [], filter: [], sweep: true }),
  shard: z.object({ index: z.int().min(1), of: z.int().min(1) }).optional(),
  fuzz: z
    .object({
      seed: z.int(),
      runs: count.describe('How many were compared.'),
      asked: count.optional(),
      exercised: z.record(z.string(), count),
    })
    .optional(),
  endedEarly: z.string().optional().describe('Why the run is not complete.'),
  dialect: z.record(z.string(), z.string()).default({}).describe('The value of each choice that could be observed.'),
  lacks: z.array(z.string()).default([]).describe('The capabilities that the adapter lacks.'),
  stale: z
    .array(z.object({ id: z.string(), why: z.string() }))
    .default([])
    .describe('Where the baseline no longer holds.'),
  warnings: z.array(z.string()).default([]),
  summary: z.object({ passed: count, failed: count, expected: count, skipped: count, errors: count, scenarios: count }),
  results: z.array(result),
});

export type ResultFile = z.output<typeof resultFileSchema>;
export type Result = z.output<typeof result>;
export type Verdict = Result['verdict'];
export type Finding = z.output<typeof finding>;
export type Difference = z.output<typeof difference>;
export type View = z.output<typeof view>;
export type ViewGrid = z.output<typeof grid>;
