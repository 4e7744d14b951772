import { useLayoutEffect, useRef } from 'react';
import { classes } from '../shared/dom';
import { NAMES } from './protocol';
import type { Edit, Sheet } from './sheet';

/** Kept apart from the cells, so that an edit survives being scrolled out of view. */
export function CellEditor({ sheet, edit, grid }: { sheet: Sheet; edit: Edit; grid: HTMLElement }) {
  const field = useRef<HTMLInputElement>(null);
  const { layout, cache } = sheet;
  const messageId = `${grid.id}-message`;
  const visible = layout.visible(0, 0);
  const nearBottom = edit.row > 2 && edit.row > visible.bottom - 3;
  const isName = edit.column === NAMES;
  const nearRight = edit.column > visible.left && edit.column > visible.right - 2;

  useLayoutEffect(() => {
    const input = field.current;
    input?.focus({ preventScroll: true });
    input?.setSelectionRange(input.value.length, input.value.length);
    return () => {
      if (document.activeElement === input) grid.focus({ preventScroll: true });
    };
  }, [grid]);

  const onBlur = () => {
    if (sheet.edit?.row !== edit.row || sheet.edit.column !== edit.column) return;
    // Switching windows is not leaving the cell.
    if (document.activeElement === field.current) return;
    // Sending refused text again would pull the focus back here for ever.
    sheet.endEdit(sheet.edit.message === undefined);
  };

  return (
    <div
      className={classes('dt-sheet-editor', isName && 'dt-sheet-naming')}
      style={{
        left: isName ? layout.viewport.scrollLeft : layout.left(edit.column),
        top: layout.top(edit.row),
      }}
    >
      <input
        ref={field}
        value={edit.text}
        autoComplete="off"
        spellCheck={false}
        aria-label={`${cache.rowHeading(edit.row)?.header ?? ''}, ${isName ? 'name' : (cache.columnHeading(edit.column)?.header ?? '')}`}
        aria-invalid={edit.message !== undefined}
        aria-describedby={edit.message === undefined ? undefined : messageId}
        onChange={({ target }) => sheet.changeEdit(target.value)}
        onBlur={onBlur}
      />
      {edit.message !== undefined && (
        <p
          id={messageId}
          className={classes(
            'dt-sheet-message',
            nearBottom && 'dt-sheet-above',
            nearRight && 'dt-sheet-leftwards',
          )}
          role="alert"
        >
          ⚠ {edit.message}
        </p>
      )}
    </div>
  );
}
