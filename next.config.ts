// Plain JavaScript, since an installed copy reads it at every start and has no compiler.
/** @type {import('next').NextConfig} */
const config = {
  serverExternalPackages: ['piscina', 'pg-boss', 'linkedom'],
  poweredByHeader: false,
  // Photos are resized by Finmark itself, so Next's route for that need not be open to everyone.
  images: { unoptimized: true },
  // For `forbidden()`, which tells a member that a page is not for their role.
  experimental: { authInterrupts: true },
  // `npm run typecheck` does this; every first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
