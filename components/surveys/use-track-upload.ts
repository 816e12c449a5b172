import { useRouter } from 'next/navigation';
import { useRef, useState } from 'react';
import type { AddedTracks } from '@/lib/catalogue/surveys/tracks/add';
import type { TrackReceipt } from '@/lib/catalogue/surveys/tracks/upload';
import type { DateOrder } from '@/lib/formats/cells/date';
import { count } from '@/lib/wording';
import { sendFile } from '../upload/send';

interface Tally extends AddedTracks {
  files: number;
  waiting: number;
  errors: string[];
  doubtful: { file: File; doubt: string }[];
}

const NOTHING: Tally = { files: 0, waiting: 0, added: [], known: 0, warnings: [], errors: [], doubtful: [] };

function summaryOf({ files, waiting, added, known }: Tally): string {
  if (waiting > 0) return `Reading file ${files + 1} of ${files + waiting}…`;
  if (files === 0) return '';
  const made = added.filter(({ madeSurvey }) => madeSurvey).length;
  return [
    added.length > 0 ? `Added ${count(added.length, 'track')}.` : 'Nothing was added.',
    made > 0 && `Made ${count(made, 'survey')}, since ${made === 1 ? 'its day' : 'their days'} had none.`,
    known > 0 && `${count(known, 'track was', 'tracks were')} there already.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export interface TrackUpload {
  tally: Tally;
  summary: string;
  send: (files: File[], dateOrder?: DateOrder) => Promise<void>;
  stop: () => void;
}

/** Without a `surveyId`, each day of each file goes to that day's survey. */
export function useTrackUpload(studyId: string, surveyId?: string): TrackUpload {
  const router = useRouter();
  const isStopped = useRef(false);
  const [tally, setTally] = useState(NOTHING);

  async function send(files: File[], dateOrder?: DateOrder): Promise<void> {
    let now = { ...NOTHING, waiting: files.length };
    isStopped.current = false;
    for (const file of files) {
      if (isStopped.current) break;
      setTally(now);
      const outcome = await sendFile<TrackReceipt>(`/api/studies/${studyId}/tracks`, file, {
        query: { survey: surveyId, dateOrder },
      });
      const { added, known, warnings, doubt }: TrackReceipt = 'error' in outcome ? NOTHING : outcome;
      now = {
        ...{ files: now.files + 1, waiting: now.waiting - 1, known: now.known + known },
        added: [...now.added, ...added],
        warnings: [...now.warnings, ...warnings],
        doubtful: doubt ? [...now.doubtful, { file, doubt }] : now.doubtful,
        errors: 'error' in outcome ? [...now.errors, outcome.error] : now.errors,
      };
    }
    setTally({ ...now, waiting: 0 });
    router.refresh();
  }
  return { tally, summary: summaryOf(tally), send, stop: () => void (isStopped.current = true) };
}
