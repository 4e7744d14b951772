import { createContext, useContext } from 'react';
import type { Commands } from './commands';

export const CommandsContext = createContext<Commands | null>(null);

/** True when the canvas is zoomed out too far for a card's details to be read. */
export const ZoomedOutContext = createContext(false);

export function useCommands(): Commands {
  const commands = useContext(CommandsContext);
  if (!commands) throw new Error('This component belongs inside a canvas.');
  return commands;
}
