import { ARROWS, shortcutLetter } from '../shared/keyboard';
import { NAMES, type Address } from './protocol';
import type { Edit, Sheet } from './sheet';

/** Handles a key, or keeps it until the rows have settled. Returns false to leave it to the browser. */
export function handleKey(event: KeyboardEvent, sheet: Sheet): boolean {
  if (event.key === 'Escape' && sheet.typeAhead.isOverdue) {
    sheet.stopWaitingIfOverdue();
    return true;
  }
  if (sheet.typeAhead.isHolding) {
    const letter = shortcutLetter(event);
    // Other shortcuts are the browser's, and a paste arrives as an event of its own.
    if (/^F\d/.test(event.key) || (letter !== null && !'rd'.includes(letter))) return false;
    const parts = event.key === 'Tab' || event.key === 'Enter';
    sheet.typeAhead.add(
      () => replay(event, sheet),
      typesCharacter(event) ? event.key : parts ? ' ' : '',
    );
    return true;
  }
  return sheet.edit ? handleEditorKey(event, sheet, sheet.edit) : handleGridKey(event, sheet);
}

/** It is too late for the browser to type the key into the editor. */
function replay(event: KeyboardEvent, sheet: Sheet): void {
  if (handleKey(event, sheet) || !sheet.edit) return;
  if (typesCharacter(event)) sheet.changeEdit(sheet.edit.text + event.key);
  else if (event.key === 'Backspace') sheet.changeEdit(sheet.edit.text.replace(/.$/u, ''));
}

/** Handles a key on the grid. Returns false to leave it to the browser. */
function handleGridKey(event: KeyboardEvent, sheet: Sheet): boolean {
  if (sheet.isEmpty) return false;
  const { key, shiftKey } = event;
  const letter = shortcutLetter(event);
  const target = destination(event, shiftKey ? sheet.extent : sheet.active, sheet);

  if (target) {
    sheet.goTo(target, shiftKey);
  } else if (sheet.shape.builds && event.altKey && ARROWS[key]?.y) {
    sheet.changeRows({ type: 'step', rows: sheet.selection, down: key === 'ArrowDown' });
  } else if (sheet.shape.builds && !shiftKey && (letter === 'r' || letter === 'd')) {
    sheet.fill(letter === 'r' ? 'right' : 'down');
  } else if (key === ' ' && sheet.opens(sheet.active.row)) {
    sheet.fold(shiftKey);
  } else if (key === 'Tab') {
    const next = tabStop(event, sheet);
    if (!next) return false;
    sheet.goTo(next);
  } else if (key === 'Enter') {
    const cell = sheet.cache.cell(sheet.active);
    const role = sheet.controls(sheet.active.row)?.role ?? 'item';
    const opens = role === 'item' && cell && (!cell.editable || cell.state === 'calculated');
    if (opens && !shiftKey) sheet.send({ type: 'open', ...sheet.active });
    else if (role === 'adder' && !shiftKey) sheet.startEdit();
    else sheet.goTo(enterStop(event, sheet));
  } else if (key === 'F2') {
    sheet.startEdit();
  } else if (key === 'Delete' || key === 'Backspace') {
    sheet.clear();
  } else if (key === 'Escape') {
    sheet.select(sheet.active);
    return false;
  } else if (letter === 'a') {
    sheet.selectAll();
  } else if (letter === 'c') {
    sheet.copy();
  } else if (typesCharacter(event)) {
    sheet.startEdit(key);
  } else {
    return false;
  }
  return true;
}

/** Handles a key in the open editor. Returns false to leave it to the browser. */
function handleEditorKey(event: KeyboardEvent, sheet: Sheet, edit: Edit): boolean {
  const arrow = edit.overwriting && !event.shiftKey ? ARROWS[event.key] : undefined;
  if (event.isComposing) return false;

  if (event.key === 'Escape') {
    event.stopPropagation();
    sheet.endEdit(false);
  } else if (event.key === 'Enter') {
    sheet.endEdit(true, enterStop(event, sheet));
  } else if (event.key === 'Tab') {
    const next = tabStop(event, sheet);
    sheet.endEdit(true, next);
    return next !== undefined;
  } else if (arrow) {
    sheet.endEdit(true, { row: edit.row + arrow.y, column: edit.column + arrow.x });
  } else {
    return false;
  }
  return true;
}

function destination(event: KeyboardEvent, { row, column }: Address, sheet: Sheet): Address | null {
  if (event.altKey) return null;
  const toEdge = event.ctrlKey || event.metaKey;
  const { rows, columns } = sheet.shape;
  const arrow = ARROWS[event.key];
  if (arrow) {
    const across = column + arrow.x * (toEdge ? columns : 1);
    return {
      row: row + arrow.y * (toEdge ? rows : 1),
      column: Math.max(across, toEdge && arrow.x ? 0 : NAMES),
    };
  }
  switch (event.key) {
    case 'Home':
      return { row: toEdge ? 0 : row, column: 0 };
    case 'End':
      return { row: toEdge ? rows : row, column: columns };
    case 'PageUp':
      return { row: row - sheet.layout.rowsPerPage, column };
    case 'PageDown':
      return { row: row + sheet.layout.rowsPerPage, column };
    default:
      return null;
  }
}

/** Numbers that are typed down a column must not become the names of new items. */
function enterStop({ shiftKey }: KeyboardEvent, sheet: Sheet): Address {
  const { active } = sheet;
  const step = shiftKey ? -1 : 1;
  let row = active.row + step;
  while (active.column !== NAMES && sheet.addsItem(row)) row += step;
  return { ...active, row };
}

/** Past either end of the row there is no stop, and Tab leaves the sheet. */
function tabStop(
  { shiftKey }: KeyboardEvent,
  { active, shape, firstColumn }: Sheet,
): Address | undefined {
  const column = active.column + (shiftKey ? -1 : 1);
  return column >= firstColumn && column < shape.columns ? { ...active, column } : undefined;
}

function typesCharacter({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
  // Ctrl with Alt is AltGr, which types signs such as €.
  return /^.$/u.test(key) && !metaKey && (!ctrlKey || altKey);
}
