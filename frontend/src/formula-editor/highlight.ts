import { Decoration, EditorView } from '@codemirror/view';
import { isConstant, tokenize, type Token } from './syntax';

function styleOf(token: Token, next: Token | undefined): string | null {
  if (token.kind === 'punctuation' || token.kind === 'lines') return null;
  if (token.kind !== 'word') return token.kind;
  if (isConstant(token.text)) return 'number';
  return next?.text === '(' ? 'function' : null;
}

export const formulaHighlighting = EditorView.decorations.compute(['doc'], (state) => {
  const tokens = tokenize(state.doc.toString());
  return Decoration.set(
    tokens.flatMap((token, index) => {
      const style = styleOf(token, tokens[index + 1]);
      return style
        ? [Decoration.mark({ class: `dt-token-${style}` }).range(token.from, token.to)]
        : [];
    }),
  );
});
