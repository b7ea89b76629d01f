import { constants } from 'node:os';
import { inert, visibleLines } from '../reports/plain-text.js';

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

export function print(lines: readonly string[]): void {
  process.stdout.write(inert(`${lines.join('\n')}\n`));
}

/** To standard error. The text may quote a user's file or an adapter. */
export function complain(text: string): void {
  process.stderr.write(inert(`${visibleLines(text.trimEnd()).join('\n')}\n`));
}

/** Aborts on Ctrl-C or a request to end, and sets the shell's status for that signal. A second one exits at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      process.exitCode = 128 + constants.signals[name];
      // npm passes on a Ctrl-C that the terminal has sent already, so two at once are one.
      if (controller.signal.aborted && performance.now() - controller.signal.reason > 500) process.exit();
      controller.abort(performance.now());
    });
  }
  return controller.signal;
}
