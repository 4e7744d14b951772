import { NAMES, type Address } from './protocol';
import type { Sheet } from './sheet';

/** What holding the mouse down does as it passes over cells, and when it is let go. */
export interface Drag {
  over: (cell: Address) => void;
  drop?: () => void;
}

export function dragSelection(sheet: Sheet): Drag {
  return {
    over: (cell) => {
      if (cell.row !== sheet.extent.row || cell.column !== sheet.extent.column)
        sheet.goTo(cell, true);
    },
  };
}

/** Stretches the selection to the right or downwards, whichever the mouse has gone further. */
export function dragFillHandle(sheet: Sheet): Drag {
  return {
    over: (cell) => {
      const source = sheet.selection;
      const across = cell.column - source.right;
      const down = cell.row - source.bottom;
      const target =
        across >= down ? { ...source, right: cell.column } : { ...source, bottom: cell.row };
      sheet.reveal(cell);
      sheet.showDrag(Math.max(across, down) > 0 ? target : null, null);
    },
    drop: () => {
      const target = sheet.fillPreview;
      sheet.showDrag(null, null);
      if (!target) return;
      sheet.send({ type: 'fill', source: sheet.selection, target });
      sheet.select(
        { row: target.top, column: target.left },
        { row: target.bottom, column: target.right },
      );
    },
  };
}

/** The selected rows land above a row that is higher up, and below one that is lower down. */
export function dragRows(sheet: Sheet, grabbed: number): Drag {
  return {
    over: ({ row }) => {
      const { top, bottom } = sheet.selection;
      const controls = sheet.controls(grabbed);
      if (controls?.role !== 'item' || !controls.editable) return;
      const below = sheet.controls(row)?.role === 'adder' ? row : row + 1;
      sheet.reveal({ row, column: NAMES });
      sheet.showDrag(null, row < top ? row : row > bottom ? below : null);
    },
    drop: () => {
      const before = sheet.dropBefore;
      sheet.showDrag(null, null);
      if (before === null) sheet.select({ row: grabbed, column: NAMES });
      else sheet.changeRows({ type: 'move', rows: sheet.selection, before });
    },
  };
}
