import type { Scenario, Size } from '../cases/case.js';
import { Refusal } from '../cases/refusal.js';
import { DEFAULT_SCREEN, screenFor } from '../cases/screen-for.js';
import { Connection } from './connection.js';
import type { Launcher } from './link/link.js';
import type { Fault } from './observation.js';
import { ANY_SCREEN, type Offers } from './offers.js';
import { Patience } from './patience.js';
import { setsStdscrRegion } from './request.js';
import { type Abandons, type Outcome, Session } from './session.js';

export interface RigOptions {
  readonly term: string;
  readonly timeoutMs: number;
  readonly trace?: ((line: string) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** What scenarios must have in common to share a process. */
export interface Group {
  readonly key: string;
  readonly screen: Size;
  readonly term: string;
  readonly terminal: boolean;
  readonly regions: boolean;
}

/** The screen that is asked for to learn whether an adapter can have any size. Most terminal scenarios use it. */
export const SMALL_SCREEN: Size = [5, 10];

const MOST_SESSIONS = 24;
const QUICK_START_MS = 150;

/** All of one adapter's processes during a run. */
export class Rig {
  /** What the adapter offers on its usual screen and the run's TERM. */
  offers!: Offers;
  usualScreen: Size = DEFAULT_SCREEN;
  anyScreen = false;
  /** Why the run has ended early, once it has. */
  ended: string | undefined;
  readonly term: string;
  readonly #launcher: Launcher;
  readonly #options: RigOptions;
  readonly #patience: Patience;
  readonly #sessions = new Map<string, Session>();
  readonly #groupOffers = new Map<string, Promise<Offers | string>>();
  readonly #groups = new Map<string, Group>();
  #startMs = 0;
  #lastGroup: Group | undefined;
  readonly #live = new Set<Connection>();

  constructor(launcher: Launcher, options: RigOptions) {
    this.#launcher = launcher;
    this.#options = options;
    this.#patience = new Patience(options.timeoutMs);
    this.term = options.term;
    options.signal?.addEventListener('abort', this.#interrupt);
    if (options.signal?.aborted) this.#interrupt();
  }

  /** Throws a Refusal if the adapter does not start. */
  async open(): Promise<void> {
    const started = performance.now();
    const connection = await this.connect();
    this.#startMs = performance.now() - started;
    if (!connection.offers) throw new Refusal(this.ended ?? withStderr(connection.fault as Fault));
    this.offers = connection.offers;
    this.usualScreen = connection.offers.hello.screen;
    const group = this.#group(this.usualScreen, this.term, false);
    this.#groupOffers.set(group.key, Promise.resolve(this.offers));
    this.#session(group, 'main').adopt(connection);
    if (String(this.usualScreen) !== String(DEFAULT_SCREEN)) return;
    const small = await this.offersFor(this.#group(SMALL_SCREEN, this.term, false));
    this.anyScreen = typeof small !== 'string';
  }

  /** The size to use for a scenario that would like this one. */
  screen(wanted: Size): Size {
    return this.anyScreen ? wanted : this.usualScreen;
  }

  /** The same object for the same group. */
  groupOf(scenario: Scenario): Group {
    return this.#group(
      screenFor(scenario, this.usualScreen),
      scenario.term ?? this.term,
      scenario.terminal,
      setsStdscrRegion(scenario),
    );
  }

  /** What the adapter offers in this group, or the capability that keeps it from running there. */
  offersFor(group: Group): Promise<Offers | string> {
    let offers = this.#groupOffers.get(group.key);
    if (!offers) {
      offers = this.#tryGroup(group);
      this.#groupOffers.set(group.key, offers);
    }
    return offers;
  }

  /**
   * Starts processes for these screens now, if the adapter starts quickly. Forks in a burst cost less than
   * forks spread among other work, each of which makes the runner fault its pages in again.
   */
  warm(screens: readonly Size[]): void {
    if (this.anyScreen && this.#startMs < QUICK_START_MS)
      for (const screen of screens) void this.offersFor(this.#group(screen, this.term, false));
  }

  /** What a scenario needs and the adapter lacks. */
  async missingFor(scenario: Scenario): Promise<string[]> {
    const group = this.groupOf(scenario);
    const usual = this.offers.missingFor(scenario);
    if (!this.anyScreen && String(group.screen) !== String(this.usualScreen)) return [...usual, ANY_SCREEN];
    // Another TERM may have colours or attributes that the run's has not.
    if (usual.length > 0 && (group.term === this.term || !this.offers.has('terminal'))) return usual;
    const offers = await this.offersFor(group);
    if (typeof offers === 'string') return [offers];
    const missing = offers.missingFor(scenario);
    return missing.map((need) => (usual.includes(need) ? need : `${need} on ${group.term}`));
  }

  /**
   * Runs scenarios of one group. The `side` lane is a second process, for looking into failures while
   * the main one is busy; its faults do not count against the adapter.
   */
  run(
    group: Group,
    scenarios: readonly Scenario[],
    lane: 'main' | 'side' = 'main',
    abandons?: Abandons,
  ): Promise<Outcome[]> {
    return this.#session(group, lane).run(scenarios, abandons);
  }

  /** A session whose process has run nothing. The caller closes it. */
  freshSession(group: Group): Session {
    return this.#newSession(group, false);
  }

  /** A process of its own, which may have failed to start. The rig ends it when it closes. */
  async connect(group: Group = this.#group(this.usualScreen, this.term, false)): Promise<Connection> {
    const connection = new Connection(this.#launcher, {
      ...group,
      timeoutMs: this.#options.timeoutMs,
      trace: this.#options.trace,
    });
    this.#live.add(connection);
    if (this.ended) await connection.close();
    else await connection.open();
    if (!connection.offers) this.#retire(connection);
    return connection;
  }

  async close(): Promise<void> {
    this.#options.signal?.removeEventListener('abort', this.#interrupt);
    this.ended ??= 'The run is over.';
    await Promise.all([...this.#live].map((connection) => connection.close()));
  }

  readonly #interrupt = (): void => this.#end('It was interrupted.');

  #end(why: string): void {
    this.ended ??= why;
    for (const connection of this.#live) this.#retire(connection);
  }

  #group(screen: Size, term: string, terminal: boolean, regions = false): Group {
    const last = this.#lastGroup;
    const sameScreen = last?.screen[0] === screen[0] && last.screen[1] === screen[1];
    if (sameScreen && last.term === term && last.terminal === terminal && last.regions === regions) return last;
    const key = `${screen[0]}x${screen[1]} ${term} ${terminal} ${regions}`;
    this.#lastGroup = this.#groups.get(key) ?? { key, screen, term, terminal, regions };
    this.#groups.set(key, this.#lastGroup);
    return this.#lastGroup;
  }

  async #tryGroup(group: Group): Promise<Offers | string> {
    const name = group.term === this.term ? `screen ${group.screen.join('x')}` : `terminal ${group.term}`;
    let connection = await this.connect(group);
    if (!connection.offers) {
      // A library may refuse a size or a TERM. One that no longer starts as it did at first is broken.
      const control = await this.#restart(this.#group(this.usualScreen, this.term, false));
      if (control) this.#retire(control);
      connection = await this.connect(group);
      if (connection.fault?.kind === 'timeout') this.#hear(connection.fault);
      if (!connection.offers) return name;
    }
    if (String(connection.offers.hello.screen) !== String(group.screen)) {
      this.#retire(connection);
      return name;
    }
    this.#session(group, 'main').adopt(connection);
    return connection.offers;
  }

  async #restart(group: Group): Promise<Connection | undefined> {
    const connection = await this.connect(group);
    if (connection.offers) return connection;
    this.#end(`The adapter no longer starts. ${withStderr(connection.fault as Fault)}`);
    return undefined;
  }

  #hear(fault: Fault | undefined): void {
    const enough = this.#patience.hear(fault);
    if (enough) this.#end(enough);
  }

  #session(group: Group, lane: 'main' | 'side'): Session {
    const key = `${group.key} ${lane}`;
    const session = this.#sessions.get(key) ?? this.#newSession(group, lane === 'main');
    this.#sessions.delete(key);
    this.#sessions.set(key, session);
    const [oldest] = this.#sessions;
    if (oldest && this.#sessions.size > MOST_SESSIONS) {
      oldest[1].close();
      this.#sessions.delete(oldest[0]);
    }
    return session;
  }

  #newSession(group: Group, counts: boolean): Session {
    return new Session({
      connect: () => this.#restart(group),
      retire: (connection) => this.#retire(connection),
      tell: (fault) => counts && this.#hear(fault),
      ended: () => this.ended !== undefined,
    });
  }

  #retire(connection: Connection): void {
    void connection.close().then(() => this.#live.delete(connection));
  }
}

function withStderr({ message, stderr }: Fault): string {
  return stderr ? `${message} It said:\n${stderr}` : message;
}
