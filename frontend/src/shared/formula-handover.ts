/** Sent to a formula editor, which takes the keyboard. Its detail is the text to start from, or null for what it shows. */
export const BEGIN_FORMULA = 'dt-begin-formula';

/** Bubbles from an editor on Enter or Escape. Its detail is whether the formula was applied. */
export const FORMULA_ENDED = 'dt-formula-ended';
