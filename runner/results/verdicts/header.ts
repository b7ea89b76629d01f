import { writeFileSync } from 'node:fs';
import type { ClauseId } from '../../../oracle/clauses/clauses.js';
import type { Routine } from '../../../oracle/routine.js';
import { isMvForm, ROUTINES, routineCall, routinesOf, takesWindow } from '../../../oracle/routines.js';
import type { SuiteName } from '../../../oracle/suites.js';
import type { Driver } from '../../adapters/cc/build-driver.js';
import type { Compiler } from '../../adapters/cc/compiler.js';
import { wordsOfKind } from '../../adapters/cc/words.js';
import type { AdapterPool } from '../../adapters/pool.js';
import type { Finding } from '../../diagnosis/finding-schema.js';
import { Fingerprint } from '../../diagnosis/fingerprint.js';
import { blankResult, skipped, unrun } from '../result.js';
import type { Result } from '../schema.js';
import { CONTROL, checksOf, preamble } from './header-checks.js';

export function headerIds(suite: SuiteName): string[] {
  return routinesOf(suite).map((routine) => `header/${routine}`);
}

/** What only a compiler can check: the prototypes, and that each macro is one expression that evaluates its argument once. */
export async function checkHeader(
  compiler: Compiler,
  driver: Driver,
  pool: AdapterPool,
  ids: ReadonlySet<string>,
): Promise<Result[]> {
  const compile = async (code: string): Promise<string | undefined> => {
    const path = compiler.workspace.newPath('.c');
    writeFileSync(path, `${preamble(!driver.without.has('wide'))}${code}\n`);
    const { ok, output } = await compiler
      .compileOurs(
        [`-DCURSES_HEADER="${compiler.header}"`, '-c', path, '-o', `${path}.o`],
        wordsOfKind(compiler.classified, 'other'),
      )
      .catch((error: unknown) => {
        if (pool.ended) return { ok: true, output: '' };
        throw error;
      });
    return ok ? undefined : output.replaceAll(path, 'check.c');
  };
  const routines = ROUTINES.filter((routine) => ids.has(`header/${routine}`));
  const checks = (routine: Routine) => checksOf(routine, pool.capabilities.has(`(${routine})`));
  const codeOf = (among: readonly Routine[]): string =>
    among
      .flatMap(checks)
      .map(({ code }) => code)
      .join('\n');
  const allWell = routines.length === 0 || pool.ended !== undefined || (await compile(codeOf(routines))) === undefined;
  const unusable = allWell ? undefined : await compile(CONTROL);

  const results: Result[] = [];
  for (const routine of routines) {
    const result = {
      ...blankResult(`header/${routine}`),
      title: `${routine} as the header declares it`,
      routines: [routine],
      clauses: ['signatures', 'macro-function'],
    };
    if (pool.ended) results.push(unrun(result));
    else if (unusable) results.push(skipped(result, ['a compiler that can check types, as C11 and C++ can']));
    else if (
      !pool.capabilities.has(routine) &&
      (await compile(`#ifndef ${routine}\nchar cc_declared[sizeof &${routine}];\n#endif`))
    )
      results.push(skipped(result, [routine]));
    else {
      const findings: Finding[] = [];
      const fail = (clause: ClauseId, says: string, stderr?: string): void => {
        findings.push({
          kind: 'header',
          clause,
          routine,
          message: `In ${compiler.header}, ${says}.`,
          ...(stderr && { stderr }),
          differences: [],
          differenceCount: 0,
          views: [],
        });
      };
      for (const { clause, says, code } of allWell ? [] : checks(routine)) {
        const complaint = findings.length === 0 ? await compile(code) : undefined;
        if (complaint)
          fail(
            clause,
            says,
            complaint.split('\n').find((line) => line.includes('error')),
          );
      }
      // An mv macro names its window for the move and again for the routine, in every header since System V's.
      const count =
        takesWindow(routine) && !isMvForm(routine) && pool.capabilities.has(routine)
          ? await evaluationsOf(routine, pool)
          : 1;
      if (count !== undefined && count !== 1)
        fail('macro-function', `${routine}(win) evaluates its argument ${count} times`);
      const fingerprint = `${new Fingerprint().addText(findings.map(({ message }) => message.replace(compiler.header, '')).join())}`;
      // What a compiler or an adapter does once it has been told to end says nothing of the header.
      if (pool.ended) results.push(unrun(result));
      else if (findings.length > 0) results.push({ ...result, verdict: 'fail', findings, fingerprint });
      else if (!pool.capabilities.has(routine)) results.push(skipped(result, [routine]));
      else
        results.push(
          count === undefined
            ? { ...result, reason: `The adapter did not survive ${routine}(stdscr).` }
            : { ...result, verdict: 'pass' },
        );
    }
  }
  return results;
}

async function evaluationsOf(routine: Routine, pool: AdapterPool): Promise<number | undefined> {
  const connection = await pool.connect();
  // With a size of 0, wresize leaves stdscr as it is.
  const call = JSON.stringify(routineCall(routine, 'stdscr', { size: [0, 0] }));
  const [results] = await connection.ask([
    { calls: `${call},["evaluations"]`, count: 2, first: 0, windows: [], options: [], cues: [] },
  ]);
  void connection.close();
  return results?.[1] as number | undefined;
}
