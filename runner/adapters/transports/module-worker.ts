// Runs in a worker and speaks the protocol for a JavaScript port. It starts often, so it imports little.
import { pathToFileURL } from 'node:url';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { OpenPort, Port } from './port.js';
import type { Setting } from './transport.js';

export interface WorkerData extends Setting {
  readonly path: string;
  readonly options: Readonly<Record<string, string>>;
  readonly cache: string;
  readonly routines: readonly string[];
  /** Those of the routines that take no window. */
  readonly onStdscr: readonly string[];
}
export type ToWorker = string;
export interface FromWorker {
  readonly terminal: string;
  readonly messages: string;
}

type Kind = 'routine' | 'creation' | 'option' | 'observation' | 'set-up';
type Method = (...args: unknown[]) => unknown;

const KINDS = new Map<string, Kind>(
  Object.entries({
    routine: (workerData as WorkerData).routines.join(' '),
    creation: 'newwin newpad subwin derwin subpad dupwin',
    option: 'scrollok clearok immedok syncok leaveok keypad nodelay notimeout idlok idcok',
    observation:
      'cursor cells background rendition touched cleared is_scrollok is_immedok is_syncok is_leaveok is_keypad is_nodelay is_notimeout is_idlok is_idcok',
    'set-up':
      'put wmove waddstr wattrset wbkgdset wsetscrreg touchwin untouchwin wrefresh wnoutrefresh doupdate prefresh pnoutrefresh mvwin mvderwin redrawwin init_pair use_default_colors',
  }).flatMap(([kind, names]) => names.split(' ').map((name): [string, Kind] => [name, kind as Kind])),
);
const ON_STDSCR = new Set((workerData as WorkerData).onStdscr);
const SEND_AFTER = 32768;

const { path, options, screen, term, cache } = workerData as WorkerData;
const parent = parentPort as MessagePort;
let terminal = '';
let messages = '';

function send(): void {
  parent.postMessage({ terminal, messages } satisfies FromWorker);
  terminal = messages = '';
}

function write(text: string): void {
  terminal += text;
  if (terminal.length > SEND_AFTER) send();
}

async function load(): Promise<OpenPort<unknown>> {
  const loaded: unknown = /\.[cm]?ts$/.test(path)
    ? await (await import('jiti')).createJiti(import.meta.url, { fsCache: cache }).import(path)
    : await import(pathToFileURL(path).href);
  const exported = (loaded as { default?: { default?: unknown } }).default;
  const open = exported?.default ?? exported;
  if (typeof open === 'function') return open as OpenPort<unknown>;
  throw new Error('the default export must be a function that opens the port (docs/adapters.md)');
}

function hello(port: Port<unknown>, methods: Record<string, Method>): object {
  const { name, version, attrs, shows, exact, colours, pairs, wide, returns, nullWindow } = port;
  const calls = [
    ...[...KINDS.keys()].filter((call) => typeof methods[call] === 'function'),
    ...(port.draws ? ['mark'] : []),
  ];
  const curscr = port.curscr !== undefined;
  return {
    protocol: 1,
    name,
    version,
    screen: port.screen ?? screen,
    calls,
    attrs,
    shows,
    exact,
    colours,
    pairs,
    wide,
    returns,
    nullWindow,
    curscr,
    windows: port.windows?.map(({ name, size, at }) => ({ name, size, at })),
  };
}

async function serve(
  calls: [string, ...unknown[]][],
  port: Port<unknown>,
  methods: Record<string, Method>,
): Promise<string> {
  const made = new Map<unknown, unknown>();
  const window = (name: unknown): unknown =>
    name === null
      ? null
      : name === 'stdscr'
        ? port.stdscr
        : name === 'curscr'
          ? port.curscr
          : (made.get(name) ?? port.windows?.find((one) => one.name === name)?.window);
  const results: string[] = [];
  for (const [name, ...args] of calls) {
    const kind = KINDS.get(name);
    const created = kind === 'creation' ? args.shift() : undefined;
    if (args.length > 0 && typeof args[0] !== 'number' && !ON_STDSCR.has(name)) args[0] = window(args[0]);
    if (kind === 'option') args[1] = args[1] === 1;
    let result = name === 'mark' ? write(`\x1b]7770;${args[0]}\x07`) : (methods[name] as Method)(...args);
    if (result instanceof Promise) result = await result;
    if (kind === 'creation') made.set(created, result);
    if (kind === 'routine') results.push(JSON.stringify(returned(result, port) ?? null));
    // As text at once: the port may hand out an array that it goes on to change.
    else results.push(kind === 'observation' ? JSON.stringify(result ?? null) : 'null');
  }
  for (const one of [...made.values()].reverse()) port.delwin?.(one);
  return results.join(',');
}

function returned(result: unknown, port: Port<unknown>): unknown {
  if (result === ('OK' in port ? port.OK : 0)) return 'OK';
  if (result === ('ERR' in port ? port.ERR : -1)) return 'ERR';
  return typeof result === 'object' ? null : result;
}

const port = await (await load())({ rows: screen[0], cols: screen[1], term, options, write });
const methods = port as unknown as Record<string, Method>;
messages = `${JSON.stringify(hello(port, methods))}\n`;
send();

let queue = Promise.resolve();
parent.on('message', (requests: ToWorker) => {
  queue = queue.then(async () => {
    for (const line of requests.split('\n')) {
      if (!line) continue;
      const { id, calls } = JSON.parse(line) as { id: number; calls: [string, ...unknown[]][] };
      const results = await serve(calls, port, methods);
      messages += `{"id":${id},"results":[${results}]}\n`;
      if (messages.length > SEND_AFTER) send();
    }
    send();
  });
});
