import { Refusal } from '../../cases/loader/refusal.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { DEFAULT_SCREEN, SMALL_SCREEN, screenFor } from '../../oracle/scenario/screen-for.js';
import type { Size } from '../../oracle/state.js';
import type { AdapterProcess, Manner } from './adapter-process.js';
import { ANY_SCREEN, Capabilities } from './capabilities.js';
import type { Group } from './groups.js';
import { Groups } from './groups.js';
import type { Hello } from './protocol/messages.js';
import type { Fault } from './protocol/observation.js';
import { setsStdscrRegion, usesDefaultColours } from './protocol/request.js';
import { type Outcome, Session } from './session.js';
import type { PoolOptions } from './supervisor.js';
import { Supervisor, withStderr } from './supervisor.js';
import type { Launcher } from './transports/transport.js';

const MOST_SESSIONS = 24;
const QUICK_START_MS = 150;
/** Nearly every system describes these, in a format that every library reads. */
const PLAIN_TERMS = ['xterm', 'vt100'];

/** What opening a pool finds out, as plain data. */
export interface AdapterFacts {
  readonly hello: Hello;
  readonly terminal: boolean;
  readonly anyScreen: boolean;
  readonly startMs: number;
}

/** Runs each scenario in a process that has its screen size and TERM, and knows what the adapter can do there. */
export class AdapterPool {
  /** What the adapter offers on its usual screen and the run's TERM. */
  capabilities!: Capabilities;
  usualScreen: Size = DEFAULT_SCREEN;
  anyScreen = false;
  readonly term: string;
  readonly options: PoolOptions;
  readonly #inThreads: boolean;
  readonly #supervisor: Supervisor;
  readonly #sessions = new Map<string, Session>();
  readonly #groupCapabilities = new Map<string, Promise<Capabilities | string>>();
  readonly #groups = new Groups();
  #startMs = 0;

  constructor(launcher: Launcher, options: PoolOptions) {
    this.#supervisor = new Supervisor(launcher, options);
    this.term = options.term;
    this.options = options;
    this.#inThreads = launcher.inThreads === true;
  }

  /** A pool that needs no opening, and has no process yet. */
  static knowing(
    { hello, terminal, anyScreen, startMs }: AdapterFacts,
    launcher: Launcher,
    options: PoolOptions,
  ): AdapterPool {
    const pool = new AdapterPool(launcher, options);
    pool.capabilities = new Capabilities(hello, terminal);
    pool.usualScreen = hello.screen;
    pool.anyScreen = anyScreen;
    pool.#startMs = startMs;
    pool.#groupCapabilities.set(
      pool.#groups.get(hello.screen, pool.term, false).key,
      Promise.resolve(pool.capabilities),
    );
    return pool;
  }

  get facts(): AdapterFacts {
    const { capabilities, anyScreen } = this;
    return { hello: capabilities.hello, terminal: capabilities.has('terminal'), anyScreen, startMs: this.#startMs };
  }

  /** Leaves a call out of what puts stdscr back between scenarios. False if it has been left out already. */
  leaveOut(call: string): boolean {
    if (this.#supervisor.unsafe.has(call)) return false;
    this.#supervisor.unsafe.add(call);
    for (const session of this.#sessions.values()) session.close();
    return true;
  }

  end(why: string): void {
    this.#supervisor.end(why);
  }

  /** Why the run has ended early, once it has. */
  get ended(): string | undefined {
    return this.#supervisor.ended;
  }

  /** Throws a Refusal if the adapter does not start. */
  async open(): Promise<void> {
    const started = performance.now();
    const connection = await this.connect();
    this.#startMs = performance.now() - started;
    if (!connection.capabilities) throw new Refusal(this.ended ?? (await this.#whyNoStart(connection.fault as Fault)));
    this.capabilities = connection.capabilities;
    this.usualScreen = connection.capabilities.hello.screen;
    const group = this.#groups.get(this.usualScreen, this.term, false);
    this.#groupCapabilities.set(group.key, Promise.resolve(this.capabilities));
    this.#session(group, 'main').adopt(connection);
    if (String(this.usualScreen) !== String(DEFAULT_SCREEN)) return;
    const small = await this.capabilitiesFor(this.#groups.get(SMALL_SCREEN, this.term, false));
    this.anyScreen = typeof small !== 'string';
  }

  /** From now on, windows alone are compared. */
  ignoreTerminal(): void {
    this.capabilities = new Capabilities(this.capabilities.hello, false);
  }

  /** The size to use for a scenario that would like this one. */
  screen(wanted: Size): Size {
    return this.anyScreen ? wanted : this.usualScreen;
  }

  /** The same object for the same group. */
  groupOf(scenario: Scenario): Group {
    return this.#groups.get(
      screenFor(scenario, this.usualScreen),
      scenario.term ?? this.term,
      scenario.terminal,
      setsStdscrRegion(scenario),
      usesDefaultColours(scenario),
    );
  }

  /** What the adapter offers in this group, or the capability that keeps it from running there. */
  capabilitiesFor(group: Group): Promise<Capabilities | string> {
    let capabilities = this.#groupCapabilities.get(group.key);
    if (!capabilities) {
      capabilities = this.#tryGroup(group);
      this.#groupCapabilities.set(group.key, capabilities);
    }
    return capabilities;
  }

  /**
   * Starts processes for these screens now, if the adapter starts quickly. Forks in a burst cost less than
   * forks spread among other work, each of which makes the runner fault its pages in again.
   */
  warm(screens: readonly Size[]): void {
    if (this.anyScreen && !this.#inThreads && this.#startMs < QUICK_START_MS)
      for (const screen of screens) void this.capabilitiesFor(this.#groups.get(screen, this.term, false));
  }

  /** Ends the process for this screen, once it has run what it has been given. */
  release(screen: Size): void {
    const key = `${this.#groups.get(screen, this.term, false).key} main`;
    this.#sessions.get(key)?.close();
    this.#sessions.delete(key);
  }

  /** What a scenario needs and the adapter lacks. */
  async missingFor(scenario: Scenario): Promise<string[]> {
    const group = this.groupOf(scenario);
    const usual = this.capabilities.missingFor(scenario);
    if (!this.anyScreen && String(group.screen) !== String(this.usualScreen)) return [...usual, ANY_SCREEN];
    // Another TERM may have colours or attributes that the run's has not.
    if (usual.length > 0 && (group.term === this.term || !this.capabilities.has('terminal'))) return usual;
    const capabilities = await this.capabilitiesFor(group);
    if (typeof capabilities === 'string') return [capabilities];
    const missing = capabilities.missingFor(scenario);
    return missing.map((need) => (usual.includes(need) ? need : `${need} on ${group.term}`));
  }

  /** Runs scenarios of one group. Those after one that brings the adapter down are not run. */
  run(group: Group, scenarios: readonly Scenario[]): Promise<Outcome[]> {
    return this.#session(group, 'main').run(scenarios);
  }

  /** Runs one scenario in a second process, for looking into failures. */
  aside(scenario: Scenario, waitMs?: number): Promise<Outcome> {
    return this.#session(this.groupOf(scenario), 'side').runOne(scenario, waitMs);
  }

  /** The next scenario of this group that is run aside gets a new process. */
  renewAside(group: Group): void {
    this.#session(group, 'side').close();
  }

  /** Runs scenarios of one group in a process that runs nothing else. Gives what came of the last, or what stopped it. */
  async afresh(scenarios: readonly Scenario[], manner: Manner): Promise<Outcome> {
    const connection = this.ended ? undefined : await this.#supervisor.restart(this.groupOf(scenarios[0] as Scenario));
    if (!connection) return undefined;
    const { answers, fault } = await connection.exchange(scenarios, manner);
    this.#supervisor.retire(connection);
    return this.ended ? undefined : (fault ?? answers.at(-1));
  }

  /** A process of its own, which may have failed to start. The pool ends it when it closes. */
  connect(group: Group = this.#groups.get(this.usualScreen, this.term, false)): Promise<AdapterProcess> {
    return this.#supervisor.connect(group);
  }

  close(): Promise<void> {
    return this.#supervisor.close();
  }

  /** Tries whether the terminal's description is what keeps the adapter from starting. */
  async #whyNoStart(fault: Fault): Promise<string> {
    for (const term of fault.kind === 'crash' && /term/i.test(fault.stderr) ? PLAIN_TERMS : []) {
      if (term === this.term || !(await this.connect(this.#groups.get(this.usualScreen, term, false))).capabilities)
        continue;
      return `${withStderr(fault)}\nIt starts on ${term}, so the library cannot find or read the description of ${this.term}. Add --term ${term}, or set TERMINFO to a folder with one that it can read. ncurses before 6.1 cannot read today's descriptions of terminals with many colours.`;
    }
    return withStderr(fault);
  }

  async #tryGroup(group: Group): Promise<Capabilities | string> {
    const name = group.term === this.term ? `screen ${group.screen.join('x')}` : `terminal ${group.term}`;
    let connection = await this.connect(group);
    if (!connection.capabilities) {
      // A library may refuse a size or a TERM. One that no longer starts as it did at first is broken.
      const control = await this.#supervisor.restart(this.#groups.get(this.usualScreen, this.term, false));
      if (control) this.#supervisor.retire(control);
      connection = await this.connect(group);

      if (!connection.capabilities) return name;
    }
    if (String(connection.capabilities.hello.screen) !== String(group.screen)) {
      this.#supervisor.retire(connection);
      return name;
    }
    this.#session(group, 'main').adopt(connection);
    return connection.capabilities;
  }

  #session(group: Group, lane: 'main' | 'side'): Session {
    const key = `${group.key} ${lane}`;
    const session = this.#sessions.get(key) ?? new Session(this.#supervisor, group, this.options.remembers === true);
    this.#sessions.delete(key);
    this.#sessions.set(key, session);
    const [oldest] = this.#sessions;
    if (oldest && this.#sessions.size > MOST_SESSIONS) {
      oldest[1].close();
      this.#sessions.delete(oldest[0]);
    }
    return session;
  }
}
