import { autocompletion } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import type { FunctionInfo } from './protocol';

/** In a calculator's expression, completes arg['… and np.… from what the tree offers. */
export function snippetCompletion(snippets: () => FunctionInfo[]): Extension {
  return autocompletion({
    override: [
      (context) => {
        const typed = context.matchBefore(/\b(?:arg|res)(?:\[\d+\])*\['[^']*|\b(?:np|ca)\.\w*/);
        const options = snippets().flatMap(({ insert, summary }) => {
          const label = typed?.text.includes('[') ? insert : /^[\w.]+\(/.exec(insert ?? '')?.[0];
          const fits = typed && label?.toLowerCase().startsWith(typed.text.toLowerCase());
          const isWhole = !label?.includes('[') || /^\w+(\[\d+\])*\['[^[]*'\]$/.test(label);
          return label && fits && isWhole
            ? [{ label, detail: label.includes('[') ? '' : summary }]
            : [];
        });
        return typed && options.length > 0 ? { from: typed.from, options, filter: false } : null;
      },
    ],
    icons: false,
    defaultKeymap: false,
    activateOnTypingDelay: 40,
  });
}
