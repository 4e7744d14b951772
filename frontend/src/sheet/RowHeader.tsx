import { classes } from '../shared/dom';
import type { Outline, RowHeading, Tag } from './protocol';

const FIRST_INDENT = 12;
const INDENT = 14;

/** A name stands one step in from the one above it, whether or not it has an arrow. */
function indentOf({ depth, open }: Outline): number {
  return FIRST_INDENT + INDENT * (depth > 0 && typeof open !== 'boolean' ? depth + 1 : depth);
}

interface RowHeaderProps {
  id: string;
  row: number;
  heading?: RowHeading;
  marked: boolean;
  active: boolean;
  onChoose: (value: string) => void;
}

export function RowHeader({ id, row, heading, marked, active, onChoose }: RowHeaderProps) {
  const { warning, tag, outline } = heading?.controls ?? {};
  const open = outline?.open ?? undefined;
  return (
    <div
      id={id}
      className={classes(
        'dt-sheet-heading',
        marked && 'dt-sheet-marked',
        active && 'dt-sheet-active',
      )}
      role="rowheader"
      aria-colindex={1}
      data-row-header={row}
      data-kind={heading?.kind}
      title={heading?.header}
      aria-expanded={open}
      style={outline ? { paddingLeft: indentOf(outline) } : undefined}
    >
      {open !== undefined && (
        <span
          className="dt-sheet-arrow"
          aria-hidden
          title={open ? 'Close (Space)' : 'Open (Space). With Shift, every row'}
        />
      )}
      <span className="dt-sheet-name">{heading?.header}</span>
      {outline?.badge && (
        <TagView className="dt-sheet-badge" tag={outline.badge} onChoose={onChoose} />
      )}
      {warning && (
        <span className="dt-sheet-warning" role="img" aria-label={warning} title={warning}>
          ⚠
        </span>
      )}
      {heading?.detail && <span className="dt-sheet-detail">{heading.detail}</span>}
      {outline?.total && (
        <TagView className="dt-sheet-tag" tag={outline.total} onChoose={onChoose} />
      )}
      {tag && <TagView className="dt-sheet-tag" tag={tag} onChoose={onChoose} />}
    </div>
  );
}

interface TagProps {
  className: string;
  tag: Tag;
  onChoose: (value: string) => void;
}

/** The browser's own list lies unseen over the word, so that a click on the word opens it. */
function TagView({ className, tag, onChoose }: TagProps) {
  return (
    <span className={classes(className, tag.unsettled && 'dt-sheet-unsettled')} title={tag.label}>
      <span>{tag.text}</span>
      {tag.choices.length > 0 && (
        <select
          aria-label={tag.label}
          tabIndex={-1}
          value=""
          onChange={({ target }) => onChoose(target.value)}
        >
          <option value="" hidden />
          {tag.choices.map(({ value, label }) => (
            <option key={value} value={value} label={label} />
          ))}
        </select>
      )}
    </span>
  );
}
