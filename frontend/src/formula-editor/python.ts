import { indentLess, indentMore } from '@codemirror/commands';
import { pythonLanguage } from '@codemirror/lang-python';
import { HighlightStyle, indentUnit, syntaxHighlighting } from '@codemirror/language';
import { keymap, lineNumbers, type Command } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const style = HighlightStyle.define([
  { tag: tags.keyword, class: 'dt-token-keyword' },
  { tag: [tags.number, tags.bool, tags.null], class: 'dt-token-number' },
  { tag: tags.string, class: 'dt-token-text' },
  { tag: tags.comment, class: 'dt-token-comment' },
  { tag: tags.function(tags.variableName), class: 'dt-token-function' },
]);

export const python = [pythonLanguage, indentUnit.of('    '), syntaxHighlighting(style)];

/** Tab indents only at the start of a line, so that it still leads out of the editor. */
const atIndentation =
  (indent: Command): Command =>
  (view) => {
    const { from, empty } = view.state.selection.main;
    const before = view.state.sliceDoc(view.state.doc.lineAt(from).from, from);
    return (!empty || !before.trim()) && !view.state.readOnly && indent(view);
  };

export const forFunctions = [
  lineNumbers(),
  keymap.of([{ key: 'Tab', run: atIndentation(indentMore), shift: atIndentation(indentLess) }]),
];
