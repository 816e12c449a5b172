import { z } from 'zod';

export interface WeightArray {
  shape: number[];
  values: Float32Array;
}

const FORMAT = 'finmark-1';
const LENGTH_BYTES = 8;

const Header = z.looseObject({ __metadata__: z.object({ format: z.literal(FORMAT) }) });
const Entries = z.record(
  z.string(),
  z.object({
    dtype: z.literal('F32'),
    shape: z.array(z.int()),
    data_offsets: z.tuple([z.int(), z.int()]),
  }),
);

function parse(file: Uint8Array): Map<string, WeightArray> {
  const start = LENGTH_BYTES + new DataView(file.buffer, file.byteOffset).getUint32(0, true);
  const header = Header.parse(JSON.parse(new TextDecoder().decode(file.subarray(LENGTH_BYTES, start))));
  const entries = Object.fromEntries(Object.entries(header).filter(([name]) => name !== '__metadata__'));
  const arrays = new Map<string, WeightArray>();
  for (const [name, { shape, data_offsets: offsets }] of Object.entries(Entries.parse(entries))) {
    if (start + offsets[1] > file.length) throw new Error(`${name} is cut short`);
    const aligned = new Uint8Array(file.subarray(start + offsets[0], start + offsets[1]));
    arrays.set(name, { shape, values: new Float32Array(aligned.buffer) });
  }
  return arrays;
}

/** Reads the safetensors file that scripts/training/weights.py writes. */
export function readWeights(file: Uint8Array): Map<string, WeightArray> {
  try {
    return parse(file);
  } catch (cause) {
    throw new Error(`A file in models/ is damaged or not in the format ${FORMAT}. Install Finmark again.`, {
      cause,
    });
  }
}
