import { rm } from 'node:fs/promises';
import { geoDistance } from 'd3-geo';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import sax from 'sax';
import { beforeAll, describe, expect, it } from 'vitest';
import { coarsenAtSea } from '@/lib/analysis/sharing/positions';
import { readRecorded } from '@/lib/formats/photo/facts';
import { photoPath, sha256Of } from '@/lib/platform/photo-store';
import { awkwardStudy, csv, HOSTILE, photo, sheet, unzipped } from '@/test/awkward-study';
import { withOwnInstallation } from '@/test/installation';
import { exported, studyWith } from './testing';

withOwnInstallation();

let study, first;
beforeAll(async () => {
  ({ study, first } = await awkwardStudy());
});

describe('what is meant for the public', () => {
  /** Every file, with archives inside archives opened too. */
  const leaves = (bytes) =>
    bytes[0] === 0x50 && bytes[1] === 0x4b
      ? Object.entries(unzipSync(bytes)).flatMap(([name, inner]) => [Buffer.from(name), ...leaves(inner)])
      : [Buffer.from(bytes)];
  const everything = async (...order) =>
    Buffer.concat(leaves((await exported(study, ...order)).content)).toString();

  it.each([
    ['dwc'],
    ['wildbook'],
    ['wildbook.csv'],
    ['individuals'],
    ['sightings', '0.1'],
    ['socprog', '0.1'],
  ])('%s gives no place away, and says so', async (format, positions) => {
    const coarse = await everything(format, { positions });
    expect(coarse).not.toMatch(/37\.69|123\.00|Seal Rock|Exif/);
    expect(coarse).toContain('-123.05');
    expect(coarse).toContain('Positions are coarsened to the centre of a grid cell of 0.1°');
    const exact = await everything(format, { positions: 'exact' });
    expect(exact).toMatch(/37\.6989.*Seal Rock|Seal Rock.*37\.6989/s);
    expect(exact).not.toContain('coarsened');
  });

  it('keeps a position off Año Nuevo at sea in every format, and its cell within the uncertainty', async () => {
    const own = await studyWith([
      { individual: 'A', date: '2020-09-01', latitude: 37.1, longitude: -122.35, photo: await photo() },
    ]);
    const { latitude, longitude } = coarsenAtSea({ latitude: 37.1, longitude: -122.35 }, 0.1);
    for (const format of ['dwc', 'wildbook', 'individuals', 'sightings', 'socprog']) {
      const { content } = await exported(own, format, { positions: '0.1' });
      expect(Buffer.concat(leaves(content)).toString()).toMatch(
        new RegExp(`${latitude}\\b.{1,40}${longitude}\\b`),
      );
    }
    const [record] = csv((await unzipped(own, 'dwc'))['occurrence.csv']);
    const farthest = 6_378_137 * geoDistance([longitude, latitude], [-122.3, 37.2]);
    expect(record.coordinateUncertaintyInMeters / farthest).toBeGreaterThanOrEqual(1);
    expect(record.coordinateUncertaintyInMeters / farthest).toBeLessThan(1.01);
  });

  it.each(['socprog', 'inp', '0umf'])('%s names the chosen sites only with the details', async (format) => {
    const sites = 'Seal Rock';
    expect(await everything(format, { sites })).toContain('at Seal Rock');
    for (const choice of [{ positions: '0.1' }, { details: 'withhold' }]) {
      const withheld = await everything(format, { sites, ...choice });
      expect(withheld).toContain('some sites only');
      expect(withheld).not.toContain('Seal Rock');
    }
  });

  it('gives originals only with exact positions', async () => {
    const bare = await unzipped(study, 'wildbook', { details: 'keep' });
    expect(readRecorded(bare['E1P1.jpg'], 'jpeg').latitude).toBeNull();
    expect(strFromU8(bare['README.txt'])).toMatch(/may give exact places away[^]*Photos are stripped/);
    const exact = await unzipped(study, 'wildbook', { positions: 'exact' });
    expect(Buffer.from(exact['E1P1.jpg'])).toEqual(first.bytes);
    expect(Object.keys(exact)).toContain('E3P1.png');
  });

  it('keeps sites out of the guide unless asked, and IDs as text', async () => {
    const guide = await everything('guide');
    expect(guide).not.toMatch(/Seal Rock|<b>/);
    expect(guide.match(/<article/g)).toHaveLength(3);
    expect(guide.match(/data:image\/jpeg/g)).toHaveLength(2);
    expect(await everything('guide', { details: 'keep' })).toContain('Sites: Seal Rock');
    expect((await everything('guide', { seenSince: '2021-09-02' })).match(/<article/g)).toHaveLength(1);
  });

  it('refuses to coarsen what a spatial model needs exactly', async () => {
    await expect(exported(study, 'secr', { positions: '0.1' })).rejects.toThrow('cannot be coarsened');
  });

  it('refuses a grid that it does not know', async () => {
    await expect(exported(study, 'dwc', { positions: '0' })).rejects.toThrow('choose exact, or a grid');
  });
});

describe('a Darwin Core archive', () => {
  function elementsOf(bytes) {
    const [parser, elements] = [sax.parser(true), []];
    parser.onopentag = (element) => elements.push(element);
    parser.write(strFromU8(bytes)).close();
    return elements;
  }

  it('has the terms that OBIS and GBIF require, where meta.xml says they are', async () => {
    const choices = { licence: 'CC0', organisation: 'Fins & <Co>', email: 'data@example.org', country: 'us' };
    const files = await unzipped(study, 'dwc', choices);
    const meta = elementsOf(files['meta.xml']);
    const fields = meta
      .slice(
        0,
        meta.findIndex(({ name }) => name === 'extension'),
      )
      .filter(({ name }) => name === 'field');
    const [, cells] = Papa.parse(strFromU8(files['occurrence.csv'])).data;
    const record = Object.fromEntries(
      fields.map(({ attributes: { index, term } }) => [term.split('/').at(-1), cells[index]]),
    );
    expect(record).toMatchObject({
      occurrenceID: expect.stringMatching(/^urn:uuid:/),
      basisOfRecord: 'HumanObservation',
      occurrenceStatus: 'present',
      scientificName: 'Carcharodon carcharias',
      scientificNameID: 'urn:lsid:marinespecies.org:taxname:105838',
      eventDate: '2018-09-01T10:04:31',
      decimalLatitude: '37.65',
      geodeticDatum: 'EPSG:4326',
      // Half the diagonal of a cell of 11,170 m by 8,850 m.
      coordinateUncertaintyInMeters: '7126',
      countryCode: 'US',
    });
    expect(csv(files['measurement.csv'])[0]).toMatchObject({
      occurrenceID: record.occurrenceID,
      measurementValue: '4',
      measurementTypeID: 'http://vocab.nerc.ac.uk/collection/P01/current/OBSINDLX/',
      measurementUnitID: 'http://vocab.nerc.ac.uk/collection/P06/current/ULAA/',
    });
    expect(elementsOf(files['eml.xml']).map(({ name }) => name)).toContain('intellectualRights');
  });

  it('describes its measurements in the terms of OBIS’s extension', async () => {
    const meta = elementsOf((await unzipped(study, 'dwc'))['meta.xml']);
    const extension = meta.slice(meta.findIndex(({ name }) => name === 'extension'));
    expect(extension.flatMap(({ attributes: { rowType, term } }) => rowType ?? term ?? [])).toEqual([
      'http://rs.iobis.org/obis/terms/ExtendedMeasurementOrFact',
      'http://rs.tdwg.org/dwc/terms/occurrenceID',
      'http://rs.tdwg.org/dwc/terms/measurementType',
      'http://rs.tdwg.org/dwc/terms/measurementValue',
      'http://rs.tdwg.org/dwc/terms/measurementUnit',
      'http://rs.iobis.org/obis/terms/measurementTypeID',
      'http://rs.iobis.org/obis/terms/measurementUnitID',
    ]);
  });

  it('has a citation, which can be chosen', async () => {
    const citationWith = async (choices) =>
      /<additionalMetadata>\s*<metadata>\s*<gbif>.*<citation>(.*)<\/citation>/s.exec(
        strFromU8((await unzipped(study, 'dwc', choices))['eml.xml']),
      )[1];
    expect(await citationWith({ organisation: 'Fins' })).toMatch(
      new RegExp(`^Fins \\(\\d{4}\\)\\. ${study.name}\\. `),
    );
    expect(await citationWith({ citation: 'Fins & Co (2024).' })).toBe('Fins &#38; Co (2024).');
  });

  it('puts no apostrophe before what a spreadsheet would run', async () => {
    const rows = csv((await unzipped(study, 'dwc', { details: 'keep' }))['occurrence.csv']);
    expect(rows[0].occurrenceRemarks).toBe('=Seal Rock');
    expect(rows.slice(3, 5)).toMatchObject([{ behavior: '-breach' }, { organismID: '=A1' }]);
  });

  it('claims no species or licence that nobody chose', async () => {
    const other = await studyWith([{ date: '2020-01-01' }], 'other');
    const { content, warnings } = await exported(other, 'dwc');
    expect(csv(unzipSync(content)['occurrence.csv'])).toMatchObject([{ scientificName: 'Animalia' }]);
    expect(warnings.join()).toMatch(/No species.*No licence.*Without a position/);
    const named = await unzipped(study, 'dwc', { species: 'Orcinus orca' });
    expect(csv(named['occurrence.csv'])[0]).toMatchObject({
      scientificName: 'Orcinus orca',
      scientificNameID: '',
    });
  });
});

describe('archives of photos', () => {
  it('gives Wildbook a sheet that names the photos beside it', async () => {
    const files = await unzipped(study, 'wildbook');
    const rows = await sheet(files['encounters.xlsx']);
    const named = rows.flatMap((row) => row['Encounter.mediaAsset0'] ?? []);
    expect(Object.keys(files)).toEqual([...named, 'encounters.xlsx', 'README.txt']);
    expect(rows[0]).toMatchObject({
      'MarkedIndividual.individualID': '007',
      'Encounter.genus': 'Carcharodon',
      'Encounter.specificEpithet': 'carcharias',
      'Encounter.year': 2018,
      'Encounter.minutes': 4,
      'Encounter.sex': 'unknown',
      'Encounter.mediaAsset0': 'E1P1.jpg',
    });
  });

  it('cuts a long study into the parts that Wildbook takes', async () => {
    const long = await studyWith(Array.from({ length: 1001 }, () => ({ date: '2020-09-01' })));
    const files = await unzipped(long, 'wildbook');
    expect(await sheet(files['part-1/encounters.xlsx'])).toHaveLength(1000);
    expect(await sheet(files['part-2/encounters.xlsx'])).toHaveLength(1);
  });

  it('keeps each individual’s folder inside the archive', async () => {
    const files = await unzipped(study, 'individuals');
    const paths = [
      '007/2018-09-01_E1-1.jpg',
      '_.___ 1;_b_/2019-09-01_E3-1.jpg',
      'unidentified/2021-09-03_E5-1.jpg',
    ];
    expect(Object.keys(files)).toEqual([...paths, 'sightings.csv', 'README.txt']);
    expect(csv(files['sightings.csv'])[1]).toMatchObject({ individual: HOSTILE, file: paths[1] });
  });

  it.each(['0.1', 'exact'])('goes on past a lost photo, and names its encounter (%s)', async (positions) => {
    const lost = await photo();
    const own = await studyWith([lost, await photo()].map((one) => ({ date: '2020-09-01', photo: one })));
    await rm(photoPath(sha256Of(lost.bytes), 'original'));
    const files = await unzipped(own, 'wildbook', { positions });
    expect((await sheet(files['encounters.xlsx'])).map((row) => row['Encounter.mediaAsset0'])).toEqual([
      null,
      'E2P1.jpg',
    ]);
    expect(strFromU8(files['README.txt'])).toContain('A photo of encounter 1 is left out');
  });
});
