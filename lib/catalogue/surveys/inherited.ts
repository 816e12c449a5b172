// What an encounter takes from its survey, and how that follows when the survey is corrected or exchanged.
import type { Encounter, Survey } from '@/lib/platform/database/generated/client';
import type { Change } from '../change';
import { OLDEST_FIRST } from '../audit/order';
import { parseEvent, type ParsedEvent } from '../audit/stored';
import { IN_SHOOTING_ORDER } from '../fins/fins';

type Source = Pick<Survey, 'id' | 'date' | 'sites' | 'seaState'>;
type Taken = Pick<Encounter, 'date' | 'site' | 'seaState'>;

const TAKEN = ['date', 'site', 'seaState'] as const;

/** Of several sites, only a person can say which was the encounter's. */
export function takenFrom({ date, sites, seaState }: Source): Taken {
  return { date, site: sites.length === 1 ? sites[0] : null, seaState };
}

/** A camera that has the day wrong cannot be trusted with the hour. */
export function timeOn(date: string, photos: readonly { takenAt: string | null }[]): string | null {
  return photos.find(({ takenAt }) => takenAt?.startsWith(date))?.takenAt?.slice(11) ?? null;
}

const gives = (survey: Source, field: keyof Taken, value: unknown): boolean =>
  takenFrom(survey)[field] === value || (field === 'site' && survey.sites.some((site) => site === value));

function siteAfter(site: string | null, from: Source, to: Source): string | null {
  if (site !== null && to.sites.includes(site)) return site;
  if (site === takenFrom(from).site) return takenFrom(to).site;
  const gone = from.sites.filter((one) => !to.sites.includes(one));
  const come = to.sites.filter((one) => !from.sites.includes(one));
  const isRenamed = from.id === to.id && gone.length === 1 && come.length === 1;
  return isRenamed ? come[0] : site;
}

/** A value is the encounter's own if it was there first, and a correction of the survey only came to agree with it. */
function isOwn(encounter: Encounter, field: keyof Taken, survey: Source, events: ParsedEvent[]): boolean {
  const latest = events.findLast(({ subjectId, action, details }) => {
    if (subjectId === encounter.id) {
      if (action === 'encounter.created' || action === 'encounter.survey-changed') return true;
      return (action === 'encounter.changed' || action === 'encounter.completed') && field in details.after;
    }
    if (subjectId !== survey.id || action !== 'survey.changed') return false;
    const [gave, givesNow] = [details.before, details.after].map((was) =>
      gives({ ...survey, ...was }, field, encounter[field]),
    );
    return givesNow && !gave;
  });
  return latest?.subjectId === survey.id;
}

/**
 * The values that change in each of these encounters, by its id, when its survey `from` becomes `to`. It writes
 * nothing. What a person or a camera gave otherwise stays, as does all that an encounter without a survey has.
 */
export async function valuesThatFollow(
  { tx, actor: { studyId } }: Change,
  encounterIds: readonly string[],
  from: Source | null,
  to: Source,
): Promise<Map<string, Partial<Taken & Pick<Encounter, 'time'>>>> {
  const encounters = await tx.encounter.findMany({
    where: { studyId, id: { in: [...encounterIds] } },
    include: { fins: { select: { photo: { select: { takenAt: true } } }, orderBy: IN_SHOOTING_ORDER } },
  });
  const source = from ?? { id: '', date: '', sites: [], seaState: null };
  const rows = await tx.auditEvent.findMany({
    where: {
      subjectId: { in: [source.id, ...encounterIds] },
      changeId: { not: null },
      undoneAt: null,
    },
    orderBy: OLDEST_FIRST,
  });
  const events = rows.flatMap((row) => parseEvent(row) ?? []);
  return new Map(
    encounters.map((encounter) => {
      const offered = { ...takenFrom(to), site: siteAfter(encounter.site, source, to) };
      const following = TAKEN.filter(
        (field) =>
          offered[field] !== encounter[field] &&
          gives(source, field, encounter[field]) &&
          (encounter[field] === null || !isOwn(encounter, field, source, events)),
      );
      const photos = encounter.fins.map(({ photo }) => photo);
      const time = following.includes('date') && encounter.time === null && timeOn(to.date, photos);
      const values = Object.fromEntries(following.map((field) => [field, offered[field]]));
      return [encounter.id, { ...values, ...(time && { time }) }];
    }),
  );
}
