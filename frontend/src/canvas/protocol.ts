export type CardKind =
  'number' | 'series' | 'formula' | 'prior' | 'datasource' | 'calculator' | 'library' | 'python';
export type PaletteKind = CardKind | 'note' | `library:${string}`;

export interface Point {
  x: number;
  y: number;
}

export interface Slider {
  min: number;
  max: number;
  step: number;
  value: number;
}

export interface Card extends Point {
  id: string;
  name: string;
  kind: CardKind;
  value: string;
  unit: string;
  /** Such as "by Shop", or "Leeds" where the card is `narrowed` to an item. */
  items?: string | null;
  narrowed?: boolean | null;
  /** Whether the value is an array or a table, and if so its first columns. */
  table?: boolean | null;
  columns?: string | null;
  /** One character per point: 0-9 and a-z are levels from low to high, and a space is a gap. */
  spark?: string | null;
  /** Where the current period is along the sparkline, from 0 to 1. */
  sparkAt?: number | null;
  /** How much of the sparkline is actual, from 0 to 1. */
  sparkActual?: number | null;
  /** `own` is false when the error is inherited from a driver. */
  error?: { title: string; hint?: string | null; own: boolean } | null;
  /** Whether the node fails in periods other than the current one. */
  errorsElsewhere?: boolean | null;
  /** What is probably not meant, in words. Empty where there is nothing. */
  warning?: string | null;
  pending?: boolean | null;
  slider?: Slider | null;
  /** The name of the page that the node lives on, when it is not this one. */
  standInFor?: string | null;
  published?: boolean | null;
  marks?: Marks | null;
}

/** What a card shows of scenarios and of other people. Empty text means nothing to show. */
export interface Marks {
  /** Against Baseline. */
  change: string;
  /** Where its value was changed, in words. */
  overridden: string;
  comments: number;
  visitors: { name: string; colour: number; editing: boolean }[];
}

export interface Link {
  id: string;
  from: string;
  to: string;
  style: 'used' | 'unused' | 'prior';
}

export interface Note extends Point {
  id: string;
  text: string;
}

/** Ids are unique across all three lists. */
export interface Contents {
  cards?: Card[] | null;
  links?: Link[] | null;
  notes?: Note[] | null;
}

export type CanvasMessage =
  | ({ type: 'reset'; page: string } & Contents)
  | ({ type: 'patch'; removed?: string[] | null } & Contents)
  | { type: 'select'; ids: string[]; reveal?: boolean | null }
  | { type: 'readOnly'; readOnly: boolean }
  | { type: 'focus' }
  | { type: 'fit' }
  | { type: 'restore' };

export type CanvasEvent =
  | { type: 'select'; ids: string[] }
  | { type: 'move'; moves: ({ id: string } & Point)[] }
  | ({ type: 'add'; kind: PaletteKind } & Point)
  | { type: 'link'; from: string; to: string }
  | { type: 'delete'; ids: string[]; links: { from: string; to: string }[] }
  | { type: 'copy'; ids: string[] }
  | ({ type: 'paste' } & Point)
  | { type: 'open'; id: string }
  | { type: 'jump'; id: string }
  | { type: 'values'; id: string }
  | { type: 'slide'; id: string; value: number; done: boolean }
  | { type: 'note'; id: string; text: string }
  | { type: 'noting' }
  | { type: 'layout' };
