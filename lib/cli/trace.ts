import type { Command } from '@commander-js/extra-typings';
import sharp from 'sharp';
import { decodePhoto } from '@/lib/formats/photo/decode';
import { runInThread, stopThreads } from '@/lib/platform/threads/pool';
import { boundsOf } from '@/lib/vision/geometry/curve';
import { overlaySvg } from '@/lib/vision/tracing/overlay';
import type { FinTrace } from '@/lib/vision/types';
import { readInput, writeOutput } from './files';
import { example, printResult, table } from './terminal';

async function drawOverlay(photo: string, traces: FinTrace[]): Promise<Buffer> {
  const { data, width, height } = await decodePhoto(await readInput(photo), photo);
  return sharp(data, { raw: { width, height, channels: 3 } })
    .composite([{ input: Buffer.from(overlaySvg(traces, width, height)) }])
    .png()
    .toBuffer();
}

function readable(photo: string, traces: FinTrace[]): string {
  if (traces.length === 0)
    return `No fin found in ${photo}. If there is one, crop closer to it and try again.`;
  const rows = traces.map(({ facing, confidence, tip, leadingEdge, trailingEdge }, i) => [
    i === 0 ? 'main' : 'other',
    facing,
    confidence.toFixed(2),
    ...[...tip, boundsOf([...leadingEdge, ...trailingEdge]).height].map((pixels) => pixels.toFixed(0)),
  ]);
  return table([['fin', 'facing', 'confidence', 'tip x', 'tip y', 'height'], ...rows]);
}

export function define(command: Command): void {
  command
    .description('Finds the fins in a photo and traces their edges, in pixels of the upright photo.')
    .argument('<photo>', 'a JPEG, PNG, TIFF, WebP, HEIC or camera RAW file')
    .option('--overlay <file.png>', 'draw the trace on the photo: leading edge yellow, trailing edge red')
    .option('--json', 'print every point as JSON')
    .addHelpText('after', example('finmark trace DSC_0412.jpg --overlay traced.png'))
    .action(async (photo, { overlay, json }) => {
      const fins = await runInThread('traceFile', { path: photo, name: photo }).finally(stopThreads);
      const traces = fins.map(({ trace }) => trace);
      if (overlay) await writeOutput(overlay, await drawOverlay(photo, traces));
      const [main = { found: false }, ...others] = traces.map((trace) => ({ found: true, ...trace }));
      printResult(json, { ...main, others }, () => readable(photo, traces));
    });
}
