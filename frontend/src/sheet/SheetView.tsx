import { memo, useSyncExternalStore, type CSSProperties } from 'react';
import { classes } from '../shared/dom';
import { integersBetween } from '../shared/numbers';
import { CellEditor } from './CellEditor';
import { HEADER_HEIGHT, ROW_HEIGHT } from './layout';
import type { Address, Cell, RowHeading } from './protocol';
import type { Sheet } from './sheet';

export function cellId(sheetId: string, { row, column }: Address): string {
  return `${sheetId}-${row}-${column}`;
}

export function SheetView({ sheet, grid }: { sheet: Sheet; grid: HTMLElement }) {
  useSyncExternalStore(sheet.subscribe, sheet.getVersion);
  const { layout, shape, cache, active, selection, edit } = sheet;
  const visible = layout.visible(4, 1);
  const columns = integersBetween(visible.left, visible.right);
  const hasRow = (row: number) => row >= selection.top && row <= selection.bottom;
  const hasColumn = (column: number) => column >= selection.left && column <= selection.right;
  const style = {
    width: layout.left(shape.columns),
    height: layout.height,
    '--dt-row-height': `${ROW_HEIGHT}px`,
    '--dt-header-height': `${HEADER_HEIGHT}px`,
    '--dt-header-width': `${shape.headerWidth}px`,
    '--dt-column-width': `${layout.columnWidth}px`,
  } as CSSProperties;

  return (
    <div className="dt-sheet-content" role="rowgroup" style={style}>
      <div className="dt-sheet-head" role="row" aria-rowindex={1}>
        <div className="dt-sheet-corner" role="columnheader" aria-colindex={1}>
          {shape.corner}
        </div>
        {columns.map((column) => (
          <div
            key={column}
            className={classes('dt-sheet-column', hasColumn(column) && 'dt-sheet-marked')}
            role="columnheader"
            aria-colindex={column + 2}
            data-column-header={column}
            style={{ left: layout.left(column) }}
          >
            {cache.columnHeader(column)}
          </div>
        ))}
      </div>
      {integersBetween(visible.top, visible.bottom).map((row) => (
        <div
          key={row}
          className="dt-sheet-row"
          role="row"
          aria-rowindex={row + 2}
          style={{ top: layout.top(row) }}
        >
          <RowHeader row={row} heading={cache.rowHeading(row)} marked={hasRow(row)} />
          {columns.map((column) => (
            <CellView
              key={column}
              id={cellId(grid.id, { row, column })}
              row={row}
              column={column}
              left={layout.left(column)}
              cell={cache.cell({ row, column })}
              selected={hasRow(row) && hasColumn(column)}
              active={row === active.row && column === active.column}
            />
          ))}
        </div>
      ))}
      {edit && <CellEditor key={cellId('', edit)} sheet={sheet} edit={edit} grid={grid} />}
    </div>
  );
}

function RowHeader({
  row,
  heading,
  marked,
}: {
  row: number;
  heading?: RowHeading;
  marked: boolean;
}) {
  return (
    <div
      className={classes('dt-sheet-heading', marked && 'dt-sheet-marked')}
      role="rowheader"
      aria-colindex={1}
      data-row-header={row}
      data-kind={heading?.kind}
      title={heading?.header}
    >
      <span className="dt-sheet-name">{heading?.header}</span>
      {heading?.detail && <span className="dt-sheet-detail">{heading.detail}</span>}
    </div>
  );
}

interface CellProps extends Address {
  id: string;
  left: number;
  cell?: Cell;
  selected: boolean;
  active: boolean;
}

const CellView = memo(function CellView({
  id,
  row,
  column,
  left,
  cell,
  selected,
  active,
}: CellProps) {
  return (
    <div
      id={id}
      className={classes('dt-sheet-cell', active && 'dt-sheet-active')}
      role="gridcell"
      aria-colindex={column + 2}
      aria-selected={selected}
      aria-readonly={!cell?.editable}
      aria-busy={cell ? undefined : true}
      data-row={row}
      data-column={column}
      data-state={cell?.state}
      title={cell?.hint ?? cell?.text}
      style={{ left }}
    >
      {cell?.aside && <span className="dt-sheet-aside">{cell.aside}</span>}
      {cell?.text}
    </div>
  );
});
