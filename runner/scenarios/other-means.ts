import type { Call } from '../../oracle/call.js';
import { cell, isAscii } from '../../oracle/cell.js';
import { routineCall, takesWindow } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Position } from '../../oracle/state.js';
import type { Capabilities } from '../adapters/capabilities.js';

/**
 * The scenario with the set-up calls that a port lacks replaced by others that it has: wbkgd for wbkgdset, and subwin
 * and derwin for each other. wbkgd changes cells too, so the oracle must be asked again what to expect.
 */
export function byOtherMeans(scenario: Scenario, capabilities: Capabilities): Scenario {
  if (capabilities.has('wbkgdset', 'subwin', 'derwin')) return scenario;
  const begins = new Map<string, Position>();
  const calls = scenario.calls.map((call): Call => {
    if (call[0] === 'newwin' || call[0] === 'mvwin') begins.set(call[1], call.slice(-2) as unknown as Position);
    if (call[0] === 'dupwin') begins.set(call[1], begins.get(call[2]) ?? [0, 0]);
    if (call[0] === 'wbkgdset' && !capabilities.has('wbkgdset')) return settingBackground(call, capabilities);
    if (call[0] !== 'subwin' && call[0] !== 'derwin') return call;
    const [madeBy, name, parent, rows, cols, y, x] = call;
    const [top, left] = begins.get(parent) ?? [0, 0];
    begins.set(name, madeBy === 'subwin' ? [y, x] : [top + y, left + x]);
    const other: Call =
      madeBy === 'subwin'
        ? ['derwin', name, parent, rows, cols, y - top, x - left]
        : ['subwin', name, parent, rows, cols, top + y, left + x];
    return capabilities.has(madeBy) || !capabilities.has(other[0]) ? call : other;
  });
  return calls.every((call, index) => call === scenario.calls[index]) ? scenario : { ...scenario, calls };
}

function settingBackground(call: Extract<Call, { 0: 'wbkgdset' }>, capabilities: Capabilities): Call {
  const [, window, text, attrs, pair] = call;
  const forms =
    isAscii(text) && pair <= 255 ? (['wbkgd', 'bkgd', 'wbkgrnd', 'bkgrnd'] as const) : (['wbkgrnd', 'bkgrnd'] as const);
  const form = forms.find((one) => capabilities.has(one) && (takesWindow(one) || window === 'stdscr'));
  return form ? routineCall(form, window, { character: cell(text, attrs, pair) }) : call;
}
