import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Example, Report } from '@/lib/exchange/importing/stored';
import { count, spellDate, spellDateTime } from '@/lib/wording';
import { ButtonLink } from '../ui/button';
import { Figures, type Figure } from '../ui/figures';
import { ListNotice, Warnings } from '../ui/notice';
import { Card } from '../ui/page';
import { Table } from '../ui/table';
import { Changes } from './changes';
import { LoggedSurveys } from './survey-log';

const IDS_SHOWN = 3;

const number = (amount: number): string => amount.toLocaleString('en');
const listed = (first: string[], all: number): string =>
  first.slice(0, IDS_SHOWN).join(', ') + (all > IDS_SHOWN ? ',\u00a0…' : '');

function fateOfKnown({ completed, logged, changes = [] }: Report): string {
  const filled = completed + (logged?.completed ?? 0);
  if (filled > 0) return `Gaps filled in ${number(filled)}`;
  return changes.length > 0 ? 'Changed as listed' : 'Left as they are';
}

function figuresOf(report: Report): Figure[] {
  const { encounters, unidentified, dates, individuals, newIds, joined, knownRows, knownPhotos } = report;
  const span = dates?.map(spellDate).join(' to ');
  const figures: [label: string, amount: number, note?: string][] = [
    ['New encounters', encounters, unidentified > 0 ? `${span}; ${number(unidentified)} unidentified` : span],
    ['New individuals', individuals, listed(newIds, individuals)],
    ['Known individuals resighted', joined.count, listed(joined.first, joined.count)],
    [
      'New photos',
      report.photos,
      knownPhotos > 0 ? `${number(knownPhotos)} more are in the study already` : undefined,
    ],
    ['Shared frames', report.frames?.open ?? 0, 'Whose fin is whose is settled after tracing'],
    ['Missing photos found', report.latePhotos ?? 0, 'Each joins its encounter'],
    ['New groups', report.groups],
    ['New surveys', report.surveys, report.logged && `${count(report.logged.hours, 'hour')} of searching`],
    ['New tracks', report.tracks, 'One for each day'],
    ['New detections', report.detections],
    ['Rows in the study already', knownRows, fateOfKnown(report)],
  ];
  const shown = figures.filter(([, amount, note], at) => amount > 0 || (at === 3 && note));
  return (shown.length > 0 ? shown : figures.slice(0, 1)).map(([label, amount, note]) => ({
    label,
    value: number(amount),
    note,
  }));
}

function ExampleRow({ example }: { example: Example }) {
  const { individual, site, latitude, longitude, sex, lengthMetres, photos, notes } = example;
  return (
    <tr>
      <td className="font-medium">
        {individual ?? <span className="text-soft font-normal">Unidentified</span>}
      </td>
      <td className="whitespace-nowrap">{spellDateTime(example)}</td>
      <td>{site}</td>
      <td className="whitespace-nowrap">
        {latitude !== null && `${latitude.toFixed(4)}, ${longitude?.toFixed(4)}`}
      </td>
      <td>{sex}</td>
      <td className="whitespace-nowrap">{lengthMetres !== null && `${lengthMetres.toFixed(2)} m`}</td>
      <td>{photos || null}</td>
      <td className="text-soft max-w-56 truncate" title={notes ?? undefined}>
        {notes?.replaceAll('\n', '; ')}
      </td>
    </tr>
  );
}

export function Additions({ report }: { report: Report }) {
  return (
    <>
      <Figures figures={figuresOf(report)} />
      <Changes report={report} />
      {report.logged && <LoggedSurveys logged={report.logged} />}
      {report.examples.length > 0 && (
        <>
          <h3 className="font-medium">The first encounters, as they were read</h3>
          <Table columns={['ID', 'When', 'Site', 'Position', 'Sex', 'Length', 'Photos', 'Notes']}>
            {report.examples.map((example, at) => (
              <ExampleRow key={at} example={example} />
            ))}
          </Table>
        </>
      )}
    </>
  );
}

/** What is skipped and what was assumed. Its children are any choices about that. */
export function Findings({
  report,
  skippedUrl,
  children,
}: {
  report: Report;
  skippedUrl: string;
  children?: ReactNode;
}) {
  const { problems, problemCount, unreadablePhotos, warnings } = report;
  const download = (
    <ButtonLink download href={skippedUrl}>
      <Download /> Download the skipped rows
    </ButtonLink>
  );
  const more =
    problemCount > problems.length
      ? ` The first ${problems.length} are listed here, and all in the download.`
      : '';
  return (
    <>
      {problemCount > 0 && (
        <Card
          title={count(problemCount, 'problem')}
          lead={`These rows are skipped. Once corrected, in the sheet or the download, they can be imported at any time.${more}`}
          actions={download}
        >
          <div tabIndex={0} role="group" aria-label="Problems" className="max-h-96 overflow-y-auto">
            <Table columns={['File', 'Row', 'Problem']}>
              {problems.map(({ file, row, message }, at) => (
                <tr key={at}>
                  <td className="text-soft min-w-32 wrap-anywhere">{file}</td>
                  <td>{row}</td>
                  <td className="wrap-anywhere">{message}</td>
                </tr>
              ))}
            </Table>
          </div>
          {children}
        </Card>
      )}
      {(unreadablePhotos.length + warnings.length > 0 || (problemCount === 0 && children)) && (
        <Card title="To check" lead="None of this stops the import.">
          <ListNotice
            tone="caution"
            heading="These photos cannot be read, and are left out:"
            items={unreadablePhotos}
          />
          <Warnings warnings={warnings} />
          {problemCount === 0 && children}
        </Card>
      )}
    </>
  );
}
