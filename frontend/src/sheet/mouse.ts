import { onAbort } from '../shared/widget';
import { dragFillHandle, dragRows, dragSelection, type Drag } from './drags';
import { NAMES } from './protocol';
import type { Sheet } from './sheet';

const AUTO_SCROLL_MS = 60;

export function listenToMouse(grid: HTMLElement, sheet: Sheet, signal: AbortSignal): void {
  let drag: AbortController | null = null;
  onAbort(signal, () => drag?.abort());

  const cellUnder = ({ clientX, clientY }: MouseEvent) => {
    const { left, top } = grid.getBoundingClientRect();
    return sheet.layout.cellAt(clientX - left, clientY - top);
  };

  const startDrag = ({ over, drop }: Drag) => {
    drag?.abort();
    const current = (drag = new AbortController());
    let pointer: MouseEvent | null = null;
    const follow = () => {
      if (pointer) over(cellUnder(pointer));
    };
    const onMove = (event: MouseEvent) => {
      pointer = event;
      if (roleOf(event) === 'gridcell' || (drop && roleOf(event))) follow();
    };
    // Beyond the cells, a timer keeps the sheet scrolling while the mouse rests.
    const timer = setInterval(follow, AUTO_SCROLL_MS);
    onAbort(current.signal, () => clearInterval(timer));
    window.addEventListener('mousemove', onMove, { signal: current.signal });
    const onUp = () => {
      current.abort();
      drop?.();
    };
    window.addEventListener('mouseup', onUp, { signal: current.signal });
  };

  const onMouseDown = (event: MouseEvent) => {
    const role = roleOf(event);
    const onHandle =
      event.target instanceof Element && event.target.matches('.dt-sheet-fill-handle');
    if (!(role || onHandle) || sheet.isEmpty || event.target instanceof HTMLSelectElement) return;
    const cell = cellUnder(event);
    const { top, bottom } = sheet.selection;
    const inSelectedRows = cell.row >= top && cell.row <= bottom;
    // A right click is for a menu, which acts on the selected rows.
    if (event.button === 2 && sheet.shape.builds && role !== 'columnheader' && !inSelectedRows)
      sheet.select(cell);
    if (event.button !== 0) return;
    event.preventDefault();
    grid.focus({ preventScroll: true });
    if (sheet.edit) return;
    if (isOnArrow(event)) {
      sheet.select({ row: cell.row, column: sheet.active.column });
      sheet.fold(event.shiftKey);
    } else if (onHandle) {
      startDrag(dragFillHandle(sheet));
    } else if (role === 'gridcell') {
      sheet.select(event.shiftKey ? sheet.active : cell, cell);
      startDrag(dragSelection(sheet));
    } else if (role === 'rowheader' && sheet.shape.builds) {
      if (event.shiftKey) {
        sheet.select({ row: sheet.active.row, column: NAMES }, cell);
        return;
      }
      if (!inSelectedRows || sheet.active.column !== NAMES)
        sheet.select({ row: cell.row, column: NAMES });
      if (sheet.controls(cell.row)?.role === 'adder') sheet.startEdit();
      else startDrag(dragRows(sheet, cell.row));
    } else if (role === 'rowheader') {
      sheet.select({ row: cell.row, column: 0 }, { row: cell.row, column: Infinity });
    } else if (event.target instanceof Element && event.target.matches('.dt-sheet-corner')) {
      sheet.selectAll();
    } else {
      const first = event.shiftKey ? sheet.active.column : cell.column;
      sheet.select({ row: 0, column: first }, { row: Infinity, column: cell.column });
    }
  };
  const onClick = (event: MouseEvent) => {
    if (roleOf(event) === 'rowheader' && !sheet.shape.builds && !isOnArrow(event))
      sheet.send({ type: 'open', ...cellUnder(event) });
  };
  const onDoubleClick = (event: MouseEvent) => {
    const role = roleOf(event);
    if (isOnArrow(event)) return;
    if (role === 'gridcell' || (role === 'rowheader' && sheet.shape.builds)) sheet.startEdit();
  };

  grid.addEventListener('mousedown', onMouseDown, { signal });
  // After the selection has moved, which would wipe the notice.
  grid.addEventListener('mouseup', () => sheet.stopWaitingIfOverdue(), { signal });
  grid.addEventListener('click', onClick, { signal });
  grid.addEventListener('dblclick', onDoubleClick, { signal });
}

function isOnArrow({ target }: MouseEvent): boolean {
  return target instanceof Element && target.matches('.dt-sheet-arrow');
}

function roleOf({ target }: MouseEvent): string | undefined {
  const cell =
    target instanceof Element &&
    target.closest('[role=gridcell], [role=rowheader], [role=columnheader]');
  return (cell && cell.getAttribute('role')) || undefined;
}
