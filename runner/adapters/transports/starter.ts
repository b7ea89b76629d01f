// The runner's end of adapters/c/starter.c, which describes the frames.
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { endianness } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { Workspace } from '../workspace.js';
import type { Launcher, Setting, Transport, TransportEvents } from './transport.js';
import { describeExit, GRACE_MS, keepTail, signalName, within, withoutControls } from './transport.js';

const HEADER_BYTES = 12;
const ORDER = endianness();

type Hear = (kind: string, bytes: Buffer) => void;

/** The C driver on a pseudo-terminal, started by the compiled starter. Where that cannot serve, `otherwise` does. */
export function starterLauncher(starter: string, driver: string, workspace: Workspace, otherwise: Launcher): Launcher {
  let own: Starter | undefined;
  return {
    hasTerminal: true,
    startsQuickly: true,
    async start(setting, events) {
      own ??= new Starter(starter, driver, workspace);
      return (await own.start(setting, events)) ?? otherwise.start(setting, events);
    },
    close: async () => own?.close(),
  };
}

class Starter {
  readonly #workspace: Workspace;
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #hearers = new Map<number, Hear>();
  readonly #gone: Promise<void>;
  #isGone = false;
  #unread: Buffer = Buffer.alloc(0);
  #ids = 0;

  constructor(starter: string, driver: string, workspace: Workspace) {
    const child = spawn(starter, [driver], {
      env: workspace.environment(),
      detached: true,
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    workspace.adopt(child.pid);
    child.stdin.on('error', () => undefined); // Its end is noticed below.
    child.stdout.on('data', (chunk: Buffer) => this.#read(chunk));
    this.#workspace = workspace;
    this.#child = child;
    this.#gone = new Promise<unknown>((resolve) => child.on('close', resolve).on('error', resolve)).then(() => {
      this.#isGone = true;
      workspace.endGroup(child.pid);
      for (const hear of this.#hearers.values()) hear('gone', Buffer.alloc(0));
    });
  }

  /** Undefined if the starter has died, as it does on a system with no terminal to give. */
  async start(setting: Setting, events: TransportEvents): Promise<Transport | undefined> {
    if (this.#isGone) return undefined;
    const id = ++this.#ids;
    const [messages, terminal] = [new StringDecoder(), new StringDecoder()];
    let [tail, isStarted] = ['', false];
    let started = (): void => undefined;
    const answered = new Promise<void>((resolve) => {
      started = resolve;
    });
    const exited = new Promise<void>((resolve) => {
      this.#hearers.set(id, (kind, bytes) => {
        if (kind === 'M') events.messages(messages.write(bytes));
        else if (kind === 'T') {
          const text = terminal.write(bytes);
          tail = keepTail(tail, text);
          events.terminal(text);
        } else if (kind === 'S') {
          isStarted = true;
          started();
        } else {
          const status = Number(bytes.toString());
          this.#hearers.delete(id);
          if (isStarted)
            events.ended(kind === 'X' ? describeExit(status, signalName(Math.max(0, -status))) : 'lost its terminal');
          started();
          resolve();
        }
      });
    });
    const environment = Object.entries({ ...this.#workspace.environment(setting), CURSES_CONFORMANCE_FD: 3 });
    this.#send(
      'S',
      id,
      `${[...setting.screen, ...environment.map(([name, value]) => `${name}=${value}`)].join('\0')}\0`,
    );
    await answered;
    if (!isStarted) return undefined;
    return {
      send: (text) => this.#send('M', id, text),
      tail: () => withoutControls(tail),
      close: async (gently) => {
        if (gently) {
          this.#send('E', id);
          await within(GRACE_MS, exited);
        }
        if (this.#hearers.has(id)) this.#send('K', id);
        await exited;
      },
    };
  }

  close(): Promise<void> {
    this.#child.stdin.end();
    return this.#gone;
  }

  #send(kind: string, id: number, text = ''): void {
    const length = Buffer.byteLength(text);
    const frame = Buffer.allocUnsafe(HEADER_BYTES + length);
    for (const [at, value] of [kind.charCodeAt(0), id, length].entries()) frame[`writeUInt32${ORDER}`](value, 4 * at);
    frame.write(text, HEADER_BYTES);
    this.#child.stdin.write(frame);
  }

  #read(chunk: Buffer): void {
    const bytes = this.#unread.length > 0 ? Buffer.concat([this.#unread, chunk]) : chunk;
    const field = (at: number): number => bytes[`readUInt32${ORDER}`](at);
    let at = 0;
    while (at + HEADER_BYTES <= bytes.length) {
      const end = at + HEADER_BYTES + field(at + 8);
      if (end > bytes.length) break;
      this.#hearers.get(field(at + 4))?.(String.fromCharCode(field(at)), bytes.subarray(at + HEADER_BYTES, end));
      at = end;
    }
    this.#unread = bytes.subarray(at);
  }
}
