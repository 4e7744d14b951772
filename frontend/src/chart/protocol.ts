import type { AxisUnit, LineStyle } from '../shared/chart-protocol';

export interface Series {
  name: string;
  values: (number | null)[];
  /** The values as the server formats them. */
  texts: string[];
  style: LineStyle;
}

export interface Plot {
  labels: string[];
  series: Series[];
  unit: AxisUnit;
  /** How many of the points, from the first, are in actual periods. */
  actuals: number;
  current: number;
  /** Each series is drawn on top of those before it. */
  stacked?: boolean;
}

export type ChartMessage = ({ type: 'plot' } & Plot) | { type: 'current'; period: number };

export interface ChartEvent {
  type: 'pick';
  period: number;
}
