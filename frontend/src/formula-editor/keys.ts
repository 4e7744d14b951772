import {
  acceptCompletion,
  closeCompletion,
  completionKeymap,
  currentCompletions,
} from '@codemirror/autocomplete';
import { historyKeymap, insertNewlineAndIndent, standardKeymap } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { keymap, type Command } from '@codemirror/view';
import { isAmongLines, isBecomingPython } from './syntax';

export function editorKeys(actions: { apply: () => void; discard: () => void }): Extension {
  const apply: Command = (view) => {
    closeCompletion(view);
    actions.apply();
    return true;
  };
  const enter: Command = (view) => {
    const text = view.state.doc.toString();
    if (isBecomingPython(text) || isAmongLines(text, view.state.selection.main.head))
      return insertNewlineAndIndent(view);
    return acceptCompletion(view) || apply(view);
  };
  const escape: Command = (view) => {
    const wasOpen = currentCompletions(view.state).length > 0;
    closeCompletion(view);
    if (!wasOpen) actions.discard();
    return true;
  };
  return keymap.of([
    { key: 'Enter', run: enter, shift: insertNewlineAndIndent },
    { key: 'Mod-Enter', run: apply },
    { key: 'Ctrl-Enter', run: apply },
    { key: 'Escape', run: escape, stopPropagation: true },
    // Without an open list, Tab is left to the browser and moves the focus on.
    { key: 'Tab', run: acceptCompletion },
    ...completionKeymap,
    ...historyKeymap,
    ...standardKeymap,
  ]);
}
