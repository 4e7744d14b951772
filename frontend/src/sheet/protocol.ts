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
  /** "filled" is a blank that takes its value from the series' fill rule. */
  state?: 'error' | 'filled' | 'changed' | null;
  hint?: string | null;
  /** Shown small, before the text. */
  aside?: string | null;
  /** What editing starts from, before `raw`. */
  formula?: string | null;
}

export interface RowHeading {
  header: string;
  detail?: string | null;
  kind?: string | null;
}

export interface Shape {
  rows: number;
  columns: number;
  corner: string;
  headerWidth: number;
  /** The narrowest that a column may be, if not the usual. */
  columnWidth?: number | null;
}

export interface Block {
  top: number;
  left: number;
  columnHeaders: string[];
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
  | ({ type: 'refused' } & Refusal);

export type SheetEvent =
  | ({ type: 'window' } & Range)
  | ({ type: 'edit' } & Address)
  | ({ type: 'enter'; text: string } & Address)
  | ({ type: 'paste'; cells: string[][] } & Address)
  | ({ type: 'clear' } & Range)
  | ({ type: 'selection' } & Range)
  | ({ type: 'copy'; headers: boolean } & Range)
  | { type: 'open'; row: number }
  | ({ type: 'readonly' } & Address);
