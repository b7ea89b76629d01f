import { TEXT_CALLS } from '../../oracle/call.js';
import type { Takes } from '../../oracle/given.js';
import { LASTING_OPTIONS } from '../../oracle/options.js';
import type { Form } from '../../oracle/routine.js';
import { definitionOf, FORMS, isMvForm, takesWindow } from '../../oracle/routines.js';

export type ArgumentKind =
  'window' | 'window or null' | 'number' | 'integer' | 'true or false' | 'text' | 'character' | 'chtype' | 'style';

const numbers = (count: number): ArgumentKind[] => new Array<ArgumentKind>(count).fill('number');

const TAKEN: Readonly<Record<Takes, ArgumentKind[]>> = {
  count: ['integer'],
  size: ['integer', 'integer'],
  chtype: ['chtype', 'style'],
  cchar: ['character', 'style'],
};

function shapeOf(form: Form): ArgumentKind[] {
  const { takes } = definitionOf(form);
  return [
    ...(takesWindow(form) ? (['window or null'] as const) : []),
    ...(isMvForm(form) ? (['integer', 'integer'] as const) : []),
    ...(takes ? TAKEN[takes] : []),
  ];
}

/** The calls that a case may make, with their arguments as a case file writes them. */
export const CALL_SHAPES: ReadonlyMap<string, readonly ArgumentKind[]> = new Map<string, ArgumentKind[]>([
  ...FORMS.map((form): [string, ArgumentKind[]] => [form, shapeOf(form)]),
  ['wmove', ['window', ...numbers(2)]],
  ...TEXT_CALLS.map((name): [string, ArgumentKind[]] => [name, ['window', 'text']]),
  ['wattrset', ['window', 'style']],
  ['wbkgdset', ['window', 'character', 'style']],
  ['wsetscrreg', ['window', ...numbers(2)]],
  ...['clearok', ...LASTING_OPTIONS].map((option): [string, ArgumentKind[]] => [option, ['window', 'true or false']]),
  ['mvwin', ['window', ...numbers(2)]],
  ['mvderwin', ['window', ...numbers(2)]],
  ['redrawwin', ['window']],
  ['init_pair', ['number', 'integer', 'integer']],
  ['use_default_colors', []],
  ['touchwin', ['window']],
  ['untouchwin', ['window']],
  ['wrefresh', ['window']],
  ['wnoutrefresh', ['window']],
  ['doupdate', []],
  ['prefresh', ['window', ...numbers(6)]],
  ['pnoutrefresh', ['window', ...numbers(6)]],
  ['stray', numbers(2)],
]);

const JSON_TYPES: Readonly<Record<ArgumentKind, string | string[]>> = {
  window: 'string',
  'window or null': ['string', 'null'],
  number: 'integer',
  integer: 'integer',
  chtype: 'string',
  'true or false': 'boolean',
  text: 'string',
  character: 'string',
  style: 'string',
};

/** For editors. The loader checks calls itself, as it can name the mistake where a union cannot. */
export const CALLS_JSON_SCHEMA = {
  anyOf: [...CALL_SHAPES].map(([name, kinds]) => ({
    prefixItems: [{ const: name }, ...kinds.map((kind) => ({ type: JSON_TYPES[kind], description: kind }))],
    minItems: kinds.length + 1,
    maxItems: kinds.length + 1,
  })),
};
