import type { Scenario } from '../cases/case.js';
import { LIMITS } from '../cases/limits.js';
import { quoted } from '../cases/nearest.js';
import { Emulator, type Picture } from './emulator.js';
import { readHello } from './handshake.js';
import type { Launcher, Link, Setting } from './link/link.js';
import { type Fault, type Observation, readObservation } from './observation.js';
import { Offers } from './offers.js';
import { EMPTY_REQUEST, type Request, RequestWriter } from './request.js';
import { TerminalFeed } from './terminal-feed.js';

export interface ConnectionOptions extends Setting {
  /** Whether the terminal is emulated. Otherwise its bytes are dropped. */
  readonly terminal: boolean;
  readonly timeoutMs: number;
  readonly trace: ((line: string) => void) | undefined;
}

/** The scenarios that were answered, in order, and what stopped the rest. */
export interface Exchanged {
  readonly observations: Observation[];
  readonly fault: Fault | undefined;
}

const LEAST_START_MS = 3000;

/** One adapter process: its handshake, then batches of pipelined requests. After a fault it is of no more use. */
export class Connection {
  offers!: Offers;
  fault: Fault | undefined;
  /** Whether it has been sent anything yet. */
  used = false;
  readonly #options: ConnectionOptions;
  readonly #launcher: Launcher;
  readonly #feed: TerminalFeed | undefined;
  #link: Link | undefined;
  #closed: Promise<void> | undefined;
  #writer!: RequestWriter;
  #partial = '';
  #drawn = 0;
  #firstId = 1;
  #requests: readonly Request[] = [];
  #replies: (readonly unknown[])[] = [];
  #pictures = new Map<number, Picture>();
  #picturesDue = 0;
  #timer: NodeJS.Timeout | undefined;
  #progress = 0;
  #settle: (() => void) | undefined;

  constructor(launcher: Launcher, options: ConnectionOptions) {
    this.#launcher = launcher;
    this.#options = options;
    this.#feed = options.terminal ? new TerminalFeed(new Emulator(options.screen, options.term)) : undefined;
  }

  /** Starts the adapter and reads its hello. Afterwards either `offers` or `fault` is set. */
  async open(): Promise<void> {
    this.#link = await this.#launcher.start(this.#options, {
      messages: (chunk) => this.#onMessages(chunk),
      terminal: (chunk) => this.#onTerminal(chunk),
      ended: (how) =>
        this.#fail('crash', this.#partial ? `${how} after half a line, ${quoted(this.#partial.slice(0, 80))}` : how),
    });
    if (this.fault) await this.#link.close(false);
    else await this.#wait(Math.max(this.#options.timeoutMs, LEAST_START_MS));
  }

  async exchange(scenarios: readonly Scenario[]): Promise<Exchanged> {
    const requests = scenarios.map((scenario) => this.#writer.write(scenario));
    const replies = await this.ask(requests);
    const observations: Observation[] = [];
    for (const [index, request] of requests.entries()) {
      const [results, picture] = [replies[index], this.#pictures.get(index)];
      if (!results || (request.cues.length > 0 && !picture)) break;
      const read = readObservation(results, picture, request, this.offers);
      if (typeof read === 'string') {
        this.fault = undefined;
        this.#fail('protocol', read);
        break;
      }
      observations.push(read);
    }
    return { observations, fault: this.fault };
  }

  /** Sends requests and returns the results that came before any fault. */
  async ask(requests: readonly Request[]): Promise<(readonly unknown[])[]> {
    this.used = true;
    this.#firstId += this.#requests.length;
    // The empty request at the end brings out whatever the adapter does wrong after its last real reply.
    this.#requests = [...requests, EMPTY_REQUEST];
    this.#replies = [];
    this.#pictures = new Map();
    this.#picturesDue = 0;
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
    this.#link?.send(text);
    await this.#wait(this.#options.timeoutMs);
    return this.#replies;
  }

  close(): Promise<void> {
    const gently = !this.fault && !this.#settle;
    this.fault ??= { kind: 'crash', message: 'The adapter was stopped.', stderr: '' };
    this.#settle?.();
    if (!this.#closed) this.#feed?.dispose();
    this.#closed ??= this.#link?.close(gently) ?? Promise.resolve();
    return this.#closed;
  }

  #wait(ms: number): Promise<void> {
    if (this.fault) return Promise.resolve();
    this.#timer = setTimeout(() => {
      // The runner may have been busy itself, so anything that has arrived meanwhile is read first.
      const progress = this.#progress;
      setImmediate(() => this.#settle && progress === this.#progress && this.#fail('timeout', this.#silence(ms)));
    }, ms);
    return new Promise((resolve) => {
      this.#settle = () => {
        clearTimeout(this.#timer);
        this.#settle = this.#timer = undefined;
        resolve();
      };
    });
  }

  #silence(ms: number): string {
    const time = `${ms / 1000} s`;
    if (this.#partial)
      return `sent half a line and no more in ${time}: ${quoted(this.#partial.slice(0, 80))}. End each message with a newline`;
    if (!this.offers)
      return `sent no hello in ${time}. It must write one first, and flush it; --timeout allows a slower start`;
    if (this.#replies.length === this.#requests.length - 1) {
      return `answered a request, but not within ${time} the one with no calls that came right behind it. Answer every request, also one that is already in your input buffer`;
    }
    if (this.#replies.length < this.#requests.length)
      return `did not answer in ${time}. It hangs, or does not flush its replies; --timeout allows longer`;
    return `answered, but its marker did not reach the terminal in ${time}. "mark" must write it and flush`;
  }

  #advance(): void {
    this.#progress++;
    this.#drawn = 0;
    this.#timer?.refresh();
    if (this.#replies.length === this.#requests.length && this.#pictures.size === this.#picturesDue) this.#settle?.();
  }

  #fail(kind: Fault['kind'], what: string): void {
    this.fault ??= { kind, message: `The adapter ${what}.`, stderr: this.#link?.tail().trim() ?? '' };
    this.#settle?.();
  }

  #onTerminal(chunk: string): void {
    if (this.fault) return;
    this.#drawn += chunk.length;
    const markers = this.#feed?.take(chunk) ?? 0;
    if (typeof markers === 'string') this.#fail('protocol', markers);
    else if (markers > 0) this.#advance();
    else if (this.#drawn > LIMITS.terminalBytes)
      this.#fail('protocol', `flooded its terminal with over ${LIMITS.terminalBytes / 2 ** 20} MiB`);
  }

  #onMessages(chunk: string): void {
    let from = 0;
    for (let end = chunk.indexOf('\n'); end >= 0 && !this.fault; end = chunk.indexOf('\n', from)) {
      const line = this.#partial + chunk.slice(from, end);
      this.#partial = '';
      from = end + 1;
      const wrong = this.#onLine(line);
      if (wrong) this.#fail('protocol', wrong);
    }
    if (this.fault) return;
    this.#partial += chunk.slice(from);
    if (this.#partial.length > LIMITS.replyBytes) {
      this.#partial = '';
      this.#fail('protocol', `flooded its output: a line is over the limit of ${LIMITS.replyBytes / 2 ** 20} MiB`);
    } else if (from > 0) this.#advance();
  }

  /** Returns what is wrong with the line, if anything. */
  #onLine(line: string): string | undefined {
    this.#options.trace?.(`< ${line}`);
    const message = parseObject(line);
    if (!message)
      return `sent ${quoted(line.slice(0, 100))}, which is not a JSON object. Send only messages here, and logs to standard error`;
    if (!this.offers) {
      const hello = readHello(message);
      if (typeof hello === 'string') return hello;
      this.offers = new Offers(hello, this.#launcher.hasTerminal);
      this.#writer = new RequestWriter(this.offers);
      return undefined;
    }
    const { id, results } = message;
    const request = this.#requests[this.#replies.length];
    if (!Array.isArray(results)) return `sent ${quoted(message)}. A reply is {"id": N, "results": [...]}`;
    if (!request || id !== this.#firstId + this.#replies.length) {
      const which =
        typeof id !== 'number'
          ? 'with no "id"'
          : id < this.#firstId + this.#replies.length
            ? 'too many'
            : 'for a later request';
      return `sent a reply ${which}. Answer each request once, in order, with its id`;
    }
    if (results.length !== request.count)
      return `sent ${results.length} results for ${request.count} calls. Give one for each, null if there is none`;
    this.#replies.push(results);
    return undefined;
  }
}

function parseObject(line: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(line.charCodeAt(0) === 0xfeff ? line.slice(1) : line);
    return typeof value === 'object' && value !== null && !Array.isArray(value)
      ? (value as Record<string, unknown>)
      : undefined;
  } catch {
    return undefined;
  }
}
