// Excel 2003's "XML Spreadsheet", which databases and web sites hand out as .xls.
import { decodeText } from '../../text';
import { countIn, walkMarkup, type Attributes } from './markup';
import { instantText, numberText, WorkbookBuilder, type Workbook } from './sheets';

export function readExcelXml(bytes: Uint8Array, name: string): Workbook {
  const builder = new WorkbookBuilder(name);
  const formats = new Map<string | undefined, string | undefined>();
  let [row, rowSpan, column, across, isInComment] = [0, 0, 0, 0, false];
  let style: string | undefined;
  let data: { type: string | undefined; text: string } | null = null;

  function open(tag: string, attributes: Attributes): void {
    const given = (key: string): string | undefined => attributes[`ss:${key}`] ?? attributes[key];
    if (tag === 'Style') style = given('ID');
    else if (tag === 'NumberFormat') formats.set(style, given('Format'));
    else if (tag === 'Comment') isInComment = true;
    else if (tag === 'Data' && !isInComment) data = { type: given('Type'), text: '' };
    else if (tag === 'Worksheet') {
      builder.startSheet(given('Name') ?? '');
      [row, rowSpan] = [0, 0];
    } else if (tag === 'Row') {
      row = countIn(given('Index'), row + rowSpan + 1);
      [rowSpan, column, across] = [countIn(given('Span'), 0), 0, 0];
    } else if (tag === 'Cell') {
      column = countIn(given('Index'), column + across + 1);
      [across, style] = [countIn(given('MergeAcross'), 0), given('StyleID')];
      builder.hasMergedRows ||= countIn(given('MergeDown'), 0) > 0;
    }
  }

  function close(tag: string): void {
    if (tag === 'Comment') isInComment = false;
    if (tag !== 'Data' || !data) return;
    builder.put(row, column, valueOf(data.type, data.text.trim(), formats.get(style)));
    data = null;
  }

  walkMarkup('xml', [decodeText(bytes)], { open, close, text: (text) => data && (data.text += text) });
  return builder.finish();
}

function valueOf(type: string | undefined, text: string, format: string | undefined): string {
  if (type === 'Number' && text && Number.isFinite(Number(text))) return numberText(Number(text), format);
  if (type === 'Boolean') return String(text === '1');
  if (type !== 'DateTime' || !/^\d{4}-\d\d-\d\dT[\d:.]+$/.test(text)) return text;
  // Here a time of day is put on the last day of 1899.
  return instantText(Date.parse(`${text.replace('1899-12-31', '1899-12-30')}Z`));
}
