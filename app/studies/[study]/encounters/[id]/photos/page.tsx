import { notFound } from 'next/navigation';
import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { FinPane } from '@/components/fins/fin-pane';
import { photoUrl, studyPath, withQuery } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Select } from '@/components/ui/field';
import { LiveForm } from '@/components/ui/live-form';
import { Notice } from '@/components/ui/notice';
import { Pager } from '@/components/ui/pager';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { findEncounter, findLeadingEncounter } from '@/lib/catalogue/encounters/views';
import { missingPhotosOf } from '@/lib/catalogue/photos/missing';
import { presetOf } from '@/lib/catalogue/study/presets';
import { scalesOf } from '@/lib/catalogue/study/scales';
import { spellQuality } from '@/lib/histories/scales/quality';
import { BODY_REGIONS, SIDES } from '@/lib/marks/vocabulary';
import { count } from '@/lib/wording';
import { makeBest, removePhoto, saveLabel } from '../../actions';
import { EncounterFrame } from '../frame';

export const metadata = { title: 'Photos' };

/** Each is cut from its original when it is first shown. */
const PAGE_SIZE = 12;

const SIDE_OPTIONS = { '': 'As traced', left: 'Left', right: 'Right' };

export default async function PhotosPage(props: StudyPageProps) {
  const { member, studyId, id, query } = await openPage(props);
  const encounter = (await findEncounter(studyId, id)) ?? notFound();
  const { fins } = encounter;
  const leading = (await findLeadingEncounter(studyId, id))?.fins ?? [];
  const bestIds = SIDES.map(
    (side) => leading.find((fin) => fin.region === 'dorsal' && fin.side === side)?.id,
  );
  // On a single page they keep their places, so that none jumps away when it is picked.
  const isFirst = (fin: FinView): number => Number(fins.length > PAGE_SIZE && bestIds.includes(fin.id));
  const page = Math.min(wholeNumber(query.page, 1), Math.max(1, Math.ceil(fins.length / PAGE_SIZE)));
  const shown = fins
    .toSorted((a, b) => isFirst(b) - isFirst(a) || a.id.localeCompare(b.id))
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const scale = scalesOf(member.study).quality;
  const { hasBodyFeatures } = presetOf(member.study);
  const missing = await missingPhotosOf(id);
  const add = (
    <ButtonLink href={studyPath(studyId, 'encounters', id, 'photos', 'add')}>Add photos</ButtonLink>
  );
  return (
    <EncounterFrame studyId={studyId} encounter={encounter} part="photos" again={query.again}>
      {missing.length > 0 && (
        <Notice
          tone="caution"
          action={<ButtonLink href={studyPath(studyId, 'import')}>Import photos</ButtonLink>}
        >
          Its sheet names {count(missing.length, 'photo')} that it lacks: {missing.join(', ')}. Once imported,
          a photo of that name joins it.
        </Notice>
      )}
      {fins.length === 0 ? (
        <Empty title="This encounter has no photo" action={add}>
          It came from a sighting sheet {missing.length > 0 ? 'without its photos' : 'that named none'}.
        </Empty>
      ) : (
        <div className="flex flex-wrap gap-2">
          <ButtonLink hotkey="Q" href={withQuery(studyPath(studyId, 'quality'), { encounter: id })}>
            Score their quality
          </ButtonLink>
          {add}
        </div>
      )}
      <ul aria-label="Photos" className="grid grid-cols-[repeat(auto-fill,minmax(18rem,1fr))] gap-3">
        {shown.map((fin) => {
          const { photo, region, side, quality } = fin;
          const isBest = bestIds.includes(fin.id);
          return (
            <li
              key={fin.id}
              className="border-line bg-card grid grid-cols-1 content-start gap-2 rounded-lg border p-2"
            >
              <FinPane fin={fin} className="aspect-4/3" />
              <p className="flex items-center gap-2">
                <a
                  href={photoUrl(photo.id, 'original')}
                  title="Download the original"
                  className="link mr-auto truncate"
                >
                  {photo.name}
                </a>
                {isBest && <Badge tone="accent">Best {side}</Badge>}
                {region === 'dorsal' && (
                  <Badge>{quality === null ? 'Not scored' : spellQuality(quality, scale)}</Badge>
                )}
              </p>
              <LiveForm save={saveLabel.bind(null, studyId, fin.id)} className="grid grid-cols-2 gap-2">
                {(hasBodyFeatures || region !== 'dorsal') && (
                  <Select label="Shows" name="region" defaultValue={region} options={BODY_REGIONS} />
                )}
                <Select label="Side" name="side" defaultValue={side ?? ''} options={SIDE_OPTIONS} />
              </LiveForm>
              <div className="flex flex-wrap gap-2">
                {region === 'dorsal' && side && !isBest && (
                  <ActionButton action={makeBest.bind(null, studyId, fin.id)}>
                    Pick as best {side}
                  </ActionButton>
                )}
                {fins.length > 1 && (
                  <ActionButton
                    title="It shows another animal, and will be sorted again."
                    action={removePhoto.bind(null, studyId, fin.id)}
                  >
                    Take out
                  </ActionButton>
                )}
              </div>
            </li>
          );
        })}
      </ul>
      <Pager query={query} page={page} pageSize={PAGE_SIZE} total={fins.length} />
    </EncounterFrame>
  );
}
