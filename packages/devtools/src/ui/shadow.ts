import { type ComponentChild, render } from 'preact';
import { flowStyles } from '../styles/flows';
import { frameStyles } from '../styles/frame';
import { graphStyles } from '../styles/graph';
import { inspectorStyles } from '../styles/inspector';

/** Draws into a new `<nidana-devtools>` element, whose shadow root keeps styles in and out. Returns its removal. */
export function renderInShadow(parent: Element, content: ComponentChild, docked = false): () => void {
  const { ownerDocument } = parent;
  const host = ownerDocument.createElement('nidana-devtools');
  const shadow = host.attachShadow({ mode: 'open' });
  if (docked) host.setAttribute('docked', '');
  parent.append(host);
  render(content, shadow);

  const css = frameStyles + flowStyles + inspectorStyles + graphStyles;
  // A constructed sheet passes a Content Security Policy that forbids inline styles.
  if (shadow.adoptedStyleSheets) {
    const sheet = new ownerDocument.defaultView!.CSSStyleSheet();
    sheet.replaceSync(css);
    shadow.adoptedStyleSheets = [sheet];
  } else {
    shadow.append(Object.assign(ownerDocument.createElement('style'), { textContent: css }));
  }
  return () => {
    render(null, shadow);
    host.remove();
  };
}
