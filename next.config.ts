import type { NextConfig } from 'next';

/** From a study's former addresses to today's, since people keep bookmarks. The query string goes along. */
const MOVED_PAGES: Record<string, string> = {
  group: 'sort',
  estimate: 'analyses/quick',
  spatial: 'analyses',
  'spatial/new': 'analyses/new?source=tracks',
  'spatial/:id': 'analyses/:id',
  'planner/:id': 'analyses/:id',
};

// Only the build reads this file. `finmark serve` takes the settings from what the build wrote.
const config: NextConfig = {
  serverExternalPackages: ['piscina', 'pg-boss', 'linkedom'],
  poweredByHeader: false,
  // Photos are resized by Finmark itself, so Next's route for that need not be open to everyone.
  images: { unoptimized: true },
  // For `forbidden()`, which tells a member that a page is not for their role.
  experimental: { authInterrupts: true },
  // `npm run typecheck` does this; every first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  redirects: async () =>
    Object.entries(MOVED_PAGES).map(([from, to]) => ({
      source: `/studies/:study/${from}`,
      destination: `/studies/:study/${to}`,
      // A browser never forgets a permanent one, so the address could not be used again.
      permanent: false,
    })),
};

export default config;
