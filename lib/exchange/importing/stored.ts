// What an import keeps in its row: the user's answers, and the report of its latest run.
import { z } from 'zod';
import { FILE_KINDS } from '@/lib/formats/kind';
import { labelChoiceSchema, labelOfferSchema } from '@/lib/formats/labels/choice';
import { CODED_FIELDS } from '@/lib/formats/sightings/codes/meanings';
import { storable } from '@/lib/formats/sightings/packed';
import { ROW_KINDS, SEPARATORS } from '@/lib/formats/sightings/shapes/choices';
import { COLUMN_ROLES } from '@/lib/formats/sightings/types';
import { localDate } from '@/lib/catalogue/input';
import { LOG_ROLES, TABLE_KINDS } from '@/lib/formats/surveys/roles';
import { versioned, type JsonObject } from '@/lib/versioned';

const words = z
  .string()
  .max(5000)
  .transform((text) => text.replace(/[\0\p{Cs}]/gu, ''));
const dateOrder = z.enum(['dmy', 'mdy', 'ymd']);
const roles = z.array(z.tuple([words, z.enum(COLUMN_ROLES)])).max(2000);
const notAnimals = z.array(words).max(500);

const rowShape = {
  rowsAre: z.enum(ROW_KINDS).optional(),
  idSeparators: z.array(z.enum(SEPARATORS)).max(20).optional(),
};

export const fileAnswersSchema = z.object({
  name: words,
  leaveOut: z.boolean().optional(),
  kind: z.enum(TABLE_KINDS).optional(),
  dateOrder: dateOrder.optional(),
  occasions: words.optional(),
  receiver: words.optional(),
  zone: words.optional(),
  groups: z.array(words).max(100).optional(),
  sheets: z.array(words).max(1000).optional(),
  ...rowShape,
});

export const answersSchema = z.object({
  roles: roles.optional(),
  /** What a team writes in place of an ID. */
  notAnimals: notAnimals.optional(),
  /** The same for survey logs, in which a header can mean something else. */
  logRoles: z
    .array(z.tuple([words, z.enum(LOG_ROLES)]))
    .max(2000)
    .optional(),
  codes: z
    .array(z.object({ field: z.enum(CODED_FIELDS), code: words, meaning: words, scale: words.optional() }))
    .max(2000)
    .optional(),
  files: z.array(fileAnswersSchema).max(2000).optional(),
  /** Reads IDs and dates from the paths of the photos that no sheet names. */
  pattern: words.optional(),
  /** Reads IDs and stars from what a photo manager wrote into the same photos. */
  labels: labelChoiceSchema.optional(),
  /** The day of photos that a pattern gives an animal but nothing gives a date. */
  undated: localDate.or(z.literal('')).optional(),
  similarIds: z.enum(['same', 'different']).optional(),
  /** Imports a row whose photo is missing or unreadable, without that photo. */
  withoutMissingPhotos: z.boolean().optional(),
  /** How many problems the user has seen and chosen to skip. */
  acceptedProblems: z.int().min(0).optional(),
});
export type Answers = z.infer<typeof answersSchema>;
export type FileAnswers = z.infer<typeof fileAnswersSchema>;

const problem = z.object({
  file: z.string(),
  sheet: z.string().optional(),
  /** Null for a photo. */
  row: z.int().nullable(),
  message: z.string(),
});
export type RowProblem = z.infer<typeof problem>;

const question = z.object({
  topic: z.enum(['file', 'columns', 'result', 'date-order', 'occasions', 'receiver', 'zone', 'similar-ids']),
  file: z.string(),
  finding: z.string(),
  /** The same for the command, with the option that settles it. */
  message: z.string(),
  /** The likely answers. */
  suggestions: z
    .array(z.object({ label: z.string(), roles: roles.optional(), notAnimals: notAnimals.optional() }))
    .optional(),
});
export type ImportQuestion = z.infer<typeof question>;

const codedColumn = z.object({
  field: z.enum(CODED_FIELDS),
  header: z.string(),
  codes: z.array(
    z.object({ code: z.string(), rows: z.int(), meaning: z.string().nullable(), isPlain: z.boolean() }),
  ),
});

const fileSummary = z.object({
  name: z.string(),
  kind: z.enum(FILE_KINDS).nullable(),
  rows: z.int(),
  columns: z.array(
    z.object({
      header: z.string(),
      role: z.enum(COLUMN_ROLES),
      samples: z.array(z.string()),
      reason: z.string().optional(),
    }),
  ),
  logColumns: z
    .array(z.object({ header: z.string(), role: z.enum(LOG_ROLES), samples: z.array(z.string()) }))
    .optional(),
  shape: z
    .object({
      ...rowShape,
      sheets: z
        .array(z.object({ title: z.string(), isRead: z.boolean(), remark: z.string().nullable() }))
        .optional(),
      joins: z.array(z.string()).optional(),
    })
    .optional(),
  codes: z.array(codedColumn).optional(),
  notAnimals: notAnimals.optional(),
  /** Why nothing of it is imported. */
  leftOut: z.string().nullable(),
});
export type FileSummary = z.infer<typeof fileSummary>;

const ids = z.object({ count: z.int(), first: z.array(z.string()) });

export const exampleSchema = z.object({
  individual: z.string().nullable(),
  date: z.string(),
  time: z.string().nullable(),
  site: z.string().nullable(),
  latitude: z.number().nullable(),
  longitude: z.number().nullable(),
  sex: z.enum(['M', 'F']).nullable(),
  lengthMetres: z.number().nullable(),
  notes: z.string().nullable(),
  photos: z.int(),
});
export type Example = z.infer<typeof exampleSchema>;

const surveyExample = z.object({
  date: z.string(),
  hours: z.number().nullable(),
  sites: z.array(z.string()),
  boat: z.string().nullable(),
  crew: z.string().nullable(),
  notes: z.string().nullable(),
});

const reportSchema = z.object({
  // What was added, or would be.
  photos: z.int(),
  encounters: z.int(),
  individuals: z.int(),
  groups: z.int(),
  tracks: z.int(),
  detections: z.int(),
  surveys: z.int(),
  unidentified: z.int(),
  newIds: z.array(z.string()),
  /** The catalogue's individuals that gain encounters. */
  joined: ids,
  dates: z.tuple([z.string(), z.string()]).nullable(),
  examples: z.array(exampleSchema),
  /** Only with a survey log: the hours and the first of its new surveys, and how many known ones it fills. */
  logged: z.object({ hours: z.number(), completed: z.int(), examples: z.array(surveyExample) }).optional(),
  // What the study had already.
  knownRows: z.int(),
  /** Of the known rows, those that fill gaps in their encounters. */
  completed: z.int(),
  knownPhotos: z.int(),
  /** Photos that joined the encounters that missed them. */
  latePhotos: z.int().optional(),
  completedGroups: z.int().optional(),
  /** Known individuals that gained a nickname or the like. */
  described: z.int().optional(),
  /** What was edited in the study's own export. In a stored report, only the first of `changeCount`. */
  changes: z
    .array(
      z.object({
        row: z.int(),
        subject: z.string(),
        field: z.string(),
        before: z.string().nullable(),
        after: z.string().nullable(),
      }),
    )
    .optional(),
  changeCount: z.int().optional(),
  /** It would keep something in the study if an earlier import were undone. */
  holdsKnown: z.boolean().optional(),
  files: z.array(fileSummary),
  /** Of the photos that no sheet names, evenly spread, on which to try a pattern. */
  unlistedPhotos: ids,
  likelyPattern: z.string().nullable(),
  labels: labelOfferSchema.optional(),
  questions: z.array(question),
  /** In a stored report, only the first of `problemCount`. */
  problems: z.array(problem),
  problemCount: z.int(),
  missingPhotos: z.int(),
  unreadablePhotos: z.array(z.string()),
  warnings: z.array(z.string()),
  /** Photos that several rows name, or one with a place. In the `open` ones, some animal has no fin yet. */
  frames: z.object({ affected: z.int(), open: z.int() }).optional(),
  /** Of its encounters, those that an undoing left because people had worked on them. */
  keptByUndo: z.int().optional(),
  /** And those that it left because another import has them too. */
  heldByOthers: z.int().optional(),
});
export type Report = z.infer<typeof reportSchema>;

const STORED_LINES = 500;
const STORED_CHANGES = 5000;

const answersFormat = versioned('This import', answersSchema);
const reportFormat = versioned('The report of this import', reportSchema, [
  (first) => ({ groups: 0, ...first }),
]);

export const storeAnswers = answersFormat.store;
export const loadAnswers = (stored: unknown): Answers => (stored ? answersFormat.load(stored) : {});

export function storeReport(report: Report): JsonObject {
  const { problems, unreadablePhotos, warnings } = report;
  const shortened = {
    ...report,
    changes: report.changes?.slice(0, STORED_CHANGES),
    problems: problems.slice(0, STORED_LINES),
    unreadablePhotos: unreadablePhotos.slice(0, STORED_LINES),
    warnings: warnings.slice(0, STORED_LINES),
  };
  return reportFormat.store(JSON.parse(JSON.stringify(shortened, storable)));
}

export const loadReport = (stored: unknown): Report | null => (stored ? reportFormat.load(stored) : null);
