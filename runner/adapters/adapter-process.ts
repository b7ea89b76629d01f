import { setImmediate as nextTurn } from 'node:timers/promises';
import { LIMITS } from '../../cases/loader/limits.js';
import { quoted } from '../../cases/loader/nearest.js';
import { causeOf } from '../../cases/loader/refusal.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { Emulator, type Picture } from '../terminal/emulator.js';
import { TerminalFeed } from '../terminal/markers.js';
import { Capabilities } from './capabilities.js';
import { checkerReport } from './checker-report.js';
import { CarriedTerminal, settingLine } from './protocol/carried.js';
import { readHello } from './protocol/hello.js';
import { Lines, parseObject } from './protocol/lines.js';
import { type Fault, type Observation, readObservation } from './protocol/observation.js';
import { readReply } from './protocol/reply.js';
import { EMPTY_REQUEST, type Request, RequestWriter } from './protocol/request.js';
import type { Launcher, Setting, Transport } from './transports/transport.js';
import { Watchdog } from './watchdog.js';

export interface ProcessOptions extends Setting {
  /** Whether the terminal is emulated. Otherwise its bytes are dropped. */
  readonly terminal: boolean;
  readonly timeoutMs: number;
  /** The calls that are left out of what puts stdscr back between scenarios. */
  readonly unsafe: ReadonlySet<string>;
  readonly trace: ((line: string) => void) | undefined;
}

/** The scenarios that were answered, in order, and what stopped the rest. */
export interface Exchanged {
  readonly answers: (Observation | Fault)[];
  readonly fault: Fault | undefined;
}

export interface Manner {
  readonly bare?: boolean;
  /** In place of the run's time-out. */
  readonly waitMs?: number | undefined;
}

const LEAST_START_MS = 3000;
const MOST_STDERR = 2 ** 20;

/** One adapter process: its handshake, then batches of pipelined requests. After a fault it is of no more use. */
export class AdapterProcess {
  capabilities!: Capabilities;
  fault: Fault | undefined;

  readonly #options: ProcessOptions;
  readonly #launcher: Launcher;
  readonly #feed: TerminalFeed | undefined;
  #transport: Transport | undefined;
  #closed: Promise<void> | undefined;
  #writer: RequestWriter | undefined;
  readonly #lines = new Lines();
  readonly #carried = new CarriedTerminal();
  #asked = false;
  /** Its standard error since this was last read for a checker's report. */
  #stderr = '';
  #drawn = 0;
  #mostDrawn: number = LIMITS.terminalBytes;
  #firstId = 1;
  #requests: readonly Request[] = [];
  #replies: (readonly unknown[])[] = [];
  #pictures = new Map<number, Picture>();
  #picturesDue = 0;
  readonly #watchdog = new Watchdog();

  constructor(launcher: Launcher, options: ProcessOptions) {
    this.#launcher = launcher;
    this.#options = options;
    this.#feed = options.terminal ? new TerminalFeed(new Emulator(options.screen, options.term)) : undefined;
  }

  /** Starts the adapter and reads its hello. Afterwards either `offers` or `fault` is set. */
  async open(): Promise<void> {
    try {
      this.#transport = await this.#launcher.start(this.#options, {
        messages: (chunk) => this.#onMessages(chunk),
        terminal: (chunk) => this.#onTerminal(chunk),
        stderr: (chunk) => {
          this.#stderr = (this.#stderr + chunk).slice(-MOST_STDERR);
        },
        ended: (how) =>
          this.#fail(
            'crash',
            this.#lines.partial ? `${how} after half a line, ${quoted(this.#lines.partial.slice(0, 80))}` : how,
          ),
      });
    } catch (error) {
      this.#fail('crash', `could not be started: ${causeOf(error)}`);
    }
    if (this.fault) await this.#transport?.close(false);
    else if (!this.capabilities)
      await this.#wait(Math.max(this.#options.timeoutMs, this.#launcher.startMs ?? LEAST_START_MS));
    // What a checker finds at start-up is no scenario's.
    await this.#takeReport();
  }

  /** With `bare`, the first scenario finds stdscr as the library has left it. */
  async exchange(scenarios: readonly Scenario[], { bare = false, waitMs }: Manner = {}): Promise<Exchanged> {
    this.#writer ??= new RequestWriter(this.capabilities, this.#options.unsafe);
    const writer = this.#writer;
    const requests = scenarios.map((scenario, index) => writer.write(scenario, bare && index === 0));
    const replies = await this.ask(requests, waitMs);
    const answers: Exchanged['answers'] = [];
    for (const [index, request] of requests.entries()) {
      const [results, picture] = [replies[index], this.#pictures.get(index)];
      if (!results || (request.cues.length > 0 && !picture)) break;
      const read = readObservation(results, picture, request, this.capabilities);
      if (typeof read === 'string') {
        this.fault = undefined;
        this.#fail('protocol', read);
        break;
      }
      answers.push(read);
    }
    return { answers, fault: this.fault };
  }

  /** Sends requests and returns the results that came before any fault. */
  async ask(requests: readonly Request[], waitMs = this.#options.timeoutMs): Promise<(readonly unknown[])[]> {
    this.#firstId += this.#requests.length;
    // The empty request at the end brings out whatever the adapter does wrong after its last real reply.
    this.#requests = [...requests, EMPTY_REQUEST];
    this.#replies = [];
    this.#pictures = new Map();
    this.#picturesDue = 0;
    // Less patience goes for a call that draws for ever, too.
    this.#mostDrawn = LIMITS.terminalBytes / (waitMs < this.#options.timeoutMs ? 32 : 1);
    if (this.fault) return [];
    const text = this.#requests
      .map(({ calls }, index) => `{"id":${this.#firstId + index},"calls":[${calls}]}\n`)
      .join('');
    this.#requests.forEach(({ cues }, index) => {
      if (cues.length === 0) return;
      this.#picturesDue++;
      this.#feed?.expect(cues, (picture) => {
        this.#pictures.set(index, picture);
        this.#advance();
      });
    });
    if (this.#options.trace) for (const line of text.trimEnd().split('\n')) this.#options.trace(`> ${line}`);
    this.#transport?.send(text);
    await this.#wait(waitMs);
    const report = await this.#takeReport();
    if (!report || this.#closed) return this.#replies;
    // A checker lets the process go on, so any of the requests may be the cause, and none counts as answered.
    this.fault = report;
    return [];
  }

  /** A report is written before the reply that follows it, but on another stream: that gets one more turn to be read. */
  async #takeReport(): Promise<Fault | undefined> {
    if (this.#launcher.hasTerminal) return undefined;
    await nextTurn();
    await nextTurn();
    const said = this.#stderr;
    this.#stderr = '';
    return checkerReport(said);
  }

  close(): Promise<void> {
    const gently = !this.fault && !this.#watchdog.waiting;
    this.fault ??= { kind: 'crash', message: 'The adapter was stopped.', stderr: '' };
    this.#watchdog.release();
    if (!this.#closed) this.#feed?.dispose();
    this.#closed ??= this.#transport?.close(gently) ?? Promise.resolve();
    return this.#closed;
  }

  #wait(ms: number): Promise<void> {
    return this.fault ? Promise.resolve() : this.#watchdog.wait(ms, () => this.#fail('timeout', this.#silence(ms)));
  }

  #silence(ms: number): string {
    const time = `${ms / 1000} s`;
    if (this.#lines.partial)
      return `sent half a line and no more in ${time}: ${quoted(this.#lines.partial.slice(0, 80))}. End each message with a newline`;
    if (!this.capabilities)
      return `sent no hello in ${time}. It must write one first, and flush it; --timeout allows a slower start`;
    if (this.#replies.length === this.#requests.length - 1) {
      return `answered a request, but not within ${time} the one with no calls that came right behind it. Answer every request, also one that is already in your input buffer`;
    }
    if (this.#replies.length < this.#requests.length)
      return `did not answer in ${time}. It hangs, or does not flush its replies; --timeout allows longer`;
    return `answered, but its marker did not reach the terminal in ${time}. "mark" must write it and flush`;
  }

  #advance(): void {
    this.#drawn = 0;
    this.#watchdog.progress();
    if (this.#replies.length === this.#requests.length && this.#pictures.size === this.#picturesDue)
      this.#watchdog.release();
  }

  #fail(kind: Fault['kind'], what: string): void {
    this.fault ??= { kind, message: `The adapter ${what}.`, stderr: this.#transport?.tail().trim() ?? '' };
    this.#watchdog.release();
  }

  #onTerminal(chunk: string): void {
    if (this.fault) return;
    this.#drawn += chunk.length;
    const markers = this.#feed?.take(chunk) ?? 0;
    if (typeof markers === 'string') this.#fail('protocol', markers);
    else if (markers > 0) this.#advance();
    else if (this.#drawn > this.#mostDrawn)
      this.#fail('protocol', `wrote over ${this.#mostDrawn / 2 ** 20} MiB to its terminal and gave no answer`);
  }

  #onMessages(chunk: string): void {
    if (this.fault) return;
    const lines = this.#lines.take(chunk);
    const heard = this.#heard();
    for (const line of lines) {
      const wrong = this.fault ? undefined : this.#onLine(line);
      if (wrong) this.#fail('protocol', wrong);
    }
    if (this.fault) return;
    if (this.#lines.partial.length > LIMITS.replyBytes) {
      this.#lines.partial = '';
      this.#fail('protocol', `flooded its output: a line is over the limit of ${LIMITS.replyBytes / 2 ** 20} MiB`);
    } else if (this.#heard() > heard) this.#advance();
  }

  /** How many messages have come that are progress. What is drawn is not, as a library may draw for ever. */
  #heard(): number {
    return Number(this.capabilities !== undefined) + this.#replies.length;
  }

  /** Returns what is wrong with the line, if anything. */
  #onLine(line: string): string | undefined {
    this.#options.trace?.(`< ${line}`);
    const message = parseObject(line);
    if (!message)
      return `sent ${quoted(line.slice(0, 100))}, which is not a JSON object. Send only messages here, and logs to standard error`;
    if (typeof message.terminal === 'string' && !('results' in message) && !('protocol' in message)) {
      this.#onTerminal(this.#carried.decode(message.terminal));
      return undefined;
    }
    if (message.ask === 'setting' && !this.capabilities && !this.#asked) {
      const setting = settingLine(this.#options);
      this.#asked = true;
      this.#options.trace?.(`> ${setting.trimEnd()}`);
      this.#transport?.send(setting);
      return undefined;
    }
    if (!this.capabilities) {
      const hello = readHello(message);
      if (typeof hello === 'string') return hello;
      this.capabilities = new Capabilities(hello, this.#launcher.hasTerminal || hello.carriesTerminal);
      return undefined;
    }
    const results = readReply(message, this.#firstId + this.#replies.length, this.#requests[this.#replies.length]);
    if (typeof results === 'string') return results;
    this.#replies.push(results);
    return undefined;
  }
}
