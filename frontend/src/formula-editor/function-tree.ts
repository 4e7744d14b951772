import { button, element } from '../shared/dom';
import { ARROWS } from '../shared/keyboard';
import type { FunctionInfo } from './protocol';

/** The searchable list of functions by group, and the button that opens it. */
export class FunctionTree {
  readonly toggle = button('dt-functions-toggle', 'Functions ▸', () =>
    this.setOpen(this.dom.hidden),
  );
  private readonly search = element('input', {
    type: 'search',
    placeholder: 'Search functions',
    'aria-label': 'Search functions',
  });
  private readonly list = element('div', { class: 'dt-functions-list' });
  readonly dom = element(
    'div',
    { class: 'dt-functions', role: 'group', 'aria-label': 'Functions', hidden: '' },
    this.search,
    this.list,
  );

  private isPinned = false;

  constructor(
    private readonly functions: () => FunctionInfo[],
    private readonly insert: (info: FunctionInfo) => void,
  ) {
    this.toggle.setAttribute('aria-expanded', 'false');
    this.search.addEventListener('input', () => this.refresh());
    this.dom.addEventListener('keydown', (event) => this.onKeyDown(event));
  }

  /** Keeps it open for good. */
  pin(): void {
    this.isPinned = true;
    this.dom.hidden = false;
  }

  refresh(): void {
    if (this.dom.hidden) return;
    const query = this.search.value.trim().toLowerCase();
    const groups = new Map<string, FunctionInfo[]>();
    for (const info of matching(this.functions(), query)) {
      groups.set(info.group, [...(groups.get(info.group) ?? []), info]);
    }
    const opened = Array.from(
      this.list.querySelectorAll<HTMLElement>('[open]'),
      ({ dataset }) => dataset.group,
    );

    const sections = Array.from(groups, ([group, members]) => {
      const isOpen =
        query || (this.isPinned && (opened.includes(group) || group === 'Input columns'));
      const count = element('small', {}, String(members.length));
      const entries = members.map((info) => this.entry(info));
      return element(
        'details',
        { 'data-group': group, ...(isOpen ? { open: '' } : {}) },
        element('summary', {}, group, count),
        ...entries,
      );
    });
    if (sections.length > 0) this.list.replaceChildren(...sections);
    else this.list.replaceChildren(element('p', {}, 'No function matches.'));
  }

  private setOpen(open: boolean): void {
    if (!open) this.toggle.focus();
    this.dom.hidden = !open;
    this.toggle.textContent = open ? 'Functions ▾' : 'Functions ▸';
    this.toggle.setAttribute('aria-expanded', String(open));
    this.refresh();
    if (open) this.search.focus();
  }

  private entry(info: FunctionInfo): HTMLElement {
    const entry = button('dt-function', '', () => undefined);
    // A double click inserts once.
    entry.addEventListener('click', ({ detail }) => detail < 2 && this.insert(info));
    entry.dataset.function = info.name;
    entry.draggable = true;
    entry.title = info.insert ? `${info.summary}\n${info.insert}` : info.summary;
    entry.addEventListener('dragstart', ({ dataTransfer }) =>
      dataTransfer?.setData('text/plain', info.insert ?? `${info.name}()`),
    );
    entry.append(element('code', {}, info.signature), element('span', {}, info.summary));
    const example = info.examples?.[0];
    if (example) entry.append(element('samp', {}, `${example.formula} → ${example.result}`));
    return entry;
  }

  private onKeyDown(event: KeyboardEvent): void {
    const step = ARROWS[event.key]?.y;
    if (event.key === 'Escape' && !this.isPinned) {
      this.setOpen(false);
    } else if (event.key === 'Enter' && event.target === this.search) {
      this.list.querySelector<HTMLElement>('[open] button')?.click();
    } else if (step) {
      const stops = [...this.dom.querySelectorAll<HTMLElement>('input, summary, [open] button')];
      stops[stops.findIndex((stop) => stop === event.target) + step]?.focus();
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }
}

/** Functions whose name matches come before those that only mention the query. */
function matching(functions: FunctionInfo[], query: string): FunctionInfo[] {
  if (!query) return functions;
  const rank = ({ name, group, summary }: FunctionInfo) =>
    [
      name === query,
      name.startsWith(query),
      `${name} ${group} ${summary}`.toLowerCase().includes(query),
    ].indexOf(true);
  return functions.filter((info) => rank(info) >= 0).sort((a, b) => rank(a) - rank(b));
}
