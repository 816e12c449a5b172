import type { ReactNode } from 'react';

/**
 * Fields that are saved together, filled from `stored`. They are filled anew when that changes, and tell the server
 * what they showed, for `refuseIfChanged`.
 */
export function StoredFields({ stored, children }: { stored: unknown; children: ReactNode }) {
  const shown = JSON.stringify(stored);
  return (
    <div key={shown} className="contents">
      <input type="hidden" name="shown" value={shown} />
      {children}
    </div>
  );
}
