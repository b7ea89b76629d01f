import type { ClauseId } from '../../../oracle/clauses/clauses.js';
import type { Takes } from '../../../oracle/given.js';
import type { Routine } from '../../../oracle/routine.js';
import { definitionOf, isMvForm, takesWindow } from '../../../oracle/routines.js';

/** C that compiles only if the header is right. */
export interface HeaderCheck {
  readonly clause: ClauseId;
  readonly says: string;
  readonly code: string;
}

/** What goes before the checks. A false condition gives an array a negative size, which no compiler accepts. */
export function preamble(wide: boolean): string {
  return `${wide ? '#ifndef _XOPEN_SOURCE_EXTENDED\n#define _XOPEN_SOURCE_EXTENDED 1\n#endif' : ''}
#include <stdio.h>
${wide ? '#include <wchar.h>' : ''}
#include CURSES_HEADER
extern WINDOW *cc_win;
extern void *cc_pointer;
void cc_take(long);
#ifdef __cplusplus
template <class Wanted> struct cc_type {
  static char (&is(Wanted))[1];
  template <class Other> static char (&is(Other))[2];
};
#define CC_HAS_TYPE(value, type) (sizeof(cc_type<type>::is(value)) == 1)
#else
#define CC_HAS_TYPE(value, type) _Generic(value, type: 1, default: 0)
#endif
`;
}

/** For each argument: its type, a value to compile, and its name in a message. */
type Parameter = readonly [type: string, value: string, shown: string];

const WINDOW: Parameter = ['WINDOW *', 'cc_win', 'win'];
const integers = (...names: string[]): Parameter[] => names.map((name) => ['int', '1', name]);
const TAKEN: Readonly<Record<Takes, readonly Parameter[]>> = {
  count: integers('n'),
  size: integers('lines', 'columns'),
  chtype: [['chtype', "'x'", 'ch']],
  cchar: [['const cchar_t *', '(const cchar_t *)cc_pointer', 'wch']],
};

function checksFor(name: string, parameters: readonly Parameter[], mayBeMacro: boolean): HeaderCheck[] {
  const listed = (part: 0 | 1 | 2): string => parameters.map((one) => one[part]).join(', ');
  const parameter = listed(0) || 'void';
  const [call, shown] = [`${name}(${listed(1)})`, `${name}(${listed(2)})`];
  const prototype = `typedef char cc_prototype_${name}[CC_HAS_TYPE(&${name}, int (*)(${parameter})) ? 1 : -1];`;
  return [
    {
      clause: 'signatures',
      says: `${name} is not declared as int ${name}(${parameter})`,
      code: mayBeMacro ? `#ifndef ${name}\n${prototype}\n#endif` : prototype,
    },
    {
      clause: 'macro-function',
      says: `${shown} is not one expression with a value`,
      code: `void cc_use_${name}(void); void cc_use_${name}(void) { cc_take(${call}); }`,
    },
    {
      clause: 'signatures',
      says: `${shown} is not an int`,
      code: `int cc_int_${name}(void); int cc_int_${name}(void) { return (int)sizeof(char[CC_HAS_TYPE((${call}), int) ? 1 : -1]); }`,
    },
  ];
}

export function checksOf(routine: Routine, hasFunction: boolean): HeaderCheck[] {
  const { takes, mayBeMacro } = definitionOf(routine);
  const parameters = [
    ...(takesWindow(routine) ? [WINDOW] : []),
    ...(isMvForm(routine) ? integers('y', 'x') : []),
    ...(takes ? TAKEN[takes] : []),
  ];
  return checksFor(routine, parameters, (mayBeMacro || !takesWindow(routine) || isMvForm(routine)) && !hasFunction);
}

/** The same checks of a routine that is declared rightly. If they fail, this compiler cannot tell right from wrong. */
export const CONTROL = [
  'int cc_right(WINDOW *);',
  ...checksFor('cc_right', [WINDOW], false).map(({ code }) => code),
].join('\n');
