import type { Call } from '../../oracle/call.js';
import { isText, textAndStyleOf } from '../../oracle/call.js';
import { BLANK, cell, characters } from '../../oracle/cell.js';
import type { Given } from '../../oracle/given.js';
import { actionOf, isMvForm, routineCall, takesWindow, targetOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../oracle/suites.js';
import type { Failure } from '../judging/failure.js';
import { isAlike } from '../judging/failure.js';
import type { Bench } from './bench.js';
import { conditionsMet } from './conditions.js';
import { momentOf, nameOf, replacing, subjectOf } from './moment.js';
import { ofLastCall } from './onset.js';
import type { Problem } from './problem.js';
import type { Sign } from './sign.js';
import { focusedOn } from './sign.js';
import { signOf } from './twins.js';

/** Where several calls have one fault, it goes by the first. Libraries mostly make the later ones of the earlier. */
const ORDER: readonly string[] = [
  ...['erase', 'clear', 'clrtoeol', 'clrtobot', 'delch', 'insch', 'insdelln', 'deleteln', 'insertln'],
  ...['scrl', 'scroll', 'bkgd', 'bkgrnd', 'resize', 'waddstr', 'addch', 'wadd_wch', 'waddwstr'],
];

/** The scenario with each other routine, and each call that adds text, in place of one call. */
export function withOtherCalls({ judge }: Bench, scenario: Scenario, index: number, suite: SuiteName): Scenario[] {
  const { call, window, use } = momentOf(judge, scenario, index);
  const name = use ? targetOf(use.call) : window?.name;
  if (name === undefined) return [];
  const given: Partial<Given> = use?.given ?? (isText(call) ? { character: cell(characters(call[2])[0] ?? 'X') } : {});
  const { text } = given.character && textAndStyleOf(call) ? given.character : cell('X');
  const routines = judge.pool.capabilities.formsOf(suite === 'clear' ? suite : 'all', judge.profile);
  return ORDER.filter((subject) => subject !== subjectOf(call)).flatMap((subject): Scenario[] => {
    const adding = [subject, name, text] as unknown as Call;
    if (isText(adding))
      return name && window && !given.at && /^[^\t]/.test(text) && (subject === 'waddstr' || suite !== 'clear')
        ? [replacing(scenario, index, [adding])]
        : [];
    const forms = routines.filter(
      (form) =>
        actionOf(form) === subject &&
        isMvForm(form) === (given.at !== undefined) &&
        (takesWindow(form) || name === 'stdscr'),
    );
    const form =
      forms.find(
        (one) =>
          takesWindow(one) === (!use || takesWindow(use.call[0])) && one.startsWith('(') === call[0].startsWith('('),
      ) ?? forms[0];
    const character = { ...(given.character ?? BLANK), text };
    return form ? [replacing(scenario, index, [routineCall(form, name, { ...given, character })])] : [];
  });
}

/** The problem with the other calls that have it: each fails alike in the example, and needs no less to do so. */
export async function withKin(bench: Bench, problem: Problem): Promise<Problem> {
  const {
    blamed,
    signs: [sign],
  } = problem;
  if (!sign || !ORDER.includes(sign.subject)) return problem;
  const kin: { example: Failure; sign: Sign }[] = [{ example: problem.example, sign }];
  const example = focusedOn(sign.symptom, problem.example);
  for (const scenario of withOtherCalls(bench, example.scenario, blamed, bench.suite)) {
    if (!(await bench.canTry(scenario)) || !isAlike(example, await bench.quickly(scenario))) continue;
    const whole = await bench.alone(scenario);
    const found = whole && (await ofLastCall(bench.quickly, whole));
    if (!found || !isAlike(example, found) || (await needsLess(bench, example, focusedOn(sign.symptom, found), blamed)))
      continue;
    const own = await signOf(bench, found, blamed, sign.symptom);
    const met = conditionsMet(momentOf(bench.judge, scenario, blamed));
    const isElsewhere = own.extent && sign.extent && own.extent !== sign.extent && own.symptom === sign.symptom;
    if (!isElsewhere && sign.conditions.every((id) => own.conditions.includes(id) || !met.includes(id)))
      kin.push({ example: found, sign: own });
  }
  // A deviation is always met in the same probe, so it can keep that call's name.
  const rank = (one: Sign): number => (bench.judge.strict && one === sign ? -1 : ORDER.indexOf(one.subject));
  kin.sort((a, b) => a.sign.conditions.length - b.sign.conditions.length || rank(a.sign) - rank(b.sign));
  const [first] = kin as [(typeof kin)[number]];
  // The sentence is about those calls of which all of it is true.
  const named = kin.filter((one) => `${one.sign.conditions}` === `${first.sign.conditions}`);
  const extent = named.every((one) => one.sign.extent === first.sign.extent) ? first.sign.extent : undefined;
  return {
    ...problem,
    example: first.example,
    calls: named.map((one) => nameOf(one.example.scenario.calls[blamed])),
    signs: kin.map((one) => ({ ...one.sign, extent, isModelled: sign.isModelled })),
  };
}

/** Whether `other` fails without one of the calls that the example cannot do without. A routine may not go by the cursor. */
async function needsLess(bench: Bench, example: Failure, other: Failure, blamed: number): Promise<boolean> {
  for (const [index, [name]] of example.scenario.calls.slice(0, blamed).entries()) {
    const less = replacing(other.scenario, index, []);
    if (
      name !== 'wmove' &&
      (await bench.canTry(less)) &&
      (await bench.canTry(replacing(example.scenario, index, []))) &&
      isAlike(other, await bench.quickly(less)) &&
      !isAlike(example, await bench.quickly(replacing(example.scenario, index, [])))
    )
      return true;
  }
  return false;
}
