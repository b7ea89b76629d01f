import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Failure } from '../judging/failure.js';
import type { Sign } from './sign.js';

/** One thing that is wrong with a port. Plain data, so that it can pass between processes. */
export interface Problem {
  /** It fails in a fresh process that makes just these calls, after `earlier`. */
  example: Failure;
  /** The index of the call to blame; -1 if there is none. */
  blamed: number;
  /** The calls that have been shown to have it. */
  calls: string[];
  /** The first is the example's. */
  signs: Sign[];
  /** The example's other symptoms that nothing sets apart from the first. */
  also?: Sign['symptom'][];
  /**
   * Why an earlier call than the last is blamed: all is right with a stand-in for it; what it sets reads back wrong; or
   * no call was seen to heed it.
   */
  because?: 'stand-in' | 'misread' | 'unheeded' | undefined;
  /** For a crash or a hang: the calls return, and reading the windows back does not. */
  inReading?: boolean;
  /** For a failure that no single scenario shows: those that must run before it. Empty if no replay brings it back. */
  earlier?: readonly Scenario[];
}
