// The tables of lib/fields, as the catalogue stores and checks them.
import { z } from 'zod';
import type { ENCOUNTER_FIELDS } from '@/lib/fields/encounter';
import {
  fieldsWith,
  mapFields,
  nounOf,
  type Field,
  type FieldTable,
  type Values,
  type With,
} from '@/lib/fields/field';
import type { GROUP_FIELDS } from '@/lib/fields/group';
import type { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import type { SURVEY_FIELDS } from '@/lib/fields/survey';
import type { Encounter, Group, Individual, Survey } from '@/lib/platform/database/generated/client';
import { anyOf } from '@/lib/wording';
import { knownDate, listOf, localDate, localTime, numberBetween, optional, text } from './input';

/** Compiles only while a table and the schema have the same fields, with the same types. */
type Agreed<Stored extends Listed, Listed extends Same, Same = Stored> = Same;

/** The columns that the software keeps, and no person records. */
type Upkeep =
  | (
      | 'id'
      | 'studyId'
      | 'createdAt'
      | 'createdById'
      | 'binnedAt'
      | 'importId'
      | 'importKey'
      | 'number'
      | 'code'
    )
  | ('groupId' | 'timedByPhotos' | 'fromCamera')
  | ('surveyId' | 'individualId' | 'leaderId' | 'mergedIntoId' | 'identityImported' | `former${string}`);

export type SurveyValues = Agreed<Omit<Survey, Upkeep>, Values<typeof SURVEY_FIELDS>>;
export type GroupValues = Agreed<Omit<Group, Upkeep>, Values<typeof GROUP_FIELDS>>;
export type EncounterValues = Agreed<Omit<Encounter, Upkeep>, Values<typeof ENCOUNTER_FIELDS>>;
export type IndividualValues = Agreed<Omit<Individual, Upkeep>, Values<typeof INDIVIDUAL_FIELDS>>;

function schemaOf(field: Field): z.ZodType {
  const { value, subject = `The ${nounOf(field)}` } = field;
  switch (value.kind) {
    case 'date':
      if (value.mayLackDay) return knownDate;
      return value.isRequired ? localDate : optional(localDate);
    case 'time':
      return optional(localTime);
    case 'text':
      return optional(text(subject, value.maxLength));
    case 'list':
      return listOf(text(subject), ';');
    case 'whole':
      return optional(numberBetween(subject, ...value.range, 'whole'));
    case 'decimal':
      return optional(numberBetween(subject, ...value.range));
    case 'choice': {
      const words = value.choices.map((choice) => value.words?.[choice] ?? choice).concat(value.blank ?? []);
      return optional(z.enum(value.choices, `${subject} must be ${anyOf(words)}.`));
    }
  }
}

type Schemas<Checked> = { [Name in keyof Checked]: z.ZodType<Checked[Name]> };

export function schemasOf<Table extends FieldTable>(table: Table): Schemas<Values<Table>> {
  return mapFields(table, (_, field) => schemaOf(field)) as Schemas<Values<Table>>;
}

/** For what a form or the API sends. */
export function formSchemaOf<Table extends FieldTable>(
  table: Table,
): z.ZodObject<Schemas<Values<With<Table, 'form'>>>> {
  return z.object(schemasOf(fieldsWith(table, 'form')));
}
