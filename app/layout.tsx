import type { Metadata } from 'next';
import { cookies } from 'next/headers';
import type { ReactNode } from 'react';
import { FreshOnReturn } from '@/components/ui/fresh-on-return';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Finmark', template: '%s · Finmark' },
  icons: '/icon.svg',
};

export const dynamic = 'force-dynamic';

export default async function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" data-theme={(await cookies()).get('theme')?.value}>
      <head>
        {/* A page that is painted half read jumps when the rest of a row arrives. */}
        <link rel="expect" href="#page-end" blocking="render" />
      </head>
      <body>
        <FreshOnReturn>{children}</FreshOnReturn>
        <div id="page-end" hidden />
      </body>
    </html>
  );
}
