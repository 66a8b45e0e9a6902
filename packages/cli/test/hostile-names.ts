import { eventTopic, service } from '@nidana/core';
import { toGraph } from '@nidana/core/graph';

/** Names that some format would take for syntax. */
export const NAMES = [
  'end',
  'a "quoted" \\N name\\',
  'a[b](c){d}|e|',
  'line\nbreak',
  '<img src=x onerror="globalThis.hacked=1">',
  '</script><!--<script>globalThis.hacked=1</script>',
  'корзина.購物車.سلة.🛒',
  '`**bold**` __b__ &amp; #35; $$x$$',
  'direction TB',
  '1. item',
  'www.example.com',
  'fa:fa-user %%{init: {}}%%',
  'style n0 fill:#f00;',
  '__proto__',
  'constructor',
];

/** Each name as a topic, as a feature, and as a service that reads the next name. */
export function hostileGraph() {
  const topics = NAMES.map((name) => eventTopic({ name }));
  return toGraph(
    NAMES.map((name, index) =>
      service(name, { reads: [topics[(index + 1) % NAMES.length]] }, () => undefined),
    ),
  );
}
