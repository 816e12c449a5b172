'use client';

import { useDeferredValue, useMemo, useState } from 'react';
import type { Report } from '@/lib/exchange/importing/stored';
import { isInputError } from '@/lib/errors';
import type { DateOrder } from '@/lib/formats/cells/date';
import { Doubt } from '@/lib/formats/doubt';
import { datesUnder } from '@/lib/formats/names/found-dates';
import { LAYOUTS } from '@/lib/formats/names/layouts';
import { MAX_PATTERN_LENGTH } from '@/lib/formats/names/pattern';
import { PHOTO_NAMES, readNames, type NameReading } from '@/lib/formats/names/read';
import { hasDay } from '@/lib/partial-dates';
import { count, spellDate } from '@/lib/wording';
import { ActionButton } from '../ui/action-button';
import { Field, Select } from '../ui/field';
import { Notice } from '../ui/notice';
import { Card } from '../ui/page';
import { Table } from '../ui/table';
import { answersAbout, DateOrderChoice, type Answering } from './controls';
import { UndatedPhotos } from './undated-photos';

const SHOWN = 6;
const OWN = 'own';
const HINT =
  '{individual}, {date}, {year}, {yy}, {month}, {day} and {site} pick out parts. * is any text, # any number, ** any folders.';

function tryPattern(
  names: string[],
  pattern: string,
  order?: DateOrder,
): { readings: NameReading[]; remark?: string } {
  try {
    return { readings: pattern.trim() ? readNames(names, pattern, order) : [] };
  } catch (error) {
    if (!isInputError(error)) throw error;
    if (!(error instanceof Doubt)) return { readings: [], remark: error.message };
    return {
      ...tryPattern(names, pattern, 'dmy'),
      remark: 'These dates are shown day first. You will be asked if that is right.',
    };
  }
}

function Reading({ reading }: { reading: NameReading | undefined }) {
  if (!reading || 'fault' in reading) {
    const why = reading ? reading.fault : reading === null ? 'Does not fit, so it gets no ID' : 'No ID';
    return (
      <td colSpan={2} className="text-soft">
        {why}
      </td>
    );
  }
  const { individual, date, site } = reading;
  const day =
    date && hasDay(date) ? spellDate(date) : `From the camera${date ? `, or else ${spellDate(date)}` : ''}`;
  return (
    <>
      <td className="font-medium">{individual ?? 'Unidentified'}</td>
      <td>{site ? `${day}, ${site}` : day}</td>
    </>
  );
}

export function PatternCard({
  photos,
  likely,
  ...answering
}: Answering & { photos: Report['unlistedPhotos']; likely: string | null }) {
  // A pattern that is on offer has to be taken or declined.
  const used = answering.answers.pattern ?? (likely ? null : '');
  const { dateOrder } = answersAbout(PHOTO_NAMES, answering.answers);
  const [pattern, setPattern] = useState(answering.answers.pattern ?? likely ?? '');
  const tried = useDeferredValue(pattern);
  const { readings, remark } = useMemo(
    () => tryPattern(photos.first, tried, dateOrder),
    [photos.first, tried, dateOrder],
  );
  const spread = [...photos.first.keys()].filter((at) => at % Math.ceil(photos.first.length / SHOWN) === 0);
  const misfit = readings.indexOf(null);
  const shown = [...new Set(misfit < 0 ? spread : [...spread, misfit])];
  const hasUnreadDate = readings.some(
    (one, at) =>
      one && 'date' in one && !one.date && datesUnder(one.individual ?? '', photos.first[at]).length > 0,
  );
  const isListed = pattern === '' || LAYOUTS.some((layout) => layout.pattern === pattern);
  return (
    <Card
      title={`${count(photos.count, 'photo')} that no sheet names`}
      lead="If their folders or file names say which animal they show, they become an encounter for each animal and day. Otherwise they wait to be sorted and matched."
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Select
          label="How they are filed"
          value={isListed ? pattern : OWN}
          onChange={({ target }) => setPattern(target.value === OWN ? '{individual}_#' : target.value)}
          options={[
            ['', 'Not by animal'],
            ...LAYOUTS.map((layout) => [layout.pattern, layout.label] as const),
            [OWN, 'A pattern of your own'],
          ]}
        />
        <Field
          label="Pattern"
          hint={HINT}
          value={pattern}
          maxLength={MAX_PATTERN_LENGTH}
          spellCheck={false}
          autoCapitalize="off"
          onChange={({ target }) => setPattern(target.value)}
        />
      </div>
      {remark && <Notice tone="caution">{remark}</Notice>}
      <Table columns={['Photo', 'ID', 'Date']}>
        {shown.map((at) => (
          <tr key={at}>
            <td className="wrap-anywhere">{photos.first[at]}</td>
            <Reading reading={readings.at(at)} />
          </tr>
        ))}
      </Table>
      {pattern.trim() !== used && (
        <Notice
          tone="caution"
          action={
            <ActionButton tone="primary" action={() => answering.answer({ pattern: pattern.trim() })}>
              {pattern.trim() ? 'Use this pattern' : 'Use no pattern'}
            </ActionButton>
          }
        >
          {used === null && pattern === likely
            ? 'Is this how they are filed? If not, choose otherwise above.'
            : 'This is not in use yet.'}
          {readings.length > 0 &&
            ` It fits ${readings.filter(Boolean).length} of ${count(readings.length, 'name')} tried.`}
        </Notice>
      )}
      {used && <UndatedPhotos {...answering} />}
      {(dateOrder || (used && hasUnreadDate)) && <DateOrderChoice name={PHOTO_NAMES} {...answering} />}
    </Card>
  );
}
