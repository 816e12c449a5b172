import { GRADES, LONGEST_METRES, MAX_QUALITY } from '@/lib/histories/sighting';
import type { Field } from './field';
import { BEAUFORT } from './survey';

export interface EncounterField extends Field {
  /** Null if no import reads it. */
  sheet: {
    /** Patterns for a header in lower case, reduced to its letters and digits, from the surest to the loosest. */
    headers: readonly string[];
    /** What `--column` and a study's remembered columns call it, if not by its name. */
    role?: string;
    /** For the import's preview, where the label says too little. */
    label?: string;
  } | null;
  /** It is in the line that sums an encounter up. */
  inSummary?: true;
}

export const SEX_WORDS = { M: 'male', F: 'female' };

// Parts of the names that people, Wildbook and Darwin Core give their columns.
const EVENT = '(sighting|encounter|survey|observation|obs|event|photo|capture|local)';
const ANGLE_UNIT = '(dd|ddm|dms|dec|decimal)?(deg|degrees)?(wgs84)?';
const LENGTH_UNIT = '(in)?(m|cm|mm|ft|in|feet|inches|(centi)?met(er|re)s)';
export const CODE = '(id|ids|code|no|nr|num|number|identifier)';

export const ENCOUNTER_FIELDS = {
  date: {
    label: 'Date',
    value: { kind: 'date', isRequired: true },
    form: {},
    sheet: {
      headers: [
        `${EVENT}?date(local)?|dateof${EVENT}|date(seen|sighted|observed|taken)|fecha`,
        `${EVENT}?(date(and)?time|timestamp)(local|utc)?`,
        'datum',
        'dateinmilliseconds',
      ],
    },
    column: 'date',
    seenBy: 'everyone',
  },
  time: {
    label: 'Time',
    value: { kind: 'time' },
    form: {},
    sheet: {
      headers: [
        `${EVENT}?time(local|utc|ofday|seen|24h)?|timeof${EVENT}|hora|heure|uhrzeit|zeit`,
        'starttime|timestart',
      ],
    },
    column: 'time',
    seenBy: 'everyone',
  },
  site: {
    label: 'Site',
    value: { kind: 'text' },
    form: { width: 'double' },
    sheet: {
      headers: [
        `(study|dive|${EVENT})?site(name)?|verbatimlocality`,
        `${EVENT}?location(name)?|locality|place|sitio|lugar|localidad|lieu|ort`,
        'locationid|fieldstudysite',
        'area|station',
      ],
    },
    column: 'site',
    seenBy: 'team',
    inSummary: true,
  },
  latitude: {
    label: 'Latitude',
    value: { kind: 'decimal', range: [-90, 90] },
    form: { hint: 'Degrees; south is negative.' },
    sheet: { headers: [`(decimal|gps|${EVENT})?(lat|latitude?|breite)${ANGLE_UNIT}(n|s|north|south)?`] },
    column: 'latitude',
    seenBy: 'everyone',
  },
  longitude: {
    label: 'Longitude',
    value: { kind: 'decimal', range: [-180, 180] },
    form: { hint: 'Degrees; west is negative.' },
    sheet: { headers: [`(decimal|gps|${EVENT})?(lon|long|lng|longitude?)${ANGLE_UNIT}(e|w|east|west)?`] },
    column: 'longitude',
    seenBy: 'everyone',
  },
  sex: {
    label: 'Sex',
    value: { kind: 'choice', choices: ['M', 'F'], words: SEX_WORDS, blank: 'unknown' },
    form: { hint: 'Female only if clearly without claspers.' },
    sheet: { headers: ['sex(mfu?)?|gender|sexo|sexe|geschlecht', 'individualsummarysex'] },
    column: 'sex',
    seenBy: 'everyone',
    inSummary: true,
  },
  lengthMetres: {
    label: 'Length',
    unit: 'm',
    subject: 'The length in metres',
    value: { kind: 'decimal', range: [0.1, LONGEST_METRES] },
    form: {},
    sheet: {
      role: 'length',
      headers: [
        `(est|estimated)?(total|body)?(length|tl)(est|estimated?)?(${LENGTH_UNIT})?`,
        `size${LENGTH_UNIT}`,
      ],
    },
    column: 'length_m',
    seenBy: 'everyone',
    inSummary: true,
  },
  grade: {
    label: 'Grade',
    value: { kind: 'choice', choices: GRADES },
    form: null,
    sheet: { label: 'Grade, A1 to C', headers: ['(fin)?grade|distinctiveness(grade)?'] },
    column: 'grade',
    seenBy: 'everyone',
    inSummary: true,
  },
  groupSize: {
    label: 'Group size',
    value: { kind: 'whole', range: [1, 100_000] },
    form: {},
    sheet: { headers: ['(group|pod|school)size', 'bestgroupsizeestimate', 'individualcount'] },
    column: 'group_size',
    seenBy: 'everyone',
  },
  seaState: {
    label: 'Sea state',
    value: BEAUFORT,
    form: { hint: 'Beaufort.' },
    sheet: { headers: ['seastate', 'beaufort(seastate|scale)?|bft'] },
    column: 'sea_state',
    seenBy: 'everyone',
  },
  behaviour: {
    label: 'Behaviour',
    value: { kind: 'text', maxLength: 1000 },
    form: {},
    sheet: { headers: ['behaviou?r(s|alactivity|alstate)?', 'activity|groupbehaviou?r'] },
    column: 'behaviour',
    seenBy: 'everyone',
  },
  tags: {
    label: 'Tags',
    subject: 'The list of tags',
    value: { kind: 'text', maxLength: 1000 },
    form: {},
    sheet: { headers: [`tags?${CODE}?`, 'satellitetagserialnumber'] },
    column: 'tags',
    seenBy: 'team',
    inSummary: true,
  },
  notes: {
    label: 'Notes',
    subject: 'The note',
    value: { kind: 'text', maxLength: 20_000 },
    form: { width: 'full', rows: 2 },
    sheet: {
      headers: [
        'notes?',
        'researchercomments',
        'comments?|remarks?|notas|observaciones',
        '(occurrence|sighting)remarks',
      ],
    },
    column: 'notes',
    seenBy: 'team',
  },
  statedQuality: {
    label: 'Quality',
    value: { kind: 'whole', range: [0, MAX_QUALITY] },
    form: null,
    // Only Finmark's own header: another study's "quality" is on another scale.
    sheet: { role: 'quality', label: 'Photo quality, 0 to 8', headers: ['bestquality'] },
    column: 'best_quality',
    seenBy: 'everyone',
  },
  features: {
    label: 'Body features',
    noun: 'features',
    value: { kind: 'list' },
    form: null,
    sheet: { headers: ['bodyfeatures'] },
    column: 'body_features',
    seenBy: 'everyone',
  },
  attributes: {
    label: 'Attributes',
    value: { kind: 'list' },
    form: null,
    sheet: null,
    column: 'attributes',
    seenBy: 'everyone',
  },
  markGroup: {
    label: 'Main mark',
    value: { kind: 'text' },
    form: null,
    sheet: null,
    column: 'mark_group',
    seenBy: 'everyone',
  },
} as const satisfies Record<string, EncounterField>;
