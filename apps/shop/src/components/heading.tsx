import { type ReactNode, useEffect, useRef } from 'react';

/** A page's title. It takes the focus, so the keyboard and a screen reader start at the top of a new page. */
export function Heading({ children }: { children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${children} · Steep`;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [children]);

  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}
