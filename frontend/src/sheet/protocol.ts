/** The column of the rows' names, which can be selected and typed in where a sheet `builds`. */
export const NAMES = -1;

export interface Address {
  row: number;
  column: number;
}

/** A block of cells. All four sides are included. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Cell {
  text: string;
  /** What editing starts from, if that is not `text`. */
  raw?: string | null;
  editable?: boolean | null;
  /** "filled" is a blank that takes its value from the series' fill rule. "calculated" can be typed over, and is then "typed". */
  state?: 'error' | 'filled' | 'changed' | 'calculated' | 'typed' | null;
  hint?: string | null;
  /** Shown small, before the text. */
  aside?: string | null;
  /** What editing starts from, before `raw`. */
  formula?: string | null;
}

/** How a whole row or column is set off from the others. */
export type Look = 'shaded' | 'strong' | 'italic' | 'text';

export interface ColumnHeading {
  header: string;
  detail?: string | null;
  looks?: Look[];
}

export interface RowHeading extends ColumnHeading {
  kind?: string | null;
  controls?: RowControls | null;
}

/** What can be done with a row of a sheet that `builds`. */
export interface RowControls {
  /** A "section" heads the rows below it. A name typed in an "adder" makes a new row. */
  role: 'item' | 'section' | 'adder';
  /** Whether it can be named, moved and removed. */
  editable: boolean;
  /** The name that a click on it adds to a formula that is being typed. */
  reference?: string | null;
  /** Present, though perhaps empty, where a formula can be typed. */
  formula?: string | null;
  warning?: string | null;
  tag?: Tag | null;
}

/** A word at the end of a row's heading, with what it can be changed to. */
export interface Tag {
  text: string;
  label: string;
  unsettled: boolean;
  choices: { value: string; label: string }[];
}

export interface Shape {
  rows: number;
  columns: number;
  corner: string;
  headerWidth: number;
  /** The narrowest that a column may be, if not the usual. */
  columnWidth?: number | null;
  /** Whether rows can be added, named, moved and filled. */
  builds?: boolean;
  /** Makes room for a second line in the columns' headings. */
  tallHeader?: boolean;
  /** Its rows count without any column, and a paste on their names starts in the column `NAMES`. */
  list?: boolean;
}

export interface Block {
  top: number;
  left: number;
  columnHeaders: ColumnHeading[];
  rows: (RowHeading & { cells: Cell[] })[];
}

export interface Refusal extends Address {
  text: string;
  message: string;
}

/** For each former row and column, its index now, or -1 if it is gone. Empty means no change. */
export interface Shift {
  rows: number[];
  columns: number[];
}

export type SheetMessage =
  | ({ type: 'shift' } & Shift)
  | ({ type: 'shape' } & Shape)
  | ({ type: 'cells' } & Block)
  | { type: 'clipboard'; text: string }
  | { type: 'focus' }
  | { type: 'tellSelection' }
  | ({ type: 'startAt' } & Address)
  /** Answers each `RowChange`, with the row that it added, if any. */
  | { type: 'done'; added?: number | null }
  | { type: 'formulaReady'; ready: boolean }
  | ({ type: 'refused' } & Refusal);

/** These move rows, so further keys wait for the answer. */
export type RowChange =
  | { type: 'name'; row: number; text: string }
  | ({ type: 'remove' } & Range)
  | { type: 'step'; rows: Range; down: boolean }
  | { type: 'move'; rows: Range; before: number };

export type SheetEvent =
  | RowChange
  | ({ type: 'select' } & Address)
  | { type: 'fill'; source: Range; target: Range }
  | { type: 'choose'; row: number; text: string }
  | ({ type: 'formula' } & Address)
  | ({ type: 'window' } & Range)
  | ({ type: 'edit' } & Address)
  | ({ type: 'enter'; text: string } & Address)
  | ({ type: 'paste'; cells: string[][] } & Address)
  | ({ type: 'clear' } & Range)
  | ({ type: 'selection' } & Range)
  | ({ type: 'copy'; headers: boolean } & Range)
  | ({ type: 'open' } & Address)
  | ({ type: 'readonly' } & Address);
