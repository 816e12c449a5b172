import type { Taxon } from '@/lib/catalogue/study/presets';
import { PUBLIC_GRID } from '@/lib/formats/coarsening';
import { PHOTOS_PER_PART } from '@/lib/formats/wildbook/parts';
import { Field, Select } from '../ui/field';
import { COARSENED, DETAILS } from './coarsened';
import { Download, Downloads } from './download';

function DisclosureFields() {
  return (
    <>
      <Select
        label="Positions"
        name="positions"
        defaultValue={PUBLIC_GRID}
        options={[...COARSENED, ['exact', 'Exact, with the original photos']]}
        hint="Coarsening also strips the photos of their metadata."
      />
      <Select
        label="Site names, notes and tags"
        name="details"
        hint="A site’s name can give a place away."
        options={DETAILS}
      />
    </>
  );
}

function DarwinCoreFields({ species }: { species?: Taxon }) {
  return (
    <>
      <Field
        label="AphiaID"
        name="aphiaId"
        inputMode="numeric"
        hint={`The species’ number at marinespecies.org.${species ? ` That of ${species.name} is known.` : ''}`}
      />
      <Select
        label="Licence"
        name="licence"
        options={{
          '': 'Not chosen',
          CC0: 'CC0: any use',
          'CC-BY': 'CC BY: with credit',
          'CC-BY-NC': 'CC BY-NC: with credit, not for profit',
        }}
      />
      <Field label="Organisation" name="organisation" autoComplete="organization" />
      <Field label="Contact e-mail" name="email" type="email" autoComplete="email" />
      <Field label="Country code" name="country" maxLength={2} hint="Two letters, as ZA." />
      <Field
        label="Citation"
        name="citation"
        hint="Leave it empty for the organisation, the year and the study’s name."
      />
    </>
  );
}

function WildbookFields() {
  return (
    <>
      <Field
        label="Location ID"
        name="locationId"
        hint="Your area, spelt as in that Wildbook’s list of locations."
      />
      <Field
        label="Photos in one import"
        name="photosPerPart"
        inputMode="numeric"
        defaultValue={PHOTOS_PER_PART}
        hint="Wildbook’s import page gives its limit. Each import gets a folder."
      />
    </>
  );
}

export function PublishingDownloads({ base, species }: { base: string; species?: Taxon }) {
  const fields = (
    <>
      <DisclosureFields />
      <Field
        label="Species"
        name="species"
        defaultValue={species?.name}
        hint="Its scientific name, as Tursiops truncatus."
      />
    </>
  );
  return (
    <Downloads fields={fields}>
      <Download
        title="Darwin Core archive"
        kind=".zip"
        path={`${base}/dwc`}
        fields={<DarwinCoreFields species={species} />}
      >
        Every encounter as a record for OBIS and GBIF, the open databases of where species occur.
      </Download>
      <Download title="Wildbook" kind=".zip" path={`${base}/wildbook`} fields={<WildbookFields />}>
        A workbook and its photos for the bulk import of Sharkbook, Flukebook or another Wildbook.
      </Download>
    </Downloads>
  );
}

export function PhotoDownloads({ base }: { base: string }) {
  const fields = (
    <>
      <DisclosureFields />
      <Field
        label="In the guide, animals seen since"
        name="seenSince"
        type="date"
        hint="Leave it empty for all."
      />
    </>
  );
  return (
    <Downloads fields={fields}>
      <Download title="A folder for each individual" kind=".zip" path={`${base}/individuals`}>
        Every encounter’s photos at full size, with a sheet that says what each shows.
      </Download>
      <Download title="Field guide" kind=".html" path={`${base}/guide`}>
        Each animal’s best photos and cartoons, filed by main mark. It opens in any browser without a
        connection, and prints for the boat.
      </Download>
    </Downloads>
  );
}
