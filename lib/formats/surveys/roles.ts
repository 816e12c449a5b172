// What a column of a survey log can hold. The browser loads this, so it reads nothing.
import { namesIn } from '@/lib/fields/field';

export const LOG_FIELDS = {
  date: 'Date',
  year: 'Year',
  month: 'Month',
  day: 'Day of the month',
  start: 'Start time',
  end: 'End time',
  hours: 'Duration, in hours or h:mm',
  minutes: 'Duration, in minutes',
  onEffort: 'On or off effort',
  trip: 'Trip’s number',
  site: 'Site',
  boat: 'Boat',
  crew: 'Crew',
  seaState: 'Sea state',
  conditions: 'Conditions',
  notes: 'Notes',
};
export type LogField = keyof typeof LOG_FIELDS;

/** A column that fills no field is kept in the survey's notes, unless it is dropped. */
export const LOG_ROLES = [...namesIn(LOG_FIELDS), 'note', 'drop'] as const;
export type LogRole = (typeof LOG_ROLES)[number];

export interface LogColumnView {
  header: string;
  role: LogRole;
  samples: string[];
}

export type LogRoles = [header: string, role: LogRole][];

/** The kinds of table that a person may have to tell apart. */
export const TABLE_KINDS = ['sightings', 'surveys', 'histories', 'track', 'detections'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export const mayBeAnyTable = (name: string): boolean => !/\.(gpx|inp)$/i.test(name);
