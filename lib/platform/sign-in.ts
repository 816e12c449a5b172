import { randomBytes } from 'node:crypto';
import { betterAuth, type BetterAuthPlugin } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { isAPIError } from 'better-auth/api';
import { InputError } from '@/lib/errors';
import { db } from './database/client';

const THIRTY_DAYS = 30 * 24 * 3600;

export interface SignIn {
  signIn: (credentials: { email: string; password: string }, headers: Headers) => Promise<void>;
  signOut: (headers: Headers) => Promise<void>;
  userOf: (headers: Headers) => Promise<{ id: string; name: string } | null>;
}

async function cookieSecret(): Promise<string> {
  const key = 'cookie-secret';
  await db().setting.createMany({
    data: { key, value: randomBytes(32).toString('hex') },
    skipDuplicates: true,
  });
  return (await db().setting.findUniqueOrThrow({ where: { key } })).value;
}

/** better-auth's own routes are not served, so an account comes only from the first visit or an invitation. */
export async function createSignIn(cookies: BetterAuthPlugin): Promise<SignIn> {
  const { api } = betterAuth({
    database: prismaAdapter(db(), { provider: 'postgresql' }),
    secret: await cookieSecret(),
    // Used only for links and cookie flags; cookies must work over plain HTTP on a boat's network.
    baseURL: 'http://localhost',
    emailAndPassword: { enabled: true, disableSignUp: true },
    session: { expiresIn: THIRTY_DAYS },
    advanced: { cookiePrefix: 'finmark' },
    telemetry: { enabled: false },
    logger: { disabled: true },
    plugins: [cookies],
  });
  return {
    async signIn(body, headers) {
      try {
        await api.signInEmail({ body, headers });
      } catch (error) {
        if (!isAPIError(error) || error.statusCode >= 500) throw error;
        throw new InputError('No account has this e-mail address and password. Check both and try again.');
      }
    },
    signOut: async (headers) => void (await api.signOut({ headers })),
    userOf: async (headers) => (await api.getSession({ headers }))?.user ?? null,
  };
}
