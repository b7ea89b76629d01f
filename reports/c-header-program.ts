import { ROUTINES } from '../oracle/routines.js';
import type { Finding } from '../runner/diagnosis/finding-schema.js';
import { checksOf, preamble } from '../runner/results/verdicts/header-checks.js';

/** The check that a header failed, as a whole program that does not compile until it is mended. */
export function compileTimeProgram({ routine, message }: Finding, wide: boolean): string | undefined {
  const checks = ROUTINES.filter((one) => one === routine).flatMap((one) => checksOf(one, true));
  const check = checks.find(({ says }) => message.includes(says));
  return (
    check &&
    `${preamble(wide)}
${check.code}

WINDOW *cc_win;
void cc_take(long value) { (void)value; }

int main(void) {
  puts("right: the bug is not there");
  return 0;
}
`
  );
}

/** The body of a program that counts how often a macro evaluates its window. */
export function evaluationSteps({ routine }: Finding): string[] | undefined {
  return ROUTINES.some((one) => one === routine)
    ? [
        `${routine}(counted_stdscr()); /* <-- */`,
        'saw("%ld", evaluations, 0);',
        'check(evaluations == 1, "evaluations of the argument: expected 1");',
      ]
    : undefined;
}
