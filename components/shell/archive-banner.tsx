import { Archive } from 'lucide-react';
import { studyPath } from '../paths';
import { ButtonLink } from '../ui/button';

export function ArchiveBanner({ studyId, isOwner }: { studyId: string; isOwner: boolean }) {
  return (
    <div className="bg-sunk flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-1 sm:px-6">
      <p className="flex min-h-7 flex-1 basis-64 items-center gap-2">
        <Archive className="text-soft size-4 shrink-0" />
        <span>
          <strong className="font-semibold">Archived study.</strong> Nothing in it can be changed until its
          owner reopens it.
        </span>
      </p>
      {isOwner && (
        <ButtonLink href={`${studyPath(studyId, 'settings')}#archive`} className="min-h-7! text-xs">
          Reopen it in Settings
        </ButtonLink>
      )}
    </div>
  );
}
