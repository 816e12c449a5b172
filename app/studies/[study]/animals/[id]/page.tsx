import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { SEX_NAMES } from '@/components/encounters/facts';
import { FinGrid } from '@/components/fins/fin-grid';
import { FinThumbnail } from '@/components/fins/fin-thumbnail';
import { SightingsMap } from '@/components/individuals/sightings-map';
import { Timeline } from '@/components/individuals/timeline';
import { photoUrl } from '@/components/paths';
import { Figures } from '@/components/ui/figures';
import { Card, Page } from '@/components/ui/page';
import { findSharedAnimal, type SharedSighting } from '@/lib/analysis/sharing/animals';
import { coarseningNotice, PUBLIC_GRID } from '@/lib/formats/coarsening';
import type { LonLat } from '@/lib/geography/fixes';
import { count, spellDate } from '@/lib/wording';

export const metadata = { title: 'Animal' };

function PlacesSeen({ sightings }: { sightings: SharedSighting[] }) {
  const placed = sightings
    .toReversed()
    .flatMap(({ date, latitude, longitude }) =>
      latitude === null || longitude === null
        ? []
        : { at: [longitude, latitude] satisfies LonLat, label: spellDate(date) },
    );
  if (placed.length === 0) return <Card title="Where" lead="None of its sightings has a position." />;
  return (
    <Card title="Where" lead={`${coarseningNotice(PUBLIC_GRID)} Coast: Natural Earth.`}>
      <SightingsMap places={placed} />
    </Card>
  );
}

function Sighting({
  sighting: { date, lengthMetres, latitude, longitude, fin },
}: {
  sighting: SharedSighting;
}) {
  const thumbnail = <FinThumbnail fin={fin} className="mb-1 w-full" />;
  const facts = [
    latitude !== null && longitude !== null && `near ${latitude}°, ${longitude}°`,
    lengthMetres && `${lengthMetres} m`,
  ];
  return (
    <li className="grid grid-cols-1 content-start">
      {fin ? (
        <a href={photoUrl(fin.photo.id, 'preview')} target="_blank">
          {thumbnail}
        </a>
      ) : (
        thumbnail
      )}
      <span className="font-medium">{spellDate(date)}</span>
      <span className="text-soft text-xs">{facts.filter(Boolean).join(' · ')}</span>
    </li>
  );
}

export default async function AnimalPage(props: StudyPageProps) {
  const { member, id } = await openPage(props, 'browse');
  const { code, nickname, sex, length, maturity, sightings } =
    (await findSharedAnimal(member.study, id)) ?? notFound();
  const figures = [
    { label: 'Sightings', value: sightings.length },
    { label: 'Sex', value: sex ? SEX_NAMES[sex] : 'unknown' },
    {
      label: 'Length',
      value: length ? `${length.mean.toFixed(1)} m` : 'unknown',
      note: length && `${count(length.estimates, 'estimate')} in ${length.season}`,
    },
    ...(maturity ? [{ label: 'Maturity', value: maturity, note: 'From length and sex' }] : []),
  ];
  return (
    <Page title={[code, nickname].filter(Boolean).join(' ')}>
      <Figures figures={figures} />
      <Card title="Sightings">
        <FinGrid>
          {sightings.map((sighting) => (
            <Sighting key={sighting.id} sighting={sighting} />
          ))}
        </FinGrid>
      </Card>
      <div className="grid items-start gap-4 md:grid-cols-2">
        <Card title="When">
          <Timeline dates={sightings.map(({ date }) => date)} />
        </Card>
        <PlacesSeen sightings={sightings} />
      </div>
    </Page>
  );
}
