import { usePublisher, useTopic } from '@nidana/react';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { currentRoute, navigate } from '../shell/navigation';

/** An anchor that navigates through the bus, and leaves "open in a new tab" to the browser. */
export function Link({ href, ...props }: ComponentProps<'a'> & { href: string }): ReactNode {
  const go = usePublisher(navigate, 'link');
  const isCurrent = useTopic(currentRoute, ({ path }) => path === href);

  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(href);
  };
  return <a href={href} aria-current={isCurrent ? 'page' : undefined} onClick={follow} {...props} />;
}
