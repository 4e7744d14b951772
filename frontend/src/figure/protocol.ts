import type { AxisUnit, LineStyle, Tone } from '../shared/chart-protocol';

/** An axis of numbers, or, where it has labels, of their indexes. */
export interface Axis {
  name: string;
  labels?: string[] | null;
  unit: AxisUnit;
}

/** A heading, and then lines of a name and a value. */
export interface Tip {
  title: string;
  lines: [string, string][];
}

/** Along an axis with labels, it is centred on its first coordinate, and has the usual thickness. */
export interface Bar {
  x0: number;
  x1: number;
  y0: number;
  y1: number;
  tone: Tone;
  /** Shown beyond the bar's end. */
  text: string;
  tip: Tip;
}

export interface Curve {
  style: LineStyle;
  /** One for each of the figure's stops. */
  values: (number | null)[];
}

export interface Band {
  tone: Tone;
  low: (number | null)[];
  high: (number | null)[];
}

/** A place on the x axis at which curves and bands have values. */
export interface Stop {
  x: number;
  /** Whether it is an actual period, and so shaded. Those come first. */
  actual: boolean;
  tip: Tip;
}

export interface Cell {
  x: number;
  y: number;
  value: number;
  tip: Tip;
}

/** A labelled line across the figure. */
export interface Mark {
  axis: 'x' | 'y';
  value: number;
  text: string;
}

export interface Figure {
  description: string;
  x: Axis;
  y: Axis;
  /** How the cells' values are written. */
  heat?: Axis | null;
  key: { name: string; style: LineStyle }[];
  bars: Bar[];
  stops: Stop[];
  curves: Curve[];
  bands: Band[];
  cells: Cell[];
  marks: Mark[];
}

export type FigureMessage = { type: 'draw' } & Figure;
