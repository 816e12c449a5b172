import { Select } from '../ui/field';
import { Download, Downloads } from './download';

export function SidecarDownloads({ base }: { base: string }) {
  const fields = (
    <Select
      label="Sidecars’ names"
      name="sidecarNames"
      options={{ short: 'IMG_1.xmp', full: 'IMG_1.CR2.xmp' }}
      hint="digiKam uses the longer form, and the others the shorter."
    />
  );
  return (
    <Downloads fields={fields}>
      <Download title="Sidecars with the IDs" kind=".zip" path={`${base}/xmp`}>
        An .xmp file to put beside each original, with its animals as keywords and named regions. They hold no
        position, and your photos stay as they are. Lightroom reads them only for camera RAW.
      </Download>
    </Downloads>
  );
}
