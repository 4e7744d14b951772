import { history } from '@codemirror/commands';
import { Compartment, EditorState, Transaction } from '@codemirror/state';
import { dropCursor, EditorView, placeholder, tooltips, type ViewUpdate } from '@codemirror/view';
import { element } from '../shared/dom';
import { BEGIN_FORMULA, FORMULA_ENDED } from '../shared/formula-handover';
import { focusCanvas } from '../shared/keyboard';
import { DelayedAction } from '../shared/timing';
import { onAbort, Widget } from '../shared/widget';
import { formulaCompletion, NodeNames } from './completion';
import { Diagnostics, underlines, withPlainBreaks } from './diagnostics';
import { Draft } from './draft';
import { FunctionTree } from './function-tree';
import { formulaHighlighting } from './highlight';
import { editorKeys } from './keys';
import { listenToPointing } from './pointing';
import type { EditorEvent, EditorMessage, FunctionInfo } from './protocol';
import { signatureHelp } from './signature-help';
import { snippetCompletion } from './snippets';
import { isPython } from './syntax';

const language = new Compartment();
const editing = new Compartment();

class FormulaEditorElement extends Widget<EditorMessage, EditorEvent> {
  private view: EditorView | null = null;
  private draft: Draft | null = null;
  private functions: FunctionInfo[] = [];
  private showsPython = false;

  private readonly catalogue = () => this.functions;
  private readonly nodeNames = new NodeNames(this.send);
  private readonly diagnostics = new Diagnostics((name) => this.send({ type: 'create', name }));
  private readonly tree = new FunctionTree(this.catalogue, (info) => this.insertCall(info));
  private readonly keysHint = element('span');
  // On the body, where no scrolling or transformed panel can clip what it holds.
  private readonly tooltipLayer = element('div', { class: 'dt-formula-tooltips' });
  private readonly formulaLanguage = [formulaHighlighting, signatureHelp(this.catalogue)];
  private readonly draftReport = new DelayedAction(30, () => {
    const { draft } = this;
    if (draft) this.send({ type: 'draft', key: draft.key, text: draft.text, base: draft.base });
  });

  /** Whether it holds a calculator's expression, which is Python but is applied like a formula. */
  private get isExpression(): boolean {
    return this.hasAttribute('data-expression');
  }

  protected mount(signal: AbortSignal): void {
    if (this.isExpression) this.tree.pin();
    const view = new EditorView({ state: this.newState(), root: document });
    this.view = view;
    const hint = element('div', { class: 'dt-formula-hint' }, this.keysHint, this.tree.toggle);
    // The frame can take the focus, so that a click between its parts does not count as leaving.
    const frame = element('div', { class: 'dt-formula', tabindex: '-1' });
    frame.append(view.dom, this.diagnostics.dom, hint, this.tree.dom);
    frame.addEventListener('focusout', (event) => this.onFocusOut(event));
    if (!this.isExpression) listenToPointing(view, signal);
    this.addEventListener(BEGIN_FORMULA, (event) => this.begin(view, event), { signal });
    this.replaceChildren(frame);
    document.body.append(this.tooltipLayer);
    this.diagnostics.clear();
    this.followLanguage(view);
    onAbort(signal, () => {
      this.draftReport.cancel();
      this.tooltipLayer.remove();
      view.destroy();
      this.view = null;
    });
  }

  protected handle(message: EditorMessage): void {
    const { view } = this;
    if (!view) return;
    switch (message.type) {
      case 'load':
        this.load(view, message.key, withPlainBreaks(message.text));
        break;
      case 'catalogue':
        this.functions = message.functions;
        this.tree.refresh();
        break;
      case 'completions':
        this.nodeNames.answer(message.id, message.options);
        break;
      case 'diagnostics':
        this.diagnostics.show(view, message.text, message.items);
        break;
      case 'settle':
        this.settle(view, message.key, message.text);
        break;
      case 'readOnly':
        this.toggleAttribute('data-read-only', message.readOnly);
        view.dispatch({ effects: editing.reconfigure(EditorState.readOnly.of(message.readOnly)) });
        break;
      case 'focus':
        view.focus();
    }
  }

  private newState(): EditorState {
    const doc = this.draft?.text ?? '';
    this.showsPython = false;
    return EditorState.create({
      doc,
      selection: { anchor: doc.length },
      extensions: [
        editorKeys({ apply: () => this.end(true), discard: () => this.end(false) }),
        language.of(this.formulaLanguage),
        editing.of(EditorState.readOnly.of(this.hasAttribute('data-read-only'))),
        this.isExpression
          ? snippetCompletion(this.catalogue)
          : formulaCompletion(this.catalogue, this.nodeNames),
        underlines,
        history(),
        dropCursor(),
        placeholder(this.isExpression ? "Type arg[' for a column" : 'Type [ to refer to a node'),
        tooltips({ parent: this.tooltipLayer }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          'aria-label': this.dataset.label ?? (this.isExpression ? 'Expression' : 'Formula'),
        }),
        EditorView.updateListener.of((update) => this.onUpdate(update)),
      ],
    });
  }

  private load(view: EditorView, key: string, text: string): void {
    if (this.draft?.key === key) {
      this.draft.load(text);
      this.showText(view, this.draft.text);
    } else {
      this.draftReport.cancel();
      this.draft = new Draft(key, text);
      this.diagnostics.clear();
      view.setState(this.newState());
    }
    if (this.draft.isDirty) this.draftReport.debounce();
    this.followLanguage(view);
    this.markDirty();
  }

  private settle(view: EditorView, key: string, text: string): void {
    Draft.settle(key, text);
    if (this.draft?.key !== key) return;
    this.showText(view, this.draft.text);
    this.markDirty();
    // What was typed meanwhile is a new draft, of the formula as it now stands.
    if (this.draft.isDirty) {
      const typed = this.draft.text;
      this.draft.discard();
      this.draft.edit(typed);
      this.draftReport.debounce();
    }
  }

  private showText(view: EditorView, text: string): void {
    if (view.state.doc.toString() === text) return;
    this.diagnostics.clear();
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      selection: { anchor: text.length },
      annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)],
    });
  }

  private onUpdate({ docChanged, state, transactions, view }: ViewUpdate): void {
    if (!docChanged) return;
    if (!transactions.every((each) => each.annotation(Transaction.remote))) {
      this.draft?.edit(state.doc.toString());
      this.draftReport.debounce();
    }
    this.followLanguage(view);
    this.markDirty();
  }

  private begin(view: EditorView, event: Event): void {
    const insert = (event as CustomEvent<string | null>).detail;
    view.focus();
    if (insert === null) return;
    const changes = { from: 0, to: view.state.doc.length, insert };
    view.dispatch({ changes, selection: { anchor: insert.length }, userEvent: 'input.type' });
  }

  private end(applies: boolean): void {
    if (applies) this.apply();
    else this.discard();
    this.dispatchEvent(new CustomEvent(FORMULA_ENDED, { bubbles: true, detail: applies }));
  }

  private apply(): void {
    const { draft } = this;
    if (!draft) return;
    if (!draft.isDirty) return;
    // Reported again each time, because the server may have restarted since the last keystroke.
    this.draftReport.debounce();
    this.draftReport.flush();
    draft.isFresh = false;
    this.send({ type: 'apply', key: draft.key, text: draft.text });
  }

  private discard(): void {
    if (!this.draft || !this.view) return;
    if (!this.draft.isDirty && !this.isExpression) focusCanvas();
    this.draftReport.cancel();
    this.draft.discard();
    this.showText(this.view, this.draft.text);
    this.send({ type: 'discard', key: this.draft.key });
  }

  private onFocusOut({ relatedTarget }: FocusEvent): void {
    // When the whole window loses the focus, the active element stays as it was.
    const stays = [relatedTarget, document.activeElement].some(
      (target) =>
        target instanceof Node && (this.contains(target) || this.tooltipLayer.contains(target)),
    );
    if (!stays && this.draft?.isFresh) this.apply();
  }

  private insertCall({ name, parameters, insert: snippet }: FunctionInfo): void {
    const { view } = this;
    if (!view || view.state.readOnly) return;
    const { from, to } = view.state.selection.main;
    const takesArguments = parameters.length > 0;
    const insert = snippet ?? `${name}(${takesArguments ? view.state.sliceDoc(from, to) : ''})`;
    const anchor = from + insert.length - (takesArguments ? 1 : 0);
    view.focus();
    view.dispatch({ changes: { from, to, insert }, selection: { anchor }, scrollIntoView: true });
  }

  private followLanguage(view: EditorView): void {
    const isFunction = !this.isExpression && isPython(view.state.doc.toString());
    const wantsPython = isFunction || this.isExpression;
    this.toggleAttribute('data-python', isFunction);
    this.keysHint.textContent = `${isFunction ? 'Ctrl+Enter' : 'Enter'} applies · Esc discards${wantsPython ? '' : ' · '}`;
    if (wantsPython === this.showsPython) return;
    this.showsPython = wantsPython;
    if (!wantsPython) {
      view.dispatch({ effects: language.reconfigure(this.formulaLanguage) });
      return;
    }
    // Plain text until the Python chunk has loaded, or for good if it cannot be.
    view.dispatch({ effects: language.reconfigure([]) });
    void import('./python').then(({ python, forFunctions }) => {
      const extensions = isFunction ? [python, forFunctions] : python;
      if (this.showsPython) this.view?.dispatch({ effects: language.reconfigure(extensions) });
    });
  }

  private markDirty(): void {
    this.toggleAttribute('data-draft', this.draft?.isDirty ?? false);
  }
}

customElements.define('dt-formula-editor', FormulaEditorElement);
