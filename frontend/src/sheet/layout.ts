import { clamp } from '../shared/numbers';
import type { Address, Range, Shape } from './protocol';

export const ROW_HEIGHT = 28;
/** The taller has room for a second line. */
const HEADER_HEIGHT = { usual: 32, tall: 42 };

const COLUMN_WIDTH = { min: 108, max: 320 };

/** Browsers cut off taller content. A sheet with more rows than fit scrolls by more than a pixel a pixel. */
const MOST_HEIGHT = 8_000_000;

export interface Viewport {
  scrollLeft: number;
  scrollTop: number;
  clientWidth: number;
  clientHeight: number;
}

/** Where cells are. All rows have one height and all columns one width, so it is plain arithmetic. */
export class Layout {
  readonly columnWidth: number;
  readonly headerHeight: number;
  readonly height: number;
  private readonly pace: number;

  constructor(
    readonly shape: Shape,
    readonly viewport: Viewport,
  ) {
    const share = Math.floor(
      (viewport.clientWidth - shape.headerWidth) / Math.max(1, shape.columns),
    );
    this.columnWidth = clamp(share, shape.columnWidth ?? COLUMN_WIDTH.min, COLUMN_WIDTH.max);
    this.headerHeight = shape.tallHeader ? HEADER_HEIGHT.tall : HEADER_HEIGHT.usual;
    const fullHeight = this.headerHeight + shape.rows * ROW_HEIGHT;
    this.height = Math.min(fullHeight, MOST_HEIGHT);
    this.pace =
      fullHeight > MOST_HEIGHT
        ? (fullHeight - viewport.clientHeight) / (MOST_HEIGHT - viewport.clientHeight)
        : 1;
  }

  /** How far down the rows have gone, at their real height. */
  private get depth(): number {
    return Math.round(this.viewport.scrollTop * this.pace);
  }

  get rowsPerPage(): number {
    return Math.max(1, Math.floor((this.viewport.clientHeight - this.headerHeight) / ROW_HEIGHT));
  }

  left(column: number): number {
    return this.shape.headerWidth + column * this.columnWidth;
  }

  top(row: number): number {
    return (
      this.headerHeight +
      row * ROW_HEIGHT -
      (this.pace > 1 ? this.depth - this.viewport.scrollTop : 0)
    );
  }

  within({ row, column }: Address): Address {
    return {
      row: clamp(row, 0, this.shape.rows - 1),
      column: clamp(column, 0, this.shape.columns - 1),
    };
  }

  /** The cell nearest to a point measured from the viewport's corner. */
  cellAt(x: number, y: number): Address {
    return this.within({
      row: Math.floor((this.depth + y - this.headerHeight) / ROW_HEIGHT),
      column: Math.floor(
        (this.viewport.scrollLeft + x - this.shape.headerWidth) / this.columnWidth,
      ),
    });
  }

  /** The cells in view, and some more on every side. */
  visible(extraRows: number, extraColumns: number): Range {
    const first = this.cellAt(this.shape.headerWidth, this.headerHeight);
    const last = this.cellAt(this.viewport.clientWidth, this.viewport.clientHeight);
    return {
      top: Math.max(0, first.row - extraRows),
      left: Math.max(0, first.column - extraColumns),
      bottom: Math.min(this.shape.rows - 1, Math.max(first.row, last.row) + extraRows),
      right: Math.min(this.shape.columns - 1, Math.max(first.column, last.column) + extraColumns),
    };
  }

  /** The nearest scroll position that shows a cell clear of the sticky headers. */
  scrollTo({ row, column }: Address): { left: number; top: number } {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.viewport;
    return {
      left:
        column < 0
          ? scrollLeft
          : Math.min(
              column * this.columnWidth,
              Math.max(scrollLeft, this.left(column + 1) - clientWidth),
            ),
      top: Math.min(
        Math.floor((row * ROW_HEIGHT) / this.pace),
        Math.max(
          scrollTop,
          Math.ceil((this.headerHeight + (row + 1) * ROW_HEIGHT - clientHeight) / this.pace),
        ),
      ),
    };
  }
}

export function rangeBetween(a: Address, b: Address): Range {
  return {
    top: Math.min(a.row, b.row),
    left: Math.min(a.column, b.column),
    bottom: Math.max(a.row, b.row),
    right: Math.max(a.column, b.column),
  };
}

export function covers(outer: Range, inner: Range): boolean {
  return (
    outer.top <= inner.top &&
    outer.left <= inner.left &&
    outer.bottom >= inner.bottom &&
    outer.right >= inner.right
  );
}
