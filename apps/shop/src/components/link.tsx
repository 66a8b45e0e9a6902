import { usePublisher, useTopic } from '@nidana/react';
import { currentRoute, navigate } from '@nidana/services';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';

/** An anchor that navigates through the bus, and leaves "open in a new tab" to the browser. */
export function Link({ href, ...props }: ComponentProps<'a'> & { href: string }): ReactNode {
  const go = usePublisher(navigate, 'link');
  const isCurrent = useTopic(currentRoute, (route) => route?.path === href);

  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go({ type: 'goTo', to: href });
  };
  return <a href={href} aria-current={isCurrent ? 'page' : undefined} onClick={follow} {...props} />;
}
