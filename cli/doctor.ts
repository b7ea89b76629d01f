import type { Command } from 'commander';
import { describeDifferences } from '../reports/describe-finding.js';
import { findingText } from '../reports/finding-text.js';
import { counted, visible } from '../reports/plain-text.js';
import { doctor, type Examined } from '../runner/doctor.js';
import { type AdapterFlags, adapterOptionsOf, addAdapterOptions } from './options.js';
import { print } from './terminal.js';

function linesOf({ name, state, note, finding }: Examined): string[] {
  if (state === 'ok') return [visible(`ok     ${name}${note ? `: ${note}` : ''}`)];
  const details = !finding
    ? []
    : finding.differenceCount > 0
      ? describeDifferences(finding, 3)
      : findingText({ ...finding, clause: undefined, scenario: undefined });
  return [`WRONG  ${name}`, ...[...details, ...(note ? [visible(note)] : [])].map((line) => `         ${line}`)];
}

export function addDoctor(program: Command, adapterCommand: readonly string[] | undefined): void {
  const command = program
    .command('doctor')
    .summary('check an adapter, and say how to mend it')
    .description(
      'Check an adapter: its handshake and each capability that it offers. It does not judge the eight routines.',
    )
    .usage('[options] [-- COMMAND ARGS]');
  addAdapterOptions(command).action(async (flags: AdapterFlags) => {
    const absent = new Set<string>();
    let wrong = 0;
    await doctor(adapterOptionsOf(flags, adapterCommand), (examined) => {
      if (examined.state === 'absent') for (const need of examined.note?.split(', ') ?? []) absent.add(need);
      else print(linesOf(examined));
      if (examined.state === 'wrong') wrong++;
    });
    print([
      '',
      ...(absent.size > 0 ? [`Not on offer, so what needs them is skipped: ${[...absent].join(', ')}.`] : []),
      wrong > 0
        ? `${counted(wrong, 'problem')} to mend. --trace shows the messages, and docs/protocol.md specifies them.`
        : 'The adapter is sound. Give the same words to "run" to judge the port.',
    ]);
    process.exitCode ||= wrong > 0 ? 1 : 0;
  });
}
