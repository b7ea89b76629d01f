import type { Symptom } from '../../../oracle/clauses/clause.js';

interface Meaning {
  /** Completes a sentence that begins with one routine's name. It claims no more than the symptom shows. */
  readonly says: string;
  /** The symptoms of the same routine whose causes bring this one about too. */
  readonly follows?: readonly Symptom[];
  /** Libraries do this in one place for all routines, so the same symptom in several is one cause. */
  readonly shared?: true;
  /** It is about when and how a window is drawn, so no wrong cell or cursor in a window follows from it. */
  readonly ofRefresh?: true;
}

const WORK_UNDONE: readonly Symptom[] = ['wrong-window', 'misplaced', 'missed', 'wrong-size', 'wrong-text'];

/** Causes before their consequences. A refusal has none here, since it is seen at the call and hides the rest. */
export const SYMPTOMS: Readonly<Record<Symptom, Meaning>> = {
  crash: { says: 'brings the adapter down', shared: true },
  refusal: { says: 'returns ERR where it should succeed', shared: true },
  return: { says: 'returns the wrong value', shared: true },
  size: { says: 'changes the size of the window' },
  'wrong-size': { says: 'leaves the window with the wrong size' },
  'wrong-window': { says: 'acts on another window than its own', shared: true },
  'background-unset': { says: 'does not make its argument the background', follows: ['wrong-window'] },
  'wrong-text': {
    says: 'leaves cells with the wrong characters',
    follows: ['wrong-size', 'wrong-window', 'background-unset'],
  },
  misplaced: {
    says: 'changes cells that it should leave, and leaves cells that it should blank',
    follows: ['wrong-window'],
  },
  missed: { says: 'leaves cells as they were that it should blank', follows: WORK_UNDONE },
  'wrong-blank': { says: 'makes blanks that are not the background', follows: ['wrong-text'], shared: true },
  'wrong-rendition': { says: 'gives characters the wrong rendition', follows: [...WORK_UNDONE, 'background-unset'] },
  spill: { says: 'changes cells that it should leave', follows: ['wrong-window', 'misplaced', 'wrong-text'] },
  'blank-missed': {
    says: 'leaves blanks that are not the background',
    follows: [...WORK_UNDONE, 'wrong-blank'],
    shared: true,
  },
  remnant: {
    says: 'leaves part of a wide or combined character behind',
    follows: [...WORK_UNDONE, 'wrong-blank'],
    shared: true,
  },
  half: {
    says: 'leaves the wrong thing in a two-column character that it cuts',
    follows: [...WORK_UNDONE, 'wrong-blank', 'spill', 'remnant'],
    shared: true,
  },
  unshared: {
    says: 'makes changes that do not show in the windows that share those cells',
    follows: [...WORK_UNDONE, 'spill'],
    shared: true,
  },
  cursor: {
    says: 'leaves the cursor in the wrong place',
    follows: ['wrong-window', 'wrong-size', 'wrong-text'],
  },
  'other-cursor': { says: "moves another window's cursor", follows: ['wrong-window'] },
  background: { says: 'changes the background' },
  rendition: { says: 'changes the current rendition', follows: ['background'] },
  option: { says: 'changes an option of a window' },
  early: { says: 'changes the terminal before its window is refreshed', shared: true, ofRefresh: true },
  'not-drawn': {
    says: 'does not bring the terminal up to date at once',
    ofRefresh: true,
    follows: [...WORK_UNDONE, 'cursor'],
    shared: true,
  },
  unmarked: { says: 'leaves lines that it has changed unmarked', follows: ['early'], shared: true },
  'blank-unmarked': {
    says: 'leaves lines unmarked that were blank already',
    follows: [...WORK_UNDONE, 'early', 'unmarked'],
    shared: true,
  },
  'ancestor-unmarked': {
    says: "leaves an ancestor's lines unmarked",
    follows: [...WORK_UNDONE, 'early', 'unmarked'],
    shared: true,
  },
  'other-marks': {
    says: 'changes the marks on lines that it has no business with',
    follows: ['wrong-window', 'spill', 'early', 'not-drawn'],
  },
  'no-repaint': { says: 'does not cause a repaint from scratch', ofRefresh: true, follows: ['wrong-window', 'early'] },
  'partial-repaint': {
    says: 'does not cause a repaint of the whole screen',
    follows: ['wrong-window', 'early', 'no-repaint', 'not-drawn'],
  },
  'lost-repaint': {
    says: 'loses a repaint that was asked for',
    ofRefresh: true,
    follows: ['early', 'not-drawn'],
    shared: true,
  },
  'extra-repaint': {
    says: 'causes a repaint from scratch where none is due',
    ofRefresh: true,
    follows: ['wrong-window', 'early', 'not-drawn'],
  },
  'lost-text': {
    says: 'makes a refresh show the wrong text outside its window',
    follows: ['wrong-window', 'spill', 'early', 'no-repaint', 'partial-repaint'],
  },
  stale: {
    says: 'leaves the terminal wrong after a refresh',
    follows: [
      ...WORK_UNDONE,
      'spill',
      'wrong-blank',
      'early',
      'not-drawn',
      'unmarked',
      'blank-unmarked',
      'ancestor-unmarked',
      'no-repaint',
      'lost-text',
      'option',
    ],
    shared: true,
  },
  lasting: {
    says: 'leaves the window so that a later call goes wrong',
    follows: [
      'wrong-window',
      'cursor',
      'background',
      'rendition',
      'option',
      'early',
      'not-drawn',
      'no-repaint',
      'extra-repaint',
      'lost-repaint',
    ],
  },
};
