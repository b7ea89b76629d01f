import { StringDecoder } from 'node:string_decoder';
import { CLEARED } from '../environment.js';
import type { Setting } from '../transports/transport.js';
import type { SettingMessage } from './messages.js';

/** The answer to an adapter that asks for its setting, as its environment may not have reached it. */
export function settingLine({ screen, term }: Setting): string {
  return `${JSON.stringify({ screen: [...screen], term, unset: CLEARED } satisfies SettingMessage)}\n`;
}

/** Turns the terminal's bytes, which messages carry as one character each, into text. */
export class CarriedTerminal {
  readonly #decoder = new StringDecoder('utf8');

  decode(bytes: string): string {
    return this.#decoder.write(Buffer.from(bytes, 'latin1'));
  }
}
