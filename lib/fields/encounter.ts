import { GRADES, LONGEST_METRES } from '@/lib/histories/sighting';
import { field, type Field } from './field';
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
const SEX = { kind: 'choice', choices: ['M', 'F'], words: SEX_WORDS, blank: 'unknown' } as const;

// Parts of the names that people, Wildbook and Darwin Core give their columns.
const EVENT = '(sighting|encounter|survey|observation|obs|event|photo|capture|local)';
const ANGLE_UNIT = '(dd|ddm|dms|dec|decimal)?(deg|degrees)?(wgs84)?';
const LENGTH_UNIT = '(in)?(m|cm|mm|ft|in|feet|inches|(centi)?met(er|re)s)';
export const CODE = '(id|ids|code|no|nr|num|number|identifier)';

export const ENCOUNTER_FIELDS = {
  date: {
    ...field('Date', { kind: 'date', isRequired: true, mayLackDay: true }, 'date', 'everyone'),
    ofAnimal: { name: 'first_year', label: 'Year when first seen' },
    sheet: {
      headers: [
        `${EVENT}?date(local)?|dateof${EVENT}|date(seen|sighted|observed|taken)|fecha`,
        `${EVENT}?(date(and)?time|timestamp)(local|utc)?`,
        'datum',
        'dateinmilliseconds',
      ],
    },
  },
  time: {
    ...field('Time', { kind: 'time' }, 'time', 'everyone'),
    sheet: {
      headers: [
        `${EVENT}?time(local|utc|ofday|seen|24h)?|timeof${EVENT}|hora|heure|uhrzeit|zeit`,
        'starttime|timestart',
      ],
    },
  },
  site: {
    ...field('Site', { kind: 'text' }, 'site', 'team'),
    ofAnimal: { label: 'Site where first seen' },
    form: { width: 'double' },
    sheet: {
      headers: [
        `(study|dive|${EVENT})?site(name)?|verbatimlocality`,
        `${EVENT}?location(name)?|locality|place|sitio|lugar|localidad|lieu|ort`,
        'locationid|fieldstudysite',
        'area|station',
      ],
    },
    inSummary: true,
  },
  latitude: {
    ...field('Latitude', { kind: 'decimal', range: [-90, 90] }, 'latitude', 'everyone'),
    // A covariate is published in full, and this one would be an exact position.
    ofAnimal: null,
    form: { hint: 'Degrees; south is negative.' },
    sheet: { headers: [`(decimal|gps|${EVENT})?(lat|latitude?|breite)${ANGLE_UNIT}(n|s|north|south)?`] },
  },
  longitude: {
    ...field('Longitude', { kind: 'decimal', range: [-180, 180] }, 'longitude', 'everyone'),
    ofAnimal: null,
    form: { hint: 'Degrees; west is negative.' },
    sheet: { headers: [`(decimal|gps|${EVENT})?(lon|long|lng|longitude?)${ANGLE_UNIT}(e|w|east|west)?`] },
  },
  sex: {
    ...field('Sex', SEX, 'sex', 'everyone'),
    ofAnimal: { label: 'Sex', reads: 'agreed' },
    form: { hint: 'Female only if clearly without claspers.' },
    sheet: { headers: ['sex(mfu?)?|gender|sexo|sexe|geschlecht', 'individualsummarysex'] },
    inSummary: true,
  },
  lengthMetres: {
    ...field('Length', { kind: 'decimal', range: [0.1, LONGEST_METRES] }, 'length_m', 'everyone'),
    // Every data set has its mean already.
    ofAnimal: null,
    unit: 'm',
    subject: 'The length in metres',
    sheet: {
      role: 'length',
      headers: [
        `(est|estimated)?(total|body)?(length|tl)(est|estimated?)?(${LENGTH_UNIT})?`,
        `size${LENGTH_UNIT}`,
      ],
    },
    inSummary: true,
  },
  // A study's own scales replace these choices, and set the range of `statedQuality`.
  grade: {
    ...field('Grade', { kind: 'choice', choices: GRADES }, 'grade', 'everyone'),
    form: null,
    sheet: { label: 'Grade of distinctiveness', headers: ['(fin)?grade|distinctiveness(grade)?'] },
    inSummary: true,
  },
  groupSize: {
    ...field('Group size', { kind: 'whole', range: [1, 100_000] }, 'group_size', 'everyone'),
    sheet: { headers: ['(group|pod|school)size', 'bestgroupsizeestimate', 'individualcount'] },
  },
  seaState: {
    ...field('Sea state', BEAUFORT, 'sea_state', 'everyone'),
    ofAnimal: null,
    form: { hint: 'Beaufort.' },
    sheet: { headers: ['seastate', 'beaufort(seastate|scale)?|bft'] },
  },
  behaviour: {
    ...field('Behaviour', { kind: 'text', maxLength: 1000 }, 'behaviour', 'everyone'),
    sheet: { headers: ['behaviou?r(s|alactivity|alstate)?', 'activity|groupbehaviou?r'] },
  },
  tags: {
    ...field('Tags', { kind: 'text', maxLength: 1000 }, 'tags', 'team'),
    ofAnimal: { name: 'tagged', label: 'Tagged', reads: 'any' },
    subject: 'The list of tags',
    sheet: { headers: [`tags?${CODE}?`, 'satellitetagserialnumber'] },
    inSummary: true,
  },
  notes: {
    ...field('Notes', { kind: 'text', maxLength: 20_000 }, 'notes', 'team'),
    ofAnimal: null,
    subject: 'The note',
    form: { width: 'full', rows: 2 },
    sheet: {
      headers: [
        'notes?',
        'researchercomments',
        'comments?|remarks?|notas|observaciones',
        '(occurrence|sighting)remarks',
      ],
    },
  },
  statedQuality: {
    ...field('Quality', { kind: 'whole', range: [0, Infinity] }, 'best_quality', 'everyone'),
    ofAnimal: null,
    form: null,
    // Only Finmark's own header: another study's "quality" is on another scale.
    sheet: {
      role: 'quality',
      label: 'Photo quality, in points on this study’s scale',
      headers: ['bestquality'],
    },
  },
  features: {
    ...field('Body features', { kind: 'list' }, 'body_features', 'everyone'),
    noun: 'features',
    form: null,
    sheet: { headers: ['bodyfeatures'] },
  },
  attributes: { ...field('Attributes', { kind: 'list' }, 'attributes', 'everyone'), form: null, sheet: null },
  markGroup: {
    ...field('Main mark', { kind: 'text' }, 'mark_group', 'everyone'),
    // It is offered with the marks, in the vocabulary's words.
    ofAnimal: null,
    form: null,
    sheet: null,
  },
} as const satisfies Record<string, EncounterField>;
