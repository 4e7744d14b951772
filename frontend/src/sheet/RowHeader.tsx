import { classes } from '../shared/dom';
import type { RowHeading, Tag } from './protocol';

interface RowHeaderProps {
  id: string;
  row: number;
  heading?: RowHeading;
  marked: boolean;
  active: boolean;
  onChoose: (value: string) => void;
}

export function RowHeader({ id, row, heading, marked, active, onChoose }: RowHeaderProps) {
  const { warning, tag } = heading?.controls ?? {};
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
    >
      <span className="dt-sheet-name">{heading?.header}</span>
      {warning && (
        <span className="dt-sheet-warning" role="img" aria-label={warning} title={warning}>
          ⚠
        </span>
      )}
      {heading?.detail && <span className="dt-sheet-detail">{heading.detail}</span>}
      {tag && <TagView tag={tag} onChoose={onChoose} />}
    </div>
  );
}

/** The browser's own list lies unseen over the word, so that a click on the word opens it. */
function TagView({ tag, onChoose }: { tag: Tag; onChoose: (value: string) => void }) {
  return (
    <span
      className={classes('dt-sheet-tag', tag.unsettled && 'dt-sheet-unsettled')}
      title={tag.label}
    >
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
