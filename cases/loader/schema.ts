import * as z from 'zod';
import { ATTRIBUTE_NAMES } from '../../oracle/cell.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import { CLAUSE_IDS } from '../../oracle/clauses/clauses.js';
import { valuesOf } from '../../oracle/dialect.js';
import { LASTING_OPTIONS } from '../../oracle/options.js';
import { CALLS_JSON_SCHEMA } from './call-shapes.js';
import { FORMAT } from './check-shape.js';
import { LIMITS, TERM_NAME } from './limits.js';

const side = z.int().min(1).max(LIMITS.windowSide, `the limit is ${LIMITS.windowSide}`);
const coordinate = z.int().min(0).max(LIMITS.windowSide, `the limit is ${LIMITS.windowSide}`);
const position = z.tuple([coordinate, coordinate]).describe('[y, x]');
const size = z.tuple([side, side]).describe('[rows, columns]');
const lines = z.array(z.string()).min(1).max(LIMITS.windowSide, `the limit is ${LIMITS.windowSide} rows`);
const rows = lines.describe('The text, one string for each line. A two-column character fills two columns.');
const paint = lines.describe('One letter of "styles" for each column. A space is the plain style.');
const styleKey = z.string().describe('A letter of "styles", or a space for the plain style.');
const windowName = z
  .string()
  .regex(/^[A-Za-z][A-Za-z0-9_]{0,39}$/, 'a window name is a letter, then letters, digits or _');

const style = z.strictObject({
  attrs: z.array(z.enum(ATTRIBUTE_NAMES)).optional(),
  pair: z.int().min(0).max(65535).optional(),
});

const background = z.strictObject({
  char: z.string().optional().describe('One single-width character. The default is a space.'),
  style: styleKey.optional(),
});

const glyph = z.strictObject({
  is: z.enum(['anything', 'left-half', 'right-half']),
  of: z.string().optional().describe('The two-column character that this is half of.'),
});

const windowBefore = z.strictObject({
  kind: z
    .enum(['newwin', 'newpad', 'subwin', 'derwin', 'subpad', 'dupwin'])
    .optional()
    .describe('The call that creates it.'),
  parent: windowName.optional(),
  original: windowName.optional().describe('The window that dupwin copies, while that is still blank.'),
  at: position.optional().describe('[y, x] of its upper left cell: in the parent, or else on the screen.'),
  size: size.optional(),
  rows: rows.optional(),
  paint: paint.optional(),
  cursor: position.optional(),
  background: background.optional(),
  rendition: styleKey.optional(),
  scrollRegion: position.optional().describe('[top line, bottom line]'),
  flags: z.array(z.enum(['clearok', ...LASTING_OPTIONS])).optional(),
});

const windowAfter = z.strictObject({
  rows: rows.optional(),
  paint: paint.optional(),
  cursor: position.optional(),
  background: background.optional(),
  rendition: styleKey.optional(),
  touched: z.array(coordinate).optional().describe('Exactly the lines that are marked as changed.'),
  marked: z.array(coordinate).optional().describe('Lines that are marked as changed. Others may be too.'),
  cleared: z.boolean().optional().describe('What is_cleared says.'),
  options: z
    .partialRecord(z.enum(LASTING_OPTIONS), z.boolean())
    .optional()
    .describe('What is_leaveok and its kin say.'),
});

const expectation = {
  returns: z
    .array(z.enum(['OK', 'ERR', 'count']))
    .optional()
    .describe('One for each routine under test in "calls".'),
  after: z.record(z.string(), windowAfter).optional(),
  terminal: z.strictObject({ rows: rows.optional(), paint: paint.optional(), cursor: position.optional() }).optional(),
};

const outcome = z.strictObject({
  when: z.strictObject(Object.fromEntries(CHOICE_IDS.map((choice) => [choice, z.enum(valuesOf(choice)).optional()]))),
  ...expectation,
});

export const caseSchema = z.strictObject({
  id: z.string().regex(/^[^\p{Cc}]{1,200}$/u, 'an id is 1 to 200 characters, none of them a control character'),
  title: z.string().optional(),
  clauses: z.array(z.enum(CLAUSE_IDS)).optional(),
  term: z.string().regex(TERM_NAME, 'a terminal name is like xterm-256color').optional(),
  screen: size.optional(),
  styles: z.record(z.string().regex(/^\S$/u, 'a style is named by one character, not a space'), style).optional(),
  glyphs: z.record(z.string().regex(/^[!-~]$/, 'a glyph is one ASCII character, not a space'), glyph).optional(),
  before: z.record(windowName, windowBefore),
  calls: z.array(z.array(z.unknown()).meta(CALLS_JSON_SCHEMA)).min(1).max(LIMITS.callsInCase),
  ...expectation,
  outcomes: z.array(outcome).optional().describe('What is expected instead of a port with these values of a choice.'),
});

function fileOf<Case extends z.ZodType>(one: Case) {
  return z.strictObject({ $schema: z.string().optional(), format: z.literal(FORMAT), cases: z.array(one) });
}

export const caseFileSchema = fileOf(caseSchema);

/** The file around the cases, which are checked one by one so that a broken one hides no other. */
export const caseFileShell = fileOf(z.unknown());

export type CaseText = z.output<typeof caseSchema>;
export type WindowBeforeText = z.output<typeof windowBefore>;
export type WindowAfterText = z.output<typeof windowAfter>;
export type ExpectationText = Pick<CaseText, keyof typeof expectation>;
