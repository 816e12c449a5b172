// Makes a group of the rows that share a group's number.
import { randomUUID } from 'node:crypto';
import type { Change } from '@/lib/catalogue/change';
import type { GroupValues } from '@/lib/catalogue/fields';
import { takeGroupNumbers } from '@/lib/catalogue/groups/accept';
import { emptyValue, namesIn, nounOf, valuesFor } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import type { Remarks } from '@/lib/formats/table/remarks';
import { checkGroup, type PlausibleLimits } from '@/lib/histories/plausibility';
import { observedIn, whereIs, type Row } from './rows';

interface Gathered {
  /** Its first row. */
  where: string;
  values: GroupValues;
  times: string[];
  encounterIds: string[];
  isExported: boolean;
}

const BATCH = 1000;
const NOTHING = valuesFor(GROUP_FIELDS, (_, field) => emptyValue(field));
/** These differ from row to row without anyone being wrong. */
const DRIFTING = ['latitude', 'longitude', 'notes', 'photographer', 'behaviour'];

export class GroupWriter {
  /** By import key. Studies store these keys, so their recipe never changes. */
  private readonly gathered = new Map<string, Gathered>();

  constructor(
    private readonly remarks: Remarks,
    private readonly limits: PlausibleLimits,
  ) {}

  /** Teams count their groups anew each day, and each boat for itself. Finmark's own numbers hold anywhere. */
  add(row: Row, encounterId: string | null): void {
    const { group, site } = row.sighting;
    if (!group) return;
    const { number, stated, isExported } = group;
    const { date, time, latitude, longitude, groupSize, behaviour } = observedIn(row);
    const key = JSON.stringify([stated.date ?? date, group.key ?? number, isExported ? null : site]);
    const own = this.gathered.get(key) ?? {
      ...{ where: whereIs(row), times: [], encounterIds: [], isExported },
      values: { ...NOTHING, date: stated.date ?? date },
    };
    this.gathered.set(key, own);
    if (encounterId) own.encounterIds.push(encounterId);
    if (time && !isExported) own.times.push(time);
    const implied = isExported
      ? {}
      : { label: number.slice(0, 100) || null, latitude, longitude, sizeBest: groupSize, behaviour };
    const said: Partial<GroupValues> = { ...implied, ...stated };
    for (const name of namesIn(said)) {
      if (own.values[name] === null) Object.assign(own.values, { [name]: said[name] });
      else if (said[name] !== null && said[name] !== own.values[name] && !DRIFTING.includes(name)) {
        const warning = `${whereIs(row)} gives group ${number} another ${nounOf(GROUP_FIELDS[name])} than an earlier row, ${said[name]} for ${own.values[name]}. The earlier holds.`;
        this.remarks.add(`group ${name}`, warning);
        own.values.notes = [own.values.notes, `At import, also: ${nounOf(GROUP_FIELDS[name])} ${said[name]}`]
          .filter(Boolean)
          .join('\n');
      }
    }
  }

  /** Values that cannot all be true go into its notes, so that no sighting is held up by them. */
  private checked({ where, values, times }: Gathered): GroupValues {
    const [first = null, last = null] = [times.sort().at(0), times.at(-1)];
    const start = values.start ?? first;
    const group = { ...values, start, end: values.end ?? (start && last && last > start ? last : null) };
    for (const { level, fields, sort, message } of checkGroup(group, this.limits)) {
      const named = namesIn(GROUP_FIELDS).filter((name) => name !== 'date' && fields.includes(name));
      // Its rows have been told about their dates and positions.
      if (named.length === 0 || (level === 'implausible' && named.includes('latitude'))) continue;
      const isKept = level === 'implausible';
      this.remarks.add(
        `group ${sort}`,
        `${where}: ${message}${isKept ? '' : ' These are kept in the group’s notes.'}`,
      );
      if (isKept) continue;
      const words = named.flatMap((name) =>
        group[name] === null ? [] : `${nounOf(GROUP_FIELDS[name])} ${group[name]}`,
      );
      if (words.length > 0)
        group.notes = [group.notes, `At import: ${words.join(', ')}`].filter(Boolean).join('\n');
      for (const name of named) Object.assign(group, { [name]: null });
    }
    return group;
  }

  /** A group that an earlier import made keeps its values, and gains encounters. Returns how many are new. */
  async save(change: Change, importId: string): Promise<number> {
    if (this.gathered.size === 0) return 0;
    const {
      tx,
      actor: { studyId },
    } = change;
    const earlier = await tx.group.findMany({
      where: { studyId, importKey: { not: null } },
      select: { id: true, importKey: true },
    });
    const ids = new Map(earlier.map(({ id, importKey }) => [importKey, id]));
    const fresh = [...this.gathered].filter(([key]) => !ids.has(key));
    const firstNumber = await takeGroupNumbers(change, fresh.length);
    const rows = fresh.map(([importKey, group], place) => {
      const id = randomUUID();
      ids.set(importKey, id);
      return { ...this.checked(group), id, studyId, importId, importKey, number: firstNumber + place };
    });
    while (rows.length > 0) await tx.group.createMany({ data: rows.splice(0, BATCH) });
    const members = [...this.gathered].flatMap(([key, { encounterIds, isExported }]) =>
      encounterIds.map((id) => ({ id, groupId: ids.get(key), inherits: !isExported })),
    );
    while (members.length > 0) await join(change, importId, members.splice(0, 10 * BATCH));
    return fresh.length;
  }
}

/**
 * A sheet often says what holds for a group in its first row only, so new encounters take what they lack. One that
 * is in a group already, or has been moved to a survey, stays as it is.
 */
async function join({ tx }: Change, importId: string, members: object[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Encounter" e SET "groupId" = g.id,
      time = coalesce(e.time, given.start), "groupSize" = coalesce(e."groupSize", given."sizeBest"),
      latitude = coalesce(e.latitude, given.latitude), longitude = coalesce(e.longitude, given.longitude),
      behaviour = coalesce(e.behaviour, given.behaviour)
    FROM json_to_recordset(${JSON.stringify(members)}::text::json) AS m(id text, "groupId" text, inherits boolean)
      JOIN "Group" g ON g.id = m."groupId" AND g."binnedAt" IS NULL
      JOIN "Encounter" member ON member.id = m.id
      LEFT JOIN "Group" given ON given.id = g.id AND m.inherits AND member."importId" = ${importId}
    WHERE e.id = m.id AND e."groupId" IS NULL AND e."surveyId" IS NOT DISTINCT FROM g."surveyId"`;
}
