import {
  Background,
  ReactFlow,
  SelectionMode,
  useStore,
  useStoreApi,
  type OnInit,
  type OnConnectEnd,
} from '@xyflow/react';
import { useCallback, useState, useSyncExternalStore } from 'react';
import { classes } from '../shared/dom';
import { ZOOM } from './camera';
import { CardView } from './CardView';
import { ZoomedOutContext, useCommands } from './context';
import type { FlowGraph, FlowNode, LinkEdge } from './flow-graph';
import { itemIdOf, KEYBOARD_HELP } from './keyboard';
import { LinkView } from './LinkView';
import { Minimap } from './Minimap';
import { NoteView } from './NoteView';
import { Overview } from './Overview';
import { Toolbar } from './Toolbar';

const NODE_TYPES = { card: CardView, note: NoteView };
const EDGE_TYPES = { link: LinkView };
const MULTI_SELECT_KEYS = ['Shift', 'Control', 'Meta'];
const MIDDLE_BUTTON = [1];
const NOTHING: never[] = [];

export function CanvasView({ graph }: { graph: FlowGraph }) {
  const commands = useCommands();
  const { board, camera } = commands;
  const { nodes, edges } = useSyncExternalStore(board.subscribe, graph.snapshot);
  const readOnly = useSyncExternalStore(board.subscribe, () => board.readOnly);
  const [boxMode, setBoxMode] = useState(false);
  const far = useStore((state) => state.transform[2] < ZOOM.far);
  const overview = useStore((state) => camera.showsOverview(state.transform[2]));
  const linking = useStore((state) => state.connection.inProgress);

  const store = useStoreApi();
  const onInit: OnInit<FlowNode, LinkEdge> = (flow) =>
    camera.attach((viewport) => {
      // Props reach React Flow a render late, and that one render would draw every card.
      if (camera.showsOverview(viewport.zoom)) {
        store.getState().setEdges([]);
        store.getState().setNodes([]);
      }
      void flow.setViewport(viewport);
    });

  // React Flow connects only handles, but a link may be dropped anywhere on a card.
  const onConnectEnd = useCallback<OnConnectEnd>(
    (event, { fromNode }) => {
      const pointer = 'changedTouches' in event ? event.changedTouches[0] : event;
      const to = pointer && itemIdOf(document.elementFromPoint(pointer.clientX, pointer.clientY));
      if (fromNode && to) commands.link(fromNode.id, to);
    },
    [commands],
  );
  const onDoubleClick = useCallback(
    (_: unknown, node: FlowNode) => commands.activate(node.id),
    [commands],
  );

  return (
    <ZoomedOutContext.Provider value={far}>
      <ReactFlow<FlowNode, LinkEdge>
        className={classes(linking && 'dt-linking')}
        tabIndex={0}
        aria-label="Model canvas"
        aria-describedby="dt-canvas-help"
        nodes={overview ? NOTHING : nodes}
        edges={overview ? NOTHING : edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        onNodesChange={commands.onNodesChange}
        onEdgesChange={commands.onEdgesChange}
        onSelectionStart={commands.startBox}
        onSelectionEnd={commands.endBox}
        onConnectEnd={onConnectEnd}
        onPaneClick={(event) => {
          if (overview) camera.centreOn(camera.toBoard(event), ZOOM.readable);
        }}
        onNodeDoubleClick={onDoubleClick}
        defaultViewport={camera.viewport}
        onInit={onInit}
        onMove={(_, viewport) => camera.moved(viewport)}
        minZoom={ZOOM.min}
        maxZoom={ZOOM.max}
        nodesDraggable={!readOnly}
        nodesConnectable={!readOnly}
        onlyRenderVisibleElements
        selectionOnDrag={boxMode}
        panOnDrag={boxMode ? MIDDLE_BUTTON : true}
        selectionMode={SelectionMode.Partial}
        multiSelectionKeyCode={MULTI_SELECT_KEYS}
        nodeDragThreshold={3}
        nodeClickDistance={3}
        paneClickDistance={3}
        connectOnClick={false}
        zoomOnDoubleClick={false}
        attributionPosition="top-right"
        // keyboard.ts has the keys; React Flow would take Space and Backspace from the whole page.
        disableKeyboardA11y
        deleteKeyCode={null}
        panActivationKeyCode={null}
      >
        {!far && <Background gap={20} size={1.5} />}
        <Toolbar boxMode={boxMode} onBoxMode={setBoxMode} />
        <Minimap nodes={nodes} />
        {overview && <Overview nodes={nodes} edges={edges} />}
        {nodes.length === 0 && board.page !== null && !readOnly && <EmptyHint />}
      </ReactFlow>
      <p id="dt-canvas-help" hidden>
        {KEYBOARD_HELP}
      </p>
    </ZoomedOutContext.Provider>
  );
}

function EmptyHint() {
  return (
    <div className="dt-canvas-empty">
      <strong>Start with a driver</strong>
      <p>
        Click <b>Number</b> in the palette, or drag it here, for something like a price.
      </p>
      <p>
        Then add a <b>Formula</b> such as <code>[Price] * [Units]</code>. Its links draw themselves.
      </p>
    </div>
  );
}
