import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import { Capabilities } from '../../adapters/capabilities.js';
import { failureOf } from '../../diagnosis/blame.js';
import { diagnose } from '../../diagnosis/finding.js';
import type { Judge } from '../../judging/judge.js';
import { blankResult, groupName, verdictOf } from '../result.js';
import type { Result } from '../schema.js';

export interface CheckedSetUp {
  /** What the adapter offers, less the set-up calls that it gets wrong. */
  readonly capabilities: Capabilities;
  readonly results: readonly Result[];
  readonly warnings: readonly string[];
}

/** Scenarios with no clear routine in them, each with the call to withdraw if it fails and what is lost then. */
function checks(screen: Size): [call: string, lost: string, scenario: Scenario][] {
  const win: WindowPlan = { name: 'win', madeBy: 'newwin', size: [3, 4], at: [1, 2], cells: letters([3, 4]) };
  const inside = (madeBy: WindowPlan['madeBy']): WindowPlan => ({
    name: 'sub',
    madeBy,
    parent: 'win',
    at: [2, 0],
    size: [1, 2],
  });
  const stdscr: WindowPlan = { name: 'stdscr', madeBy: 'initscr', size: screen };
  return [
    ['subwin', 'subwin', scenarioOf([win, inside('subwin')], [])],
    ['derwin', 'derwin', scenarioOf([win, inside('derwin')], [])],
    ['subpad', 'subpad', scenarioOf([{ ...win, madeBy: 'newpad', at: undefined }, inside('subpad')], [])],
    [
      'wsetscrreg',
      'scroll regions',
      scenarioOf([{ ...win, scrollRegion: [0, 1], flags: ['scrollok'], cursor: [1, 3] }], [['waddstr', 'win', 'XY']]),
    ],
    [
      'mark',
      'the terminal',
      scenarioOf(
        [stdscr, win],
        [
          ['wrefresh', 'stdscr'],
          ['wrefresh', 'win'],
          ['wrefresh', 'stdscr'],
        ],
        { screen, terminal: true },
      ),
    ],
  ];
}

/**
 * A set-up call that is wrong would show under every routine in turn, and be blamed on them. So the
 * riskier ones are tried first. One that fails is reported once, and the fuzzer does without it.
 */
export async function checkSetUpCalls(judge: Judge): Promise<CheckedSetUp> {
  const { pool } = judge;
  const results = new Map<string, Result>();
  const withdrawn = new Map<string, string>();
  for (const [call, lost, scenario] of checks(pool.screen(SMALL_SCREEN))) {
    if ((await pool.missingFor(scenario)).length > 0) continue;
    const trial = judge.trial(scenario);
    const failure = failureOf(judge, trial, (await pool.run(pool.groupOf(scenario), [scenario]))[0]);
    if (!failure) continue;
    const finding = await diagnose(judge, trial, failure);
    const id = `fuzz/${groupName(finding)}`;
    results.set(id, {
      ...blankResult(id),
      verdict: verdictOf([finding]),
      findings: [finding],
      failing: 1,
      firstRun: 1,
    });
    withdrawn.set(call, lost);
  }
  const { hello } = pool.capabilities;
  return {
    capabilities: new Capabilities(
      { ...hello, calls: hello.calls.filter((call) => !withdrawn.has(call)) },
      pool.capabilities.has('terminal'),
    ),
    results: [...results.values()],
    warnings: [...withdrawn.values()].map(
      (lost) => `The fuzzer did without ${lost}, which this port gets wrong with no clear routine involved.`,
    ),
  };
}
