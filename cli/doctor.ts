import type { Command } from 'commander';
import { describeDifferences } from '../reports/describe-finding.js';
import { counted, visible, visibleLines } from '../reports/plain-text.js';
import { doctor, type Examined } from '../runner/doctor.js';
import { type AdapterFlags, adapterOptionsOf, addAdapterOptions } from './options.js';
import { print } from './terminal.js';

const LABELS = { wrong: 'WRONG  ', doubtful: 'EITHER ', port: 'PORT   ' };

function linesOf({ name, state, title, note, finding }: Examined): string[] {
  if (state === 'ok') return [visible(`ok     ${name}${note ? `: ${note}` : ''}`)];
  const evidence = !finding
    ? []
    : finding.differenceCount > 0
      ? describeDifferences(finding, 3)
      : visibleLines(finding.stderr ?? '')
          .slice(-12)
          .filter(Boolean);
  const advice = note && state === 'doubtful' ? `If the fault is the adapter's: ${note}` : note;
  const details = [...(title ? [visible(title)] : []), ...evidence, ...(advice ? [visible(advice)] : [])];
  return [`${LABELS[state as keyof typeof LABELS]}${name}`, ...details.map((line) => `         ${line}`)];
}

export function addDoctor(program: Command, adapterCommand: readonly string[] | undefined): void {
  const command = program
    .command('doctor')
    .summary('check an adapter, and say how to mend it')
    .description('Check an adapter: its handshake and each call that it offers. It does not judge the eight routines.')
    .usage('[options] [-- COMMAND ARGS]');
  addAdapterOptions(command).action(async (flags: AdapterFlags) => {
    const absent = new Set<string>();
    const untried: string[] = [];
    const count = { ok: 0, wrong: 0, doubtful: 0, port: 0 };
    await doctor(adapterOptionsOf(flags, adapterCommand), (examined) => {
      if (examined.state === 'absent') for (const need of examined.note?.split(', ') ?? []) absent.add(need);
      else if (examined.state === 'untried') untried.push(examined.name);
      else {
        count[examined.state]++;
        print(linesOf(examined));
      }
    });
    const when = (condition: boolean, line: string): string[] => (condition ? [line] : []);
    print([
      '',
      ...when(absent.size > 0, `Not on offer, so what needs them is skipped: ${[...absent].join(', ')}.`),
      ...when(untried.length > 0, `Not tried, as they rest on something above: ${untried.join(', ')}.`),
      ...when(count.port > 0, "What is marked PORT is the port's own doing. Leave the adapter as it is for that."),
      ...when(
        count.doubtful > 0,
        "What is marked EITHER may be the adapter's doing or the port's. If the adapter only passes the call on, it is the port's.",
      ),
      ...when(
        count.wrong > 0,
        `${counted(count.wrong, 'slip')} to mend in the adapter. --trace shows the messages, and docs/protocol.md specifies them.`,
      ),
      ...when(
        count.wrong + count.doubtful === 0,
        'The adapter is sound. Give the same words to "run" to judge the port.',
      ),
    ]);
    process.exitCode ||= count.wrong + count.doubtful > 0 ? 1 : 0;
  });
}
