// Makes a group of the rows that share a group's number.
import { randomUUID } from 'node:crypto';
import { groupBy, idsOf } from '@/lib/collections';
import { Prisma, type Group } from '@/lib/platform/database/generated/client';
import type { Change } from '@/lib/catalogue/change';
import type { GroupValues } from '@/lib/catalogue/fields';
import { takeGroupNumbers } from '@/lib/catalogue/groups/accept';
import { emptyValue, namesIn, nounOf, valuesFor } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { groupKeyOf } from '@/lib/formats/sightings/shapes/group-keys';
import { Remarks } from '@/lib/formats/table/remarks';
import { checkGroup, type PlausibleLimits } from '@/lib/histories/plausibility';
import { editedGroups } from './edited-groups';
import { observedIn, whereIs, type Row } from './rows';
import { applyStatements } from './repeated-rows';
import { givenIn } from './statement';
import type { Report } from './stored';
import { readSubjects } from './subjects';

interface Gathered {
  /** Its first row. */
  where: string;
  values: GroupValues;
  times: string[];
  /** The numbers of its new encounters, which take a fraction of the memory of their ids. */
  members: number[];
  isExported: boolean;
}

type Stored = Pick<Group, 'id' | 'binnedAt' | 'surveyId'>;

const STORED = { id: true, binnedAt: true, surveyId: true } as const;
const BATCH = 1000;
const COLUMNS = Prisma.raw(
  `id, "studyId", "importId", "importKey", number, "${namesIn(GROUP_FIELDS).join('", "')}"`,
);
const NOTHING = valuesFor(GROUP_FIELDS, (_, field) => emptyValue(field));
/** These differ from row to row without anyone being wrong. */
const DRIFTING = ['latitude', 'longitude', 'notes', 'photographer', 'behaviour'];

export class GroupWriter {
  /** By import key. Studies store these keys, so their recipe never changes. */
  private readonly gathered = new Map<string, Gathered>();
  /** By import key too. */
  private readonly stored = new Map<string, Stored>();

  constructor(
    private readonly remarks: Remarks,
    private readonly limits: PlausibleLimits,
  ) {}

  /** In the study's own export, a group's number is that of the study's group. */
  async adoptNumbers({ tx, actor: { studyId } }: Change): Promise<void> {
    const groups = await tx.group.findMany({
      where: { studyId },
      select: { ...STORED, date: true, number: true },
    });
    for (const group of groups)
      this.stored.set(JSON.stringify([group.date, String(group.number), null]), group);
  }

  /** With the number of an encounter that is new. */
  add(row: Row, member: number | null): void {
    const { group } = row.sighting;
    if (!group) return;
    const { number, stated, isExported } = group;
    const { date, time, latitude, longitude, groupSize, behaviour } = observedIn(row);
    const key = groupKeyOf(row.sighting);
    const own = this.gathered.get(key) ?? {
      ...{ where: whereIs(row), times: [], members: [], isExported },
      values: { ...NOTHING, date: stated.date ?? date },
    };
    this.gathered.set(key, own);
    if (member) own.members.push(member);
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

  /** One sheet has a column of sites and another has none. A day's only group of that number is the same in both. */
  private adoptWithoutSite(): void {
    const partsOf = (key: string): unknown[] => JSON.parse(key) as unknown[];
    const byDay = (keys: Iterable<string>) =>
      groupBy(keys, (key) => JSON.stringify(partsOf(key).slice(0, 2)));
    const earlier = byDay(this.stored.keys());
    for (const [day, [key, ...others]] of byDay(this.gathered.keys())) {
      const [known = '', ...rivals] = earlier.get(day) ?? [];
      const group = this.stored.get(known);
      if (
        group &&
        others.length + rivals.length === 0 &&
        [key, known].some((one) => partsOf(one)[2] === null)
      )
        this.stored.set(key, group);
    }
  }

  /** Values that cannot all be true go into its notes, so that no sighting is held up by them. */
  private checked({ where, values, times }: Gathered, remarks: Remarks): GroupValues {
    const [first = null, last = null] = [times.sort().at(0), times.at(-1)];
    const start = values.start ?? first;
    const group = { ...values, start, end: values.end ?? (start && last && last > start ? last : null) };
    for (const { level, fields, sort, message } of checkGroup(group, this.limits)) {
      const named = namesIn(GROUP_FIELDS).filter((name) => name !== 'date' && fields.includes(name));
      // Its rows have been told about their dates and positions.
      if (named.length === 0 || (level === 'implausible' && named.includes('latitude'))) continue;
      const isKept = level === 'implausible';
      remarks.add(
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

  async save(change: Change, importId: string): Promise<Pick<Report, 'groups' | 'completedGroups'>> {
    if (this.gathered.size === 0) return { groups: 0 };
    const {
      tx,
      actor: { studyId },
    } = change;
    const earlier = await tx.group.findMany({
      where: { studyId, importKey: { not: null } },
      select: { ...STORED, importKey: true },
    });
    const { stored } = this;
    for (const group of earlier)
      if (group.importKey && !stored.has(group.importKey)) stored.set(group.importKey, group);
    this.adoptWithoutSite();
    for (const [now, before] of editedGroups(stored.keys(), this.gathered.keys())) {
      const group = stored.get(before);
      if (group) stored.set(now, group);
    }
    const completedGroups = await this.complete(change, importId);
    const fresh = [...this.gathered].filter(([key]) => !stored.has(key));
    const firstNumber = await takeGroupNumbers(change, fresh.length);
    for (let start = 0; start < fresh.length; start += BATCH) {
      const rows = fresh.slice(start, start + BATCH).map(([importKey, group], place) => {
        const [id, number] = [randomUUID(), firstNumber + start + place];
        stored.set(importKey, { id, binnedAt: null, surveyId: null });
        group.values = this.checked(group, this.remarks);
        return { ...group.values, id, studyId, importId, importKey, number };
      });
      await insert(change, rows);
    }
    const all = [...this.gathered];
    while (all.length > 0) {
      const members = all.splice(0, BATCH).flatMap(([key, { members: numbers }]) => {
        const given = this.givenBy(key);
        return given ? numbers.map((number) => ({ ...given, number })) : [];
      });
      await join(change, members);
    }
    return { groups: fresh.length, completedGroups };
  }

  /** Fills the gaps of the groups that the study has, unless the result could not be true. Returns how many gained. */
  private async complete(change: Change, importId: string): Promise<number> {
    const known = [...this.gathered].flatMap(([key, gathered]) => {
      const group = this.stored.get(key);
      return group && !group.binnedAt ? { id: group.id, key, gathered } : [];
    });
    let completed = 0;
    while (known.length > 0) {
      const batch = known.splice(0, BATCH);
      const stored = await readSubjects(change, 'group', idsOf(batch));
      const repetitions = batch.map(({ id, key, gathered }) => {
        // It was warned of when the group was made.
        gathered.values = this.checked(gathered, new Remarks());
        const merged = { ...gathered.values, ...givenIn(stored.get(id) ?? {}) };
        const flaws = checkGroup(merged, this.limits).filter(({ level }) => level === 'impossible');
        const clashing = Object.fromEntries(
          flaws.flatMap(({ fields }) => fields.map((name) => [name, null])),
        );
        return { id, key, statement: { values: givenIn({ ...gathered.values, ...clashing, date: null }) } };
      });
      const effects = await applyStatements(change, importId, 'group', repetitions);
      completed += effects.filter(({ hasChanged }) => hasChanged).length;
    }
    return completed;
  }

  /** Once saved: what a row's encounter takes from its group. */
  valuesFor = ({ sighting }: Row): object => this.givenBy(groupKeyOf(sighting)) ?? {};

  /**
   * A sheet often says what holds for a group in its first row only, so its encounters take what they lack. They take
   * nothing that only another import says, which may be undone. A group that has been moved to a survey gains none.
   */
  private givenBy(key: string): object | null {
    const [gathered, group] = [this.gathered.get(key), this.stored.get(key)];
    if (!gathered || !group || group.binnedAt || group.surveyId) return null;
    if (gathered.isExported) return { groupId: group.id };
    const { start, sizeBest, latitude, longitude, behaviour } = gathered.values;
    return { groupId: group.id, time: start, groupSize: sizeBest, latitude, longitude, behaviour };
  }
}

/** As one JSON document, since createMany keeps much of the memory that it takes. */
async function insert({ tx }: Change, groups: object[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "Group" (${COLUMNS})
    SELECT ${COLUMNS} FROM json_populate_recordset(NULL::"Group", ${JSON.stringify(groups)}::text::json)`;
}

async function join({ tx, actor: { studyId } }: Change, members: object[]): Promise<void> {
  // OFFSET makes it look each one up. New rows have no statistics, and it would try every row with every member.
  await tx.$executeRaw`
    UPDATE "Encounter" e SET "groupId" = given."groupId",
      time = coalesce(e.time, given.time), "groupSize" = coalesce(e."groupSize", given."groupSize"),
      latitude = coalesce(e.latitude, given.latitude), longitude = coalesce(e.longitude, given.longitude),
      behaviour = coalesce(e.behaviour, given.behaviour)
    FROM json_populate_recordset(NULL::"Encounter", ${JSON.stringify(members)}::text::json) given
      CROSS JOIN LATERAL (SELECT id FROM "Encounter" WHERE "studyId" = ${studyId} AND number = given.number OFFSET 0) member
    WHERE e.id = member.id`;
}
