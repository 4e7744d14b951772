export interface FunctionInfo {
  name: string;
  group: string;
  summary: string;
  /** For example `round(x, digits=0)`. */
  signature: string;
  /** As they appear in the signature. A last one that ends in "…" repeats. */
  parameters: string[];
  /** For the calculator, the text that choosing it inserts. */
  insert?: string | null;
  examples?: { formula: string; result: string }[] | null;
}

export interface NodeOption {
  name: string;
  detail?: string | null;
}

export interface Diagnostic {
  /** UTF-16 offsets. The range may be empty, and is negative where there is nothing to underline. */
  from: number;
  to: number;
  message: string;
  /** The name of a missing node that the user may create. */
  create?: string | null;
  /** Text that can take the range's place, exactly as it should appear in the formula. */
  replaceWith?: string | null;
  warning?: boolean | null;
}

export type EditorMessage =
  | { type: 'load'; key: string; text: string }
  | { type: 'catalogue'; functions: FunctionInfo[] }
  | { type: 'completions'; id: number; options: NodeOption[] }
  | { type: 'diagnostics'; text: string; items: Diagnostic[] }
  | { type: 'settle'; key: string; text: string }
  | { type: 'readOnly'; readOnly: boolean }
  | { type: 'focus' };

export type EditorEvent =
  | { type: 'draft'; key: string; text: string; base: string }
  | { type: 'apply'; key: string; text: string }
  | { type: 'discard'; key: string }
  /** With a formula, it asks for the columns of the nodes in it, and otherwise for nodes, or in braces for dimensions and items. */
  | { type: 'complete'; id: number; prefix: string; formula?: string; inBraces: boolean }
  | { type: 'create'; name: string };
