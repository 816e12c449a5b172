import type { NextConfig } from 'next';

const config: NextConfig = {
  serverExternalPackages: ['piscina', 'pg-boss'],
  poweredByHeader: false,
  // `npm run typecheck` does this; every first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  headers: async () => [
    {
      source: '/:path*',
      headers: [
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        { key: 'X-Frame-Options', value: 'DENY' },
        { key: 'Referrer-Policy', value: 'same-origin' },
      ],
    },
  ],
};

export default config;
