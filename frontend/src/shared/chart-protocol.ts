/** A colour, by the name of its `--dt-*` token. */
export type Tone = string;

export interface LineStyle {
  tone: Tone;
  dashed: boolean;
}

/** How an axis writes its numbers. */
export interface AxisUnit {
  /** Goes before each number, such as a currency sign. */
  prefix: string;
  /** Whether 0.12 is shown as 12%. */
  percent: boolean;
  /** Whether they are Excel's numbers for dates. */
  date: boolean;
}
