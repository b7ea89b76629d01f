import type { ClauseId } from '../../../oracle/clauses/clauses.js';
import { ACTIONS, actionOf, type Routine, takesWindow } from '../../../oracle/routines.js';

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

function checksFor(name: string, window: boolean, mayBeMacro: boolean): HeaderCheck[] {
  const [parameter, argument] = window ? ['WINDOW *', 'cc_win'] : ['void', ''];
  const [call, shown] = [`${name}(${argument})`, `${name}(${window ? 'win' : ''})`];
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
  const mayBeMacro = !takesWindow(routine) || ACTIONS[actionOf(routine)].mayBeMacro;
  return checksFor(routine, takesWindow(routine), mayBeMacro && !hasFunction);
}

/** The same checks of a routine that is declared rightly. If they fail, this compiler cannot tell right from wrong. */
export const CONTROL = ['int cc_right(WINDOW *);', ...checksFor('cc_right', true, false).map(({ code }) => code)].join(
  '\n',
);
