import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { constants } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { causeOf, Refusal } from '../../../cases/loader/refusal.js';
import type { Workspace } from '../workspace.js';
import { describeExit, GRACE_MS, keepTail, type Launcher, within } from './transport.js';

/** The part of node-pty that is used. Declared here so that the project builds where node-pty did not. */
interface Pty {
  spawn(
    file: string,
    args: string[],
    options: { name: string; rows: number; cols: number; env: Record<string, string> },
  ): {
    readonly pid: number;
    onData(listener: (chunk: string) => void): void;
    onExit(listener: (exit: { exitCode: number; signal?: number }) => void): void;
  };
}

export async function loadPty(name = 'node-pty'): Promise<Pty> {
  try {
    return (await import(name)) as Pty;
  } catch (error) {
    throw new Refusal(
      [
        `This adapter needs a pseudo-terminal, but node-pty did not load: ${causeOf(error).split('\n')[0]}`,
        'node-pty compiles when it is installed. Install Python 3, make and a C++ compiler',
        '(Debian: apt-get install python3 make g++; macOS: xcode-select --install), then run: npm install node-pty',
        'If it is installed but its build script was not run: npm rebuild node-pty',
      ].join('\n'),
    );
  }
}

/** A command with a pseudo-terminal as its standard streams, and the messages on a private socket. */
export async function ptyLauncher(program: string, args: readonly string[], workspace: Workspace): Promise<Launcher> {
  const pty = await loadPty();
  return {
    hasTerminal: true,
    async start(setting, events) {
      const path = workspace.newPath('.sock');
      let socket: Socket | undefined;
      let drained: Promise<unknown> = Promise.resolve();
      const server = createServer((connected) => {
        server.close();
        socket = connected;
        drained = new Promise((resolve) => connected.on('close', resolve));
        connected.on('error', () => undefined); // A dead adapter is reported by its exit.
        connected.setEncoding('utf8').on('data', events.messages);
      });
      await once(server.listen(path), 'listening');
      chmodSync(path, 0o600);

      const [rows, cols] = setting.screen;
      const env = { ...workspace.environment(setting), CURSES_CONFORMANCE_SOCKET: path };
      const child = pty.spawn(program, [...args], { name: setting.term, rows, cols, env });
      workspace.adopt(child.pid);
      let tail = '';
      child.onData((chunk) => {
        tail = keepTail(tail, chunk);
        events.terminal(chunk);
      });
      const exited = new Promise<string>((resolve) =>
        child.onExit(({ exitCode, signal }) => resolve(describeExit(exitCode, signalName(signal)))),
      );
      void exited.then(async (how) => {
        workspace.endGroup(child.pid);
        await within(GRACE_MS, drained);
        events.ended(how);
      });
      return {
        send: (text) => void socket?.write(text),
        tail: () => stripVTControlCharacters(tail).replace(/[^\P{Cc}\n\t]/gu, ''),
        async close(gently) {
          socket?.end();
          if (gently) await within(GRACE_MS, exited);
          workspace.endGroup(child.pid);
          await exited;
          socket?.destroy();
          server.close();
        },
      };
    },
  };
}

function signalName(signal: number | undefined): string | undefined {
  if (!signal) return undefined;
  return Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? `signal ${signal}`;
}
