import type { Sizes } from '@/lib/geography/cautions';
import type { Layout } from '@/lib/geography/layout';
import { Field, Select } from '../ui/field';

const LAND = { remove: 'Take it out', keep: 'Keep it in' };

const NUMBER = { type: 'number', step: 'any', min: 0 };

const automatic = (metres: number | null | undefined): string =>
  metres ? `Automatic: ${Math.round(metres) / 1000}` : 'Automatic';

/** `sizes` are those in use, which show in the fields that are left to Finmark. */
export function LayoutFields({ layout, sizes }: { layout: Layout; sizes?: Sizes }) {
  return (
    <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-5">
      <Field
        {...NUMBER}
        label="Side of a cell (km)"
        name="cellKm"
        defaultValue={layout.cellKm ?? ''}
        placeholder={automatic(layout.cellKm === null ? sizes?.cellMetres : null)}
        hint="Smaller than an animal’s range within an occasion."
      />
      <Field
        {...NUMBER}
        label="Buffer (km)"
        name="bufferKm"
        defaultValue={layout.bufferKm ?? ''}
        disabled={layout.outline !== null}
        placeholder={
          layout.outline ? 'Not in use' : automatic(layout.bufferKm === null ? sizes?.bufferMetres : null)
        }
        hint={
          layout.outline
            ? 'The polygon takes its place.'
            : 'Around the searched cells: so wide that animals based beyond it are never met.'
        }
      />
      <Select
        label="Land"
        name="land"
        options={LAND}
        defaultValue={layout.removeLand ? 'remove' : 'keep'}
        hint="The coastline lacks rivers and most lagoons. There, keep the land in and use a polygon."
      />
      <Field
        {...NUMBER}
        label="Longest silence (minutes)"
        name="gapMinutes"
        defaultValue={layout.gapMinutes}
        required
        hint="A longer one between two GPS positions is a gap, and is not effort."
      />
      <Field
        {...NUMBER}
        label="Furthest from the track (km)"
        name="offTrackKm"
        defaultValue={layout.offTrackKm}
        required
        hint="An encounter further from its trip’s track is left out, and listed."
      />
    </div>
  );
}
