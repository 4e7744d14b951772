import { Handle, Position, type NodeProps } from '@xyflow/react';
import { memo, useContext } from 'react';
import { classes } from '../shared/dom';
import { CardSlider } from './CardSlider';
import { ZoomedOutContext, useCommands } from './context';
import type { CardNode } from './flow-graph';
import type { Card } from './protocol';
import { SPARKLINE, sparklinePath } from './spark';

/** Values longer than this are set smaller, since a number cut short misleads. */
const LONG_VALUE = 14;

export const CardView = memo(function CardView({ data }: NodeProps<CardNode>) {
  const { card, driver, sliderValue } = data;
  const far = useContext(ZoomedOutContext);
  const className = classes(
    'dt-card',
    driver && 'dt-card-driver',
    card.error && (card.error.own ? 'dt-card-error' : 'dt-card-inherited'),
    !!card.warning && !card.error && 'dt-card-warned',
    card.pending && 'dt-card-pending',
    card.standInFor != null && 'dt-card-stand-in',
  );
  return (
    <>
      <div
        className={className}
        data-kind={card.kind}
        data-card-name={card.name}
        data-reference={card.name}
        data-draggable
      >
        {far ? (
          <div className="dt-card-far">
            {card.error || card.warning ? `⚠ ${card.name}` : card.name}
          </div>
        ) : (
          <>
            <Heading card={card} />
            <Value card={card} />
            <Footer card={card} sliderValue={sliderValue} />
            {card.items && (
              <span
                className={classes('dt-card-items', card.narrowed && 'dt-narrowed')}
                title={card.items}
              >
                {card.items}
              </span>
            )}
          </>
        )}
      </div>
      <Visitors card={card} />
      <Handle type="target" position={Position.Left} isConnectable={false} />
      <Handle type="source" position={Position.Right} title="Drag to another card to link" />
    </>
  );
});

function Heading({ card }: { card: Card }) {
  return (
    <div className="dt-card-heading">
      <span className="dt-card-name" title={card.name}>
        {card.name}
      </span>
      {card.marks?.overridden && (
        <span className="dt-card-overridden">{card.marks.overridden}</span>
      )}
      {!!card.marks?.comments && (
        <span className="dt-card-comments" title="Comments">
          {card.marks.comments}
        </span>
      )}
      {card.pending && <span className="dt-card-spinner" title="Calculating" />}
      {card.warning && (
        <span className="dt-card-badge dt-card-warning" title={card.warning}>
          ⚠
        </span>
      )}
      {card.errorsElsewhere && !card.error && !card.warning && (
        <span
          className="dt-card-badge"
          title={`Fails in other periods${card.items ? ' or cells' : ''}`}
        >
          ⚠
        </span>
      )}
      {card.published && (
        <span className="dt-card-published" title="Published">
          ★
        </span>
      )}
      {card.table && <TableButton card={card} />}
    </div>
  );
}

function TableButton({ card }: { card: Card }) {
  const commands = useCommands();
  return (
    <button
      type="button"
      className="dt-card-table nodrag nopan"
      tabIndex={-1}
      title="Open the values"
      aria-label={`Open the values of ${card.name}`}
      onClick={(event) => {
        event.stopPropagation();
        commands.send({ type: 'values', id: card.id });
      }}
    >
      <svg width={14} height={14} viewBox="0 0 14 14" aria-hidden>
        <path d="M1.5 2.5h11v9h-11zM1.5 5.5h11M1.5 8.5h11M5.5 2.5v9" />
      </svg>
    </button>
  );
}

function Value({ card }: { card: Card }) {
  if (card.error) {
    return (
      <div className="dt-card-problem" title={card.error.title}>
        ⚠ {card.error.title}
      </div>
    );
  }
  return (
    <div className="dt-card-figure" title={`${card.value} ${card.unit}`.trim()}>
      <span className={classes('dt-card-value', card.value.length > LONG_VALUE && 'dt-card-long')}>
        {card.value}
      </span>
      {card.unit && <span className="dt-card-unit">{card.unit}</span>}
      {(card.slider != null || card.standInFor != null) && <Change card={card} />}
    </div>
  );
}

function Footer({ card, sliderValue }: { card: Card; sliderValue?: number }) {
  const commands = useCommands();
  const { standInFor, error, slider, spark } = card;
  if (standInFor == null && error) {
    return (
      <div className="dt-card-hint" title={error.hint ?? ''}>
        {error.hint}
      </div>
    );
  }
  if (standInFor == null && slider) {
    return <CardSlider card={card} slider={slider} value={sliderValue ?? slider.value} />;
  }
  return (
    <div className="dt-card-footer">
      {standInFor != null && (
        <button
          type="button"
          className="dt-card-jump nopan"
          tabIndex={-1}
          title={`Go to ${standInFor}`}
          onClick={(event) => {
            event.stopPropagation();
            commands.send({ type: 'jump', id: card.id });
          }}
        >
          ↗ {standInFor}
        </button>
      )}
      {standInFor == null && <Change card={card} />}
      {card.table
        ? standInFor == null && <span className="dt-card-columns">{card.columns}</span>
        : spark && <Sparkline spark={spark} card={card} />}
    </div>
  );
}

function Change({ card }: { card: Card }) {
  if (!card.marks?.change) return null;
  return (
    <span className="dt-card-change" title={`${card.marks.change} against Baseline`}>
      {card.marks.change}
    </span>
  );
}

function Visitors({ card }: { card: Card }) {
  const visitors = card.marks?.visitors ?? [];
  if (!visitors[0]) return null;
  return (
    <div className="dt-card-visitors" data-person={visitors[0].colour}>
      {visitors.map(({ name, colour, editing }, index) => (
        <span key={index} data-person={colour}>
          {editing ? `${name} is editing` : name}
        </span>
      ))}
    </div>
  );
}

function Sparkline({ spark, card }: { spark: string; card: Card }) {
  const { path, dot } = sparklinePath(spark, card.sparkAt);
  return (
    <svg className="dt-spark" width={SPARKLINE.width} height={SPARKLINE.height} aria-hidden>
      {!!card.sparkActual && (
        <rect width={SPARKLINE.width * card.sparkActual} height={SPARKLINE.height} />
      )}
      <path d={path} />
      {dot && <circle cx={dot.x} cy={dot.y} r={2.5} />}
    </svg>
  );
}
