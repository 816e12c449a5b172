import { expect, it } from 'vitest';
import { fileInMemory } from '../../input-file';
import { identifyFile } from '../../kind';
import { readSightings } from '../../sightings/read';
import { odsFile } from '../../testing/workbooks';
import { readWorkbook } from '../workbook';

const cell = (shown, attributes = '') =>
  `<table:table-cell ${attributes}><text:p>${shown}</text:p></table:table-cell>`;
const typed = (type, value, shown = '') =>
  cell(shown, `office:value-type="${type}" office:${type === 'float' ? '' : `${type}-`}value="${value}"`);
const row = (cells, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
const gap = (columns) => `<table:table-cell table:number-columns-repeated="${columns}"/>`;

const read = (content) => readWorkbook(Buffer.from(content), 'f');
const rowsOf = async (content) =>
  (await read(content)).sheets[0].rows.map(({ row, cells }) => `${row}: ${cells.join('|')}`);

it.each([
  ['2019-10-23', typed('date', '2019-10-23', '10/23/19')],
  ['2019-10-23 12:15:00', typed('date', '2019-10-23T12:14:59.9999')],
  ['12:15:00', typed('time', 'PT12H15M00S', '12:15 pm')],
  ['2019-10-23 12:15:00', typed('time', `PT${43_761 * 24 + 12}H15M00S`, '12:15')],
  ['007', typed('float', 7, '007')],
  ['-34.256', typed('float', -34.256, '-34,3')],
  ['#DIV/0!', typed('float', 0, '#DIV/0!')],
  ['a  b\nc', cell('a<text:s text:c="2"/><text:span>b</text:span></text:p> <text:p>c')],
  ['A', cell('A').replace('>', '><office:annotation><text:p>Sure?</text:p></office:annotation>')],
])('reads %j in an .ods file', async (text, xml) => {
  expect(await rowsOf(odsFile(row(xml)))).toEqual([`1: ${text}`]);
});

it('repeats the filled cells of an .ods file, and only counts the empty ones', async () => {
  const twice = cell('1', 'table:number-columns-repeated="2"');
  const xml = row(twice + gap(16_382), 2) + row(gap(16_384), 1_048_573) + row(gap(16_383) + cell('x'));
  expect(await rowsOf(odsFile(xml))).toEqual(['1: 1|1|', '2: 1|1|', '1048576: ||x']);
});

it.each([
  ['protected by a password', odsFile('', '<manifest:encryption-data/>')],
  ['damaged', odsFile(row(cell('A')).replace('</text:p>', ''))],
  ['damaged', odsFile(row(cell('A'))).subarray(0, 150)],
  ['damaged', '<table><tr><td>A</td>'],
  ['a web page without a table', '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><frameset/></html>'],
])('refuses a file that is %s', async (cause, content) => {
  await expect(read(content)).rejects.toThrow(`f is ${cause}`);
});

const data = (type, value, attributes = '') =>
  `<Cell ${attributes}><Data ss:Type="${type}">${value}</Data></Cell>`;
const EXCEL_XML = `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
  <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
  <Styles><Style ss:ID="id"><NumberFormat ss:Format="000"/></Style></Styles><Worksheet ss:Name="Log"><Table>
  <Row>${data('String', 'ID', 'ss:MergeAcross="1"')}${data('String', 'Date')}${data('String', 'Time')}</Row>
  <Row ss:Index="3">${data('Number', 7, 'ss:StyleID="id"')}${data('DateTime', '2019-10-23T00:00:00.000', 'ss:Index="3"')}
  ${data('DateTime', '1899-12-31T12:15:00.000')}<Cell><Comment><ss:Data>Sure?</ss:Data></Comment></Cell></Row>
  </Table></Worksheet></Workbook>`;
const HTML = `<!DOCTYPE html><style>td { color: red }</style><TABLE border=1><tr><th colspan=2>ID<th>Date<th nowrap>Time
  <tr><td>&nbsp;<tr><td><b>="007"</b></i><td><![if x]><td>2019-10-23<td>\n12:15:00</table>`;

it.each([
  ['XML', EXCEL_XML],
  ['HTML', HTML],
])('reads an ".xls" file that is %s', async (_, content) => {
  expect(await rowsOf(content)).toEqual(['1: ID|Date|Time', '3: 007|2019-10-23|12:15:00']);
});

it.each([
  ['XML', Buffer.from(EXCEL_XML)],
  ['HTML in UTF-16', Buffer.from(`\ufeff${HTML}`, 'utf16le')],
  ['text with tabs', Buffer.from('ID\tDate\tTime\n007\t2019-10-23\t12:15\n')],
  ['.ods', odsFile(row(cell('ID') + cell('Date')) + row(cell('007') + typed('date', '2019-10-23T12:15:00')))],
])('finds sightings in %s, whatever its name', async (_, bytes) => {
  expect(await identifyFile(fileInMemory(bytes, 'log.xls'))).toBe('sightings');
  const { sightings } = await readSightings(bytes, 'log.xls');
  expect(sightings).toMatchObject([{ individual: '007', date: '2019-10-23', time: '12:15:00' }]);
});

it('keeps cells in their columns below one that is merged across rows', async () => {
  const page = '<table><tr><td rowspan="2">A</td><td>1</td></tr><tr><td>2<br>3</td></tr></table>';
  expect(await rowsOf(page)).toEqual(['1: A|1', '2: |2\n3']);
  expect((await read(page)).hasMergedRows).toBe(true);
  expect((await read(odsFile(row(cell('A', 'table:number-rows-spanned="2"'))))).hasMergedRows).toBe(true);
});
