import { spawn } from 'node:child_process';
import { causeOf } from '../../../cases/loader/refusal.js';
import type { Workspace } from '../workspace.js';
import { describeExit, GRACE_MS, keepTail, type Launcher, within } from './transport.js';

interface Allowance {
  readonly startMs?: number;
  /** How long it may take to leave by itself once its input has ended. */
  readonly exitMs?: number;
}

/** A command that speaks the protocol on its standard input and output. */
export function stdioLauncher(
  program: string,
  args: readonly string[],
  workspace: Workspace,
  { startMs, exitMs = GRACE_MS }: Allowance = {},
): Launcher {
  return {
    hasTerminal: false,
    startMs,
    async start(setting, events) {
      const child = spawn(program, args, { env: workspace.environment(setting), detached: true });
      workspace.adopt(child.pid);
      let tail = '';
      child.stdin.on('error', () => undefined); // A dead adapter is reported by its exit.
      child.stdout.setEncoding('utf8').on('data', events.messages);
      child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
        tail = keepTail(tail, chunk);
        events.stderr?.(chunk);
      });
      const drained = new Promise((resolve) => child.on('close', resolve));
      const exited = new Promise<string>((resolve) => {
        child.on('error', (error) => resolve(`could not be started: ${causeOf(error)}`));
        child.on('exit', (code, signal) => resolve(describeExit(code, signal)));
      });
      void exited.then(async (how) => {
        workspace.endGroup(child.pid);
        await within(GRACE_MS, drained);
        events.ended(how);
      });
      return {
        send: (text) => void child.stdin.write(text),
        tail: () => tail,
        async close(gently) {
          child.stdin.end();
          if (gently) await within(exitMs, exited);
          workspace.endGroup(child.pid);
          await exited;
          for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
        },
      };
    },
  };
}
