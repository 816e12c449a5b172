import { requireFounder } from '@/app/_server/session';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { ZoneSelect } from '@/components/ui/zone-select';
import { PRESET_KEYS, PRESETS } from '@/lib/catalogue/study/presets';
import { startStudy } from '../actions';

export const metadata = { title: 'New study' };

export default async function NewStudyPage() {
  await requireFounder();
  return (
    <Page title="New study">
      <Card>
        <Form action={startStudy} submit="Create study">
          <div className="grid gap-4 sm:grid-cols-2">
            <Field label="Name" name="name" required autoFocus />
            <ZoneSelect zone={Intl.DateTimeFormat().resolvedOptions().timeZone} />
          </div>
          <fieldset className="grid gap-2">
            <legend className="mb-1 font-medium">
              Protocol <span className="text-soft font-normal">(its rules can be changed later)</span>
            </legend>
            {PRESET_KEYS.map((key, index) => (
              <label
                key={key}
                className="border-line has-checked:border-accent has-checked:bg-accent-wash flex cursor-pointer items-start gap-3 rounded-md border p-3"
              >
                <input type="radio" name="preset" value={key} defaultChecked={index === 0} className="mt-1" />
                <span>
                  <span className="block font-medium">{PRESETS[key].name}</span>
                  <span className="text-soft">{PRESETS[key].summary}</span>
                </span>
              </label>
            ))}
          </fieldset>
        </Form>
      </Card>
    </Page>
  );
}
