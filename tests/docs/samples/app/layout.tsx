import { cookies } from 'next/headers';
import { type ReactNode, Suspense } from 'react';
import { Provider } from '../wishlist/Provider';
import { snapshotOf } from '../wishlist/snapshot';

async function Session({ children }: { children: ReactNode }): Promise<ReactNode> {
  // A stand-in for a query
  const items = (await cookies()).get('wishlist')?.value.split(',') ?? [];
  return <Provider snapshot={snapshotOf(items)}>{children}</Provider>;
}

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Suspense>
          <Session>{children}</Session>
        </Suspense>
      </body>
    </html>
  );
}
