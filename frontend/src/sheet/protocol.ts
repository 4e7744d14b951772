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
  /** "filled" is a blank that takes its value from the series' fill rule. "calculated" can be typed over, and is then "typed". A "total" adds up inputs. */
  state?: 'error' | 'total' | 'filled' | 'changed' | 'calculated' | 'typed' | null;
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
  outline?: Outline | null;
}

/** For a row that opens into others, or is one of those. */
export interface Outline {
  depth: number;
  /** Absent where nothing is under it. */
  open?: boolean | null;
  /** Follows the reference that a click on it adds to a formula. */
  pick?: string | null;
  /** Stands after the name. */
  badge?: Tag | null;
  /** Stands before the row's tag. */
  total?: Tag | null;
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

/** Some former rows or columns in a row. The first is now at `to`, which is -1 if they are gone. */
export interface Run {
  from: number;
  count: number;
  to: number;
}

/** What is in no run is where it was. */
export interface Shift {
  rows: Run[];
  columns: Run[];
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
  | { type: 'fold'; row: number; all: boolean }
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
