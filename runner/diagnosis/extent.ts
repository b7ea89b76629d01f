import type { Use } from '../../oracle/clauses/use.js';
import { letters } from '../../oracle/scenario/sample-text.js';
import { prefixOf } from '../../oracle/scenario/scenario.js';
import type { Position, Size, Window } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf } from '../judging/failure.js';
import { range } from '../scenarios/sweep/family.js';
import type { Bench } from './bench.js';
import { momentOf } from './moment.js';
import type { Extent, Sign } from './sign.js';
import { rebuilt } from './stand-ins.js';
import type { Place } from './symptoms/of-cells.js';
import { isReached, PLACES, placesMissed, placesOf } from './symptoms/of-cells.js';

/** A shrunk example has too few cells to show that, so the call is made again in a window with room on every side. */
export async function extentOf(
  bench: Bench,
  example: Failure,
  blamed: number,
  symptom: Sign['symptom'],
  isKnown: (place: Place) => boolean,
): Promise<Extent | undefined> {
  const { judge } = bench;
  const { before, window, use } = momentOf(judge, example.scenario, blamed);
  if (
    !use ||
    !window ||
    window.parent !== undefined ||
    !['missed', 'refusal', 'wrong-text'].includes(symptom) ||
    aspectOf(example) !== 'cell'
  )
    return undefined;
  const size: Size =
    window.name === 'stdscr' ? [window.rows, window.cols] : [Math.max(4, window.rows), Math.max(4, window.cols)];
  const cursor: Position = [Math.min(1, size[0] - 1), Math.min(1, size[1] - 1)];
  const roomy = rebuilt(example.scenario, blamed, before, (plan) =>
    plan.name === window.name ? { ...plan, size, cursor, cells: letters(size) } : plan,
  );
  const found = (await bench.canTry(roomy)) ? await bench.alone(roomy) : undefined;
  if (!found || isFault(found.outcome) || aspectOf(found) !== 'cell') return undefined;

  const unmade = judge.trial(prefixOf(roomy, roomy.calls.length - 1));
  if (judge.judge(unmade, found.outcome).differences.length === 0) return 'all';
  if (symptom !== 'missed') return undefined;
  const there = momentOf(judge, roomy).use as Use;
  const [missed, own] = [placesMissed(there, found.differences), placesMissed(use, example.differences)];
  const reached = range(0, size[0] - 1).flatMap((y) =>
    range(0, size[1] - 1).flatMap((x) =>
      isReached(there, there.window as Window, [y, x]) ? [placesOf(there, y, x)] : [],
    ),
  );
  const within = (cells: readonly (readonly Place[])[], place: Place): number =>
    cells.filter((places) => places.includes(place)).length;
  // The largest place that holds a cell of the example's, is no known problem's, and is missed whole, though not all is.
  return (Object.keys(PLACES) as Place[])
    .filter(
      (place) =>
        within(own, place) > 0 &&
        !isKnown(place) &&
        within(missed, place) > 0 &&
        within(missed, place) === within(reached, place) &&
        missed.length < reached.length,
    )
    .sort((a, b) => within(missed, b) - within(missed, a))[0];
}
