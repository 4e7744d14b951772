import { element } from '../shared/dom';
import { onAbort } from '../shared/widget';

interface ConnectionState {
  state: string;
  addStateChangeListener(listener: () => void): void;
  removeStateChangeListener(listener: () => void): void;
}

declare global {
  interface Window {
    Vaadin?: { connectionState?: ConnectionState };
  }
}

const DISCONNECTED = new Set(['reconnecting', 'connection-lost']);

export function watchConnection(signal: AbortSignal): void {
  const connection = window.Vaadin?.connectionState;
  document.querySelector('vaadin-connection-indicator')?.setAttribute('role', 'status');
  const banner = element(
    'div',
    { class: 'dt-offline-banner', role: 'alert' },
    'Connection lost. Editing is paused until it is back.',
  );
  const show = (offline: boolean) => {
    document.documentElement.toggleAttribute('data-offline', offline);
    // On the body, because a transformed ancestor would capture a fixed element.
    if (!offline) banner.remove();
    else if (!banner.isConnected) document.body.append(banner);
  };
  const update = () => show(!navigator.onLine || DISCONNECTED.has(connection?.state ?? ''));

  // An edit made now would be lost without a word if the server has restarted.
  const pause = (event: KeyboardEvent | ClipboardEvent) => {
    const isBrowsers = 'key' in event && (event.ctrlKey || event.metaKey || event.key === 'F5');
    if (!banner.isConnected || isBrowsers) return;
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('keydown', pause, { signal, capture: true });
  window.addEventListener('paste', pause, { signal, capture: true });
  window.addEventListener('online', update, { signal });
  window.addEventListener('offline', update, { signal });
  connection?.addStateChangeListener(update);
  onAbort(signal, () => {
    connection?.removeStateChangeListener(update);
    banner.remove();
    // The next screen's shell may already have put up a banner of its own.
    if (!document.querySelector('.dt-offline-banner')) show(false);
  });
  update();
}
