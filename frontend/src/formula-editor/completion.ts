import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { columnFragmentAt } from './columns';
import type { EditorEvent, FunctionInfo, NodeOption } from './protocol';
import { fragmentAt, isPython, toBraces, toReference, type Fragment } from './syntax';

const ANSWER_TIMEOUT_MS = 3000;

/** Asks the server for the names of nodes, columns, dimensions or items, and matches its answers to the questions. */
export class NodeNames {
  private lastId = 0;
  private readonly waiting = new Map<number, (options: NodeOption[]) => void>();

  constructor(private readonly send: (event: EditorEvent) => void) {}

  ask(prefix: string, formula?: string, inBraces = false): Promise<NodeOption[]> {
    const id = ++this.lastId;
    return new Promise((resolve) => {
      this.waiting.set(id, resolve);
      setTimeout(() => this.answer(id, []), ANSWER_TIMEOUT_MS);
      this.send({ type: 'complete', id, prefix, formula, inBraces });
    });
  }

  answer(id: number, options: NodeOption[]): void {
    this.waiting.get(id)?.(options);
    this.waiting.delete(id);
  }
}

/** As in Excel, brackets do not close by themselves: what is typed is exactly what is applied. */
export function formulaCompletion(functions: () => FunctionInfo[], nodes: NodeNames): Extension {
  const completeFunctions = (context: CompletionContext) => {
    const fragment = fragmentFor(context);
    if (fragment?.kind !== 'word') return null;
    const hasBracket = context.state.sliceDoc(fragment.to, fragment.to + 1) === '(';
    const options = functions()
      .filter(({ name }) => name.toLowerCase().startsWith(fragment.prefix.toLowerCase()))
      .sort((a, b) => a.name.localeCompare(b.name))
      .map(({ name, summary, parameters }) => ({
        label: name,
        detail: summary,
        apply: hasBracket ? name : name + (parameters.length > 0 ? '(' : '()'),
      }));
    return result(fragment, options);
  };

  const completeNodes = async (context: CompletionContext) => {
    const fragment = fragmentFor(context);
    if (!fragment) return null;
    // An answer for an older prefix must not be offered for the text that is there now.
    context.addEventListener('abort', () => undefined, { onDocChange: true });
    const inBraces = fragment.kind === 'braces';
    const options = (await nodes.ask(fragment.prefix, undefined, inBraces)).map(
      ({ name, detail }) => ({
        label: inBraces ? toBraces(name) : toReference(name),
        detail: detail ?? undefined,
        type: 'node',
      }),
    );
    return result(fragment, options);
  };

  const completeColumns = async (context: CompletionContext) => {
    const text = context.state.doc.toString();
    const fragment = isPython(text) ? null : columnFragmentAt(text, context.pos);
    if (!fragment) return null;
    context.addEventListener('abort', () => undefined, { onDocChange: true });
    const found = await Promise.all([
      nodes.ask(fragment.prefix, text),
      fragment.inFormula ? nodes.ask(fragment.prefix) : [],
    ]);
    const options = found.flat().map(({ name, detail }) => ({
      label: fragment.label(name),
      apply: fragment.insert(name),
      detail: detail ?? undefined,
      type: 'node',
    }));
    return result(fragment, options);
  };

  return autocompletion({
    override: [completeFunctions, completeNodes, completeColumns],
    icons: false,
    defaultKeymap: false,
    activateOnTypingDelay: 40,
    optionClass: ({ type }) => (type === 'node' ? 'dt-option-node' : ''),
  });
}

function fragmentFor({ state, pos, explicit }: CompletionContext): Fragment | null {
  const text = state.doc.toString();
  if (isPython(text)) return null;
  const fragment = fragmentAt(text, pos);
  return fragment ?? (explicit ? { kind: 'word', from: pos, to: pos, prefix: '' } : null);
}

function result(
  { from, to }: Pick<Fragment, 'from' | 'to'>,
  options: Completion[],
): CompletionResult | null {
  return options.length > 0 ? { from, to, options, filter: false } : null;
}
