import { studyPath, withQuery } from '@/components/paths';
import { Link } from '@/components/ui/link';
import { Table } from '@/components/ui/table';
import type { FoundPhoto } from '@/lib/catalogue/study/search';
import { spellDate } from '@/lib/wording';

const link = (href: string, text: string) => (
  <Link key={href} href={href} className="link mr-3 whitespace-nowrap">
    {text}
  </Link>
);

export function PhotoTable({ studyId, photos }: { studyId: string; photos: FoundPhoto[] }) {
  function whereIs({ encounters, isBinned, survey }: FoundPhoto) {
    if (isBinned) return link(studyPath(studyId, 'bin'), 'In the bin');
    if (encounters.length === 0)
      return link(
        withQuery(studyPath(studyId, 'sort'), { survey: survey?.id ?? 'none' }),
        'Waits to be sorted',
      );
    return encounters.map(({ id, number }) =>
      link(studyPath(studyId, 'encounters', id, 'photos'), `Encounter ${number}`),
    );
  }
  return (
    <Table columns={['File', 'Where it is', 'Survey']}>
      {photos.map((photo) => (
        <tr key={photo.id}>
          <td className="wrap-anywhere">{photo.name}</td>
          <td>{whereIs(photo)}</td>
          <td>
            {photo.survey &&
              link(studyPath(studyId, 'surveys', photo.survey.id), spellDate(photo.survey.date))}
          </td>
        </tr>
      ))}
    </Table>
  );
}
