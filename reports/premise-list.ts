import { ATTRIBUTE_NAMES } from '../oracle/cell.js';
import { SMALL_SCREEN } from '../oracle/scenario/screen-for.js';
import { Capabilities } from '../runner/adapters/capabilities.js';
import { helloSchema, PROTOCOL, PROTOCOL_CALLS } from '../runner/adapters/protocol/messages.js';
import { premisesFor } from '../runner/judging/premises/check.js';
import type { Premise } from '../runner/judging/premises/premise.js';

/** The checks of set-up calls, as a port that offers everything would get them. */
export function allPremises(): Premise[] {
  const hello = helloSchema.parse({
    protocol: PROTOCOL,
    name: 'any',
    screen: SMALL_SCREEN,
    calls: PROTOCOL_CALLS,
    attrs: ATTRIBUTE_NAMES,
    pairs: 32767,
    wide: true,
    returns: true,
  });
  return premisesFor(SMALL_SCREEN, new Capabilities(hello, true));
}
