// The description of a data set, in GBIF's profile (1.3) of the Ecological Metadata Language.
import { hasDay } from '@/lib/partial-dates';
import { escapeMarkup, XML_DECLARATION } from '../writing/markup';

/** The three that GBIF and OBIS accept. */
export const LICENCES = {
  CC0: { title: 'Public Domain (CC0 1.0)', path: 'publicdomain/zero/1.0' },
  'CC-BY': { title: 'Creative Commons Attribution (CC-BY) 4.0 License', path: 'licenses/by/4.0' },
  'CC-BY-NC': {
    title: 'Creative Commons Attribution Non Commercial (CC-BY-NC) 4.0 License',
    path: 'licenses/by-nc/4.0',
  },
};
export type Licence = keyof typeof LICENCES;

export interface Description {
  id: string;
  title: string;
  /** A paragraph each. */
  abstract: string[];
  organisation: string;
  email: string | null;
  licence: Licence | null;
  /** Null for the usual form. */
  citation: string | null;
  published: string;
  firstDate: string;
  lastDate: string;
  taxon: { name: string; rank: string };
}

const leaf = (name: string, text: string): string => `<${name}>${escapeMarkup(text)}</${name}>`;

const branch = (name: string, ...children: string[]): string =>
  `<${name}>\n${children.join('\n').replace(/^/gm, '  ')}\n</${name}>`;

function rights(licence: Licence): string {
  const { title, path } = LICENCES[licence];
  const link = `<ulink url="http://creativecommons.org/${path}/legalcode">${leaf('citetitle', title)}</ulink>`;
  return branch('intellectualRights', `<para>Terms of use: ${link}.</para>`);
}

/** As GBIF's publishing toolkit words one, less the DOI and address that only publishing gives. */
const usualCitation = ({ organisation, published, title }: Description): string =>
  `${organisation} (${published.slice(0, 4)}). ${title.replace(/\.$/, '')}. Version of ${published}. Occurrence dataset.`;

export function writeEml(about: Description): string {
  const { id, title, abstract, organisation, email, licence, published, firstDate, lastDate, taxon } = about;
  const party = [
    leaf('organizationName', organisation),
    ...(email ? [leaf('electronicMailAddress', email)] : []),
  ];
  // EML takes a day or a year, but no month.
  const day = (name: string, date: string): string =>
    branch(name, leaf('calendarDate', hasDay(date) ? date : date.slice(0, 4)));
  const dataset = branch(
    'dataset',
    leaf('title', title),
    branch('creator', ...party),
    branch('metadataProvider', ...party),
    leaf('pubDate', published),
    leaf('language', 'eng'),
    branch('abstract', ...abstract.map((paragraph) => leaf('para', paragraph))),
    ...(licence ? [rights(licence)] : []),
    branch(
      'coverage',
      branch(
        'temporalCoverage',
        branch('rangeOfDates', day('beginDate', firstDate), day('endDate', lastDate)),
      ),
      branch(
        'taxonomicCoverage',
        branch(
          'taxonomicClassification',
          leaf('taxonRankName', taxon.rank),
          leaf('taxonRankValue', taxon.name),
        ),
      ),
    ),
    branch('contact', ...party),
  );
  const gbif = branch(
    'gbif',
    leaf('dateStamp', `${published}T00:00:00`),
    leaf('hierarchyLevel', 'dataset'),
    leaf('citation', about.citation ?? usualCitation(about)),
  );
  const eml = 'https://eml.ecoinformatics.org/eml-2.2.0';
  return `${XML_DECLARATION}<eml:eml xmlns:eml="${eml}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="${eml} https://rs.gbif.org/schema/eml-gbif-profile/1.3/eml.xsd"
  packageId="${escapeMarkup(id)}/${published}" system="http://gbif.org" scope="system" xml:lang="eng">
${dataset}
${branch('additionalMetadata', branch('metadata', gbif))}
</eml:eml>
`;
}
