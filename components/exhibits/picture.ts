/** A plot as a file: on white, at one size, and with nothing left that only the page could supply. */
import { plot, type PlotOptions } from '@observablehq/plot';

const WIDTH = 760;
const MARGIN = 16;
const LINE_HEIGHT = 18;
/** What fits across the picture at 12 px. */
const LINE_LENGTH = 115;
/** About 300 dots an inch across a page. */
const PNG_SCALE = 3;

const ON_PAPER: Record<string, string> = {
  accent: '#0a6e78',
  caution: '#7d4e00',
  soft: '#56616a',
  card: '#ffffff',
};
const INK = '#171c20';

function element(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

const linesOf = (text: string): string[] =>
  text.match(new RegExp(`\\S.{0,${LINE_LENGTH}}(?=\\s|$)`, 'g')) ?? [];

export function svgOf(options: PlotOptions, plotHeight: number, title: string, notes: string[]): string {
  const drawn = plot({ ...options, width: WIDTH, height: plotHeight, style: { fontSize: '12px' } });
  const lines = notes.flatMap(linesOf);
  const top = MARGIN + 1.5 * LINE_HEIGHT;
  const [width, height] = [WIDTH + 2 * MARGIN, top + plotHeight + lines.length * LINE_HEIGHT + MARGIN];
  // Drawing programs know neither the page's variables nor, reliably, its inherited colour.
  for (const part of [drawn, ...drawn.querySelectorAll('*')]) {
    for (const name of ['fill', 'stroke']) {
      const paint = part.getAttribute(name) ?? '';
      const colour =
        paint === 'currentColor' ? INK : ON_PAPER[/^var\(--color-(\w+)\)$/.exec(paint)?.[1] ?? ''];
      if (colour) part.setAttribute(name, colour);
    }
  }
  drawn.setAttribute('font-family', 'inherit');
  const picture = element(
    'svg',
    {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      'font-family': 'Helvetica, Arial, sans-serif',
      fill: INK,
    },
    element('rect', { width, height, fill: ON_PAPER.card }),
    element('text', { x: MARGIN, y: MARGIN + 12, 'font-size': 14, 'font-weight': 'bold' }, title),
    element('g', { transform: `translate(${MARGIN} ${top})` }, drawn),
    ...lines.map((line, index) =>
      element('text', { x: MARGIN, y: top + plotHeight + (index + 1) * LINE_HEIGHT, 'font-size': 12 }, line),
    ),
  );
  return new XMLSerializer().serializeToString(picture);
}

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
