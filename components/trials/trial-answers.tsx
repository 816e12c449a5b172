import { wrongPairs, type WrongPair } from '@/lib/catalogue/trials/scoring';
import { sameOnSheet, sameToMatcher, type Setup, type Sheet } from '@/lib/catalogue/trials/stored';
import { groupBy } from '@/lib/collections';
import { Badge } from '../ui/badge';
import { Card } from '../ui/page';
import { partnersOf } from './same-animal';

function Photo({ photo, photosUrl }: { photo: number; photosUrl: string }) {
  return (
    <img
      src={`${photosUrl}/${photo}`}
      alt={`Photo ${photo + 1}`}
      loading="lazy"
      className="bg-stage aspect-4/3 w-full rounded object-contain"
    />
  );
}

function WrongPairs({ title, pairs, photosUrl }: { title: string; pairs: WrongPair[]; photosUrl: string }) {
  return (
    <Card title={title} lead={pairs.length === 0 && 'None: every pair was right.'}>
      {pairs.length > 0 && (
        <ol aria-label={title} className="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-3">
          {pairs.map(({ one, other, kind }) => (
            <li key={`${one} ${other}`} className="grid grid-cols-2 content-start gap-1">
              <Photo photo={one} photosUrl={photosUrl} />
              <Photo photo={other} photosUrl={photosUrl} />
              <p className="col-span-2">
                <Badge tone="caution">{kind === 'false' ? 'False match' : 'Missed match'}</Badge> {one + 1}{' '}
                and {other + 1} are {kind === 'false' ? 'two animals' : 'one animal'}
              </p>
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}

/** The truth, with one's own answers and the matcher's held against it. */
export function TrialAnswers({
  setup,
  sheet: { rows },
  photosUrl,
}: {
  setup: Setup;
  sheet: Sheet;
  photosUrl: string;
}) {
  const truth = setup.photos.map(({ individualId }) => individualId);
  const own = wrongPairs(truth, sameOnSheet(rows));
  const wrongWith = (photo: number, wanted: WrongPair['kind']): number[] =>
    own.flatMap(({ one, other, kind }) =>
      kind === wanted && [one, other].includes(photo) ? (one === photo ? other : one) : [],
    );
  const line = (label: string, photos: number[], className?: string) =>
    photos.length > 0 && (
      <p className={className}>
        {label} {photos.map((photo) => photo + 1).join(', ')}
      </p>
    );
  return (
    <>
      <Card title="The truth" lead="Each box is one animal. Under a photo stands how you matched it.">
        <ol aria-label="Animals" className="flex flex-wrap gap-2">
          {[...groupBy(truth.keys(), (photo) => truth[photo]).values()].map((photos) => (
            <li key={photos[0]} className="border-line flex flex-wrap gap-1 rounded-md border p-1">
              {photos.map((photo) => (
                <figure key={photo} className="w-28 text-xs">
                  <Photo photo={photo} photosUrl={photosUrl} />
                  <figcaption>
                    <b>{photo + 1}</b>
                    {line(
                      'Rightly with',
                      partnersOf(rows, photo).filter((other) => photos.includes(other)),
                    )}
                    {line('Falsely with', wrongWith(photo, 'false'), 'text-danger font-medium')}
                    {line('Missed', wrongWith(photo, 'missed'), 'text-danger font-medium')}
                  </figcaption>
                </figure>
              ))}
            </li>
          ))}
        </ol>
      </Card>
      <WrongPairs title="Pairs that you got wrong" pairs={own} photosUrl={photosUrl} />
      <WrongPairs
        title="Pairs that the matcher got wrong"
        pairs={wrongPairs(truth, sameToMatcher(setup))}
        photosUrl={photosUrl}
      />
    </>
  );
}
