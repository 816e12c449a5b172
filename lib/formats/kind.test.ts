import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { fileInMemory } from './input-file';
import { identifyFile } from './kind';
import { textFile } from './testing/files';

const every = (unit: 'minute' | 'day', cells: string[]): string[] =>
  cells.map(
    (cell, at) => `${unit === 'day' ? `2019-10-1${at} 14:00` : `2019-10-10 14:0${at}`},37.5,-122.5,${cell}`,
  );

it.each([
  ['sightings', ['time,lat,lon,id', ...every('minute', ['A', 'B', 'A'])]],
  ['sightings', ['time,lat,lon,name', ...every('minute', ['Tom', 'Zoë', 'Tom'])]],
  ['sightings', ['time,lat,lon,photo', ...every('minute', ['a.jpg', 'b.jpg', 'c.jpg'])]],
  ['sightings', ['time,lat,lon,who', ...every('day', ['A', 'B', 'A'])]],
  ['sightings', ['time,lat,lon,No', ...every('day', ['1', '2', '1'])]],
  ['sightings', ['id,date,tag id', 'A,2019-10-23,5']],
  ['track', ['time,lat,lon,speed (kn)', ...every('day', ['4', '5', '4'])]],
  ['track', ['time,lat,lon,battery', ...every('minute', ['90', '90', '89'])]],
  ['track', ['time,lat,lon,id', ...every('minute', ['1', '2', '3'])]],
  ['track', ['<?xml version="1.0"?>', '<!-- by hand -->', '<gpx></gpx>']],
  ['detections', ['Export of 2019', 'Date and Time (UTC),Receiver,Transmitter,Latitude,Longitude']],
  ['histories', ['0101 1;', '1100 2;']],
  ['histories', ['ch,freq', '0101,1']],
])('finds %s in %j', async (kind, rows) => {
  expect(await identifyFile(textFile(...rows))).toBe(kind);
});

it('knows a photo by its bytes, and a damaged one by its name', async () => {
  expect(await identifyFile(fileInMemory(Buffer.from([0xff, 0xd8, 0xff, 0xe0]), 'scan.csv'))).toBe('photo');
  expect(await identifyFile(fileInMemory(new Uint8Array(64), 'fin.JPG'))).toBe('photo');
});

it.each([
  ['<?xml version="1.0"?><kml>', 'Export it as GPX'],
  ['<!DOCTYPE html>', 'HTML'],
  ['{"type": "FeatureCollection"}', 'JSON'],
  ['GIF89a', 'Save it as a JPEG'],
])('says what to do with %s', async (start, advice) => {
  await expect(identifyFile(textFile(start))).rejects.toThrow(advice);
});

it('says what to do with a .kmz file', async () => {
  const kmz = zipSync({ 'doc.kml': strToU8('<kml/>') }, { level: 0 });
  await expect(identifyFile(fileInMemory(kmz, 'log'))).rejects.toThrow('Export it as GPX');
});
