import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fileInMemory } from './input-file';
import { ENCODERS, SEEDED } from './testing/files';
import { codePageWarning, decodeBlocks, decodeText } from './text';

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');

describe('decodeText', () => {
  it.each(Object.entries(ENCODERS))('reads %s and composes accents', (_, encode) => {
    expect(decodeText(encode('An\u0303o 鮫 🦈'))).toBe('Año 鮫 🦈');
  });

  it('reads UTF-16 without a mark', () => {
    expect(decodeText(Buffer.from('id,Año', 'utf16le'))).toBe('id,Año');
    expect(decodeText(Buffer.from('id,Año', 'utf16le').swap16())).toBe('id,Año');
  });

  it('reads Windows-1252, even where two of its bytes would pass for UTF-8', () => {
    expect(decodeText(latin1('A\xf1o \x80 \x84gro\xdf\x93'))).toBe('Año € „groß“');
  });

  it('keeps the other letters when one stray byte is in Windows-1252', () => {
    expect(decodeText(Buffer.concat([Buffer.from('\ufeffAño – Нади '), latin1('Zo\xeb')]))).toBe(
      'Año – Нади Zoë',
    );
  });

  it('obeys an XML declaration, unless the file has since become UTF-8', () => {
    const declaration = '<?xml version="1.0" encoding="windows-1251"?>';
    expect(decodeText(latin1(`${declaration}\xc4\xe0`))).toBe(`${declaration}Да`);
    expect(decodeText(Buffer.from(`${declaration}Да`))).toBe(`${declaration}Да`);
  });
});

it('shows a word to check when the code page is a guess', () => {
  expect(codePageWarning(latin1('site\nA\xf1o Nuevo'))).toContain('"Año"');
  expect(codePageWarning(Buffer.from('site\nAño Nuevo'))).toBeNull();
});

it('decodes a stream into whole lines, wherever its chunks are cut', async () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'ñ', 'Ċ', '਀', '🦈', '\r\n', '\n', '\r'),
    maxLength: 40,
    size: 'max',
  });
  const encoder = fc.constantFrom(...Object.values(ENCODERS));
  await fc.assert(
    fc.asyncProperty(text, encoder, fc.integer({ min: 1, max: 300 }), async (part, encode, size) => {
      const whole = part.repeat(40);
      const blocks: string[] = [];
      for await (const block of decodeBlocks(fileInMemory(encode(whole), 'f', size).chunks()))
        blocks.push(block);
      expect(blocks.join('')).toBe(whole);
      expect(blocks.slice(0, -1).filter((block) => !/[\r\n]$/.test(block))).toEqual([]);
      expect(blocks.slice(1).filter((block) => block.startsWith('\n'))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
