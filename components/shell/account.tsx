'use client';

import { LogOut, SunMoon } from 'lucide-react';
import { ActionButton } from '../ui/action-button';
import { Button } from '../ui/button';
import type { Outcome } from '../ui/use-action';

const YEAR_SECONDS = 365 * 24 * 3600;

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
  document.cookie = `theme=${dataset.theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function Account({ name, signOut }: { name: string; signOut: () => Promise<Outcome> }) {
  return (
    <div className="flex min-w-0 items-center">
      <span className="text-soft mr-auto truncate px-2 max-sm:hidden">{name}</span>
      <Button
        tone="quiet"
        className="px-2!"
        aria-label="Light or dark"
        title="Light or dark"
        onClick={switchTheme}
      >
        <SunMoon />
      </Button>
      <ActionButton tone="quiet" className="px-2!" aria-label="Sign out" title="Sign out" action={signOut}>
        <LogOut />
      </ActionButton>
    </div>
  );
}
