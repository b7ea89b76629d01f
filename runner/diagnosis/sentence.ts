import { PROTOCOL_CALLS } from '../adapters/protocol/messages.js';

/** A name from C keeps its small letter. */
export function sentence(text: string): string {
  return `${[...PROTOCOL_CALLS, 'is_cleared'].includes(text.split(/[ (,]/)[0] ?? '') && !text.startsWith('background ') ? text : text.replace(/^./, (first) => first.toUpperCase())}.`;
}

export function decapitalised(text: string): string {
  return text.replace(/^The\b/, 'the');
}
