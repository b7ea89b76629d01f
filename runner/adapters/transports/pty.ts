import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import type { Workspace } from '../workspace.js';
import { loadPty, type Pty } from './node-pty.js';
import { describeExit, GRACE_MS, keepTail, type Launcher, signalName, within, withoutControls } from './transport.js';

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
      let child: ReturnType<Pty['spawn']>;
      try {
        child = pty.spawn(program, [...args], { name: setting.term, rows, cols, env });
      } catch (error) {
        server.close();
        throw error;
      }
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
        tail: () => withoutControls(tail),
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
