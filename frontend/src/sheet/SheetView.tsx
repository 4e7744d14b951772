import { memo, useSyncExternalStore, type CSSProperties } from 'react';
import { classes } from '../shared/dom';
import { integersBetween } from '../shared/numbers';
import { CellEditor } from './CellEditor';
import { ROW_HEIGHT, type Layout } from './layout';
import { NAMES, type Address, type Cell, type Range } from './protocol';
import { RowHeader } from './RowHeader';
import type { Sheet } from './sheet';

export function cellId(sheetId: string, { row, column }: Address): string {
  return `${sheetId}-${row}-${column}`;
}

export function SheetView({ sheet, grid }: { sheet: Sheet; grid: HTMLElement }) {
  useSyncExternalStore(sheet.subscribe, sheet.getVersion);
  const { layout, shape, cache, active, selection, edit, fillPreview, dropBefore } = sheet;
  const visible = layout.visible(4, 1);
  const columns = integersBetween(visible.left, visible.right);
  const hasRow = (row: number) => row >= selection.top && row <= selection.bottom;
  const hasColumn = (column: number) => column >= selection.left && column <= selection.right;
  const looksOf = (column: number) => cache.columnHeading(column)?.looks?.join(' ');
  const fills =
    shape.builds &&
    !edit &&
    active.column !== NAMES &&
    sheet.controls(selection.top)?.role === 'item';
  const style = {
    width: layout.left(shape.columns),
    height: layout.height,
    '--dt-row-height': `${ROW_HEIGHT}px`,
    '--dt-header-height': `${layout.headerHeight}px`,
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
            data-looks={looksOf(column)}
            style={{ left: layout.left(column) }}
          >
            {cache.columnHeading(column)?.header}
            {cache.columnHeading(column)?.detail && (
              <span className="dt-sheet-subhead">{cache.columnHeading(column)?.detail}</span>
            )}
          </div>
        ))}
      </div>
      {integersBetween(visible.top, visible.bottom).map((row) => (
        <div
          key={row}
          className={classes('dt-sheet-row', row === active.row && 'selected')}
          role="row"
          aria-rowindex={row + 2}
          data-looks={cache.rowHeading(row)?.looks?.join(' ')}
          data-reference={sheet.controls(row)?.reference}
          data-pick={sheet.controls(row)?.outline?.pick}
          data-role={sheet.controls(row)?.role}
          style={{ top: layout.top(row) }}
        >
          <RowHeader
            id={cellId(grid.id, { row, column: NAMES })}
            row={row}
            heading={cache.rowHeading(row)}
            marked={hasRow(row)}
            active={row === active.row && active.column === NAMES}
            onChoose={(text) => {
              sheet.send({ type: 'choose', row, text });
              grid.focus({ preventScroll: true });
            }}
          />
          {columns.map((column) => (
            <CellView
              key={column}
              id={cellId(grid.id, { row, column })}
              row={row}
              column={column}
              left={layout.left(column)}
              looks={looksOf(column)}
              cell={cache.cell({ row, column })}
              selected={hasRow(row) && hasColumn(column)}
              active={row === active.row && column === active.column}
            />
          ))}
        </div>
      ))}
      {fills && (
        <div
          className="dt-sheet-fill-handle"
          aria-hidden
          style={{ left: layout.left(selection.right + 1), top: layout.top(selection.bottom + 1) }}
        />
      )}
      {fillPreview && <div className="dt-sheet-fill-preview" style={boxOf(fillPreview, layout)} />}
      {dropBefore !== null && (
        <div className="dt-sheet-drop" style={{ top: layout.top(dropBefore) }} />
      )}
      {edit && <CellEditor key={cellId('', edit)} sheet={sheet} edit={edit} grid={grid} />}
    </div>
  );
}

function boxOf({ top, left, bottom, right }: Range, layout: Layout): CSSProperties {
  return {
    top: layout.top(top),
    left: layout.left(left),
    width: (right - left + 1) * layout.columnWidth,
    height: (bottom - top + 1) * ROW_HEIGHT,
  };
}

interface CellProps extends Address {
  id: string;
  left: number;
  looks?: string;
  cell?: Cell;
  selected: boolean;
  active: boolean;
}

const CellView = memo(function CellView({
  id,
  row,
  column,
  left,
  looks,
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
      data-looks={looks}
      data-state={cell?.state}
      title={cell?.hint ?? cell?.text}
      style={{ left }}
    >
      {cell?.aside && <span className="dt-sheet-aside">{cell.aside}</span>}
      {cell?.text}
    </div>
  );
});
