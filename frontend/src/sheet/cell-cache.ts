import type { Address, Block, Cell, ColumnHeading, Range, RowHeading } from './protocol';

const MAX_CELLS = 20_000;

/** What the server has sent so far. Old cells bridge the wait for new ones. */
export class CellCache {
  private readonly cells = new Map<string, Address & { cell: Cell }>();
  private readonly rowHeadings = new Map<number, RowHeading>();
  private readonly columnHeaders = new Map<number, ColumnHeading>();

  add({ top, left, columnHeaders, rows }: Block): void {
    columnHeaders.forEach((header, index) => this.columnHeaders.set(left + index, header));
    rows.forEach(({ cells, ...heading }, rowIndex) => {
      const row = top + rowIndex;
      this.rowHeadings.set(row, heading);
      cells.forEach((cell, index) => {
        const column = left + index;
        this.cells.set(`${row}:${column}`, { row, column, cell });
      });
    });
  }

  /** Once the cache is large, forgets the cells outside a range. */
  trimTo({ top, left, bottom, right }: Range): void {
    if (this.cells.size <= MAX_CELLS) return;
    for (const [key, { row, column }] of this.cells) {
      if (row < top || row > bottom || column < left || column > right) this.cells.delete(key);
    }
    for (const row of this.rowHeadings.keys()) {
      if (row < top || row > bottom) this.rowHeadings.delete(row);
    }
  }

  cell({ row, column }: Address): Cell | undefined {
    return this.cells.get(`${row}:${column}`)?.cell;
  }

  rowHeading(row: number): RowHeading | undefined {
    return this.rowHeadings.get(row);
  }

  columnHeading(column: number): ColumnHeading | undefined {
    return this.columnHeaders.get(column);
  }
}
