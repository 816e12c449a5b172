import { openPage, type StudyPageProps } from '@/app/_server/page';
import { Sheet } from '@/components/exhibits/sheet';
import { studyPath, withQuery } from '@/components/paths';
import { DeploymentFields } from '@/components/telemetry/deployment-fields';
import { FilePicker } from '@/components/telemetry/file-picker';
import { spellDays } from '@/components/telemetry/wording';
import { Form } from '@/components/ui/form';
import { Card } from '@/components/ui/page';
import { deploymentsOf } from '@/lib/catalogue/telemetry/deployments';
import { tallyBy } from '@/lib/catalogue/telemetry/daily-detections';
import { respellingsIn } from '@/lib/catalogue/telemetry/respellings';
import { deploy } from '../actions';
import { Frame } from '../frame';

export const metadata = { title: 'Tags' };

export default async function TagsPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const [deployments, heard] = await Promise.all([deploymentsOf(studyId), tallyBy(studyId, 'tag')]);
  const respelled = (await respellingsIn(studyId)).filter(({ isCertain }) => isCertain);
  const deployed = new Set([...deployments.map(({ tag }) => tag), ...respelled.map(({ logged }) => logged)]);
  const loggedAs = (tag: string): string | null =>
    respelled.find(({ entered }) => entered === tag)?.logged ?? null;
  const strangers = heard
    .filter(({ of, valid }) => valid > 0 && !deployed.has(of))
    .sort((a, b) => b.valid - a.valid);
  const offered = strangers.find(({ of }) => of === query.tag)?.of;
  const path = studyPath(studyId, 'telemetry', 'tags');
  return (
    <Frame member={member} title="Tags">
      <Card title="Put a tag on an animal" lead="A tag that sends two codes is entered once for each.">
        <Form key={offered} action={deploy.bind(null, studyId)} submit="Add the tag" clears>
          <DeploymentFields values={{ tag: offered }} />
        </Form>
        <FilePicker
          url={`/api/studies/${studyId}/telemetry/tags`}
          label="Or add a sheet of tags"
          hint="CSV or a workbook with the columns individual, tag, tagged on and, if need be, ended on."
        />
      </Card>
      {deployments.length > 0 && (
        <Card>
          <Sheet
            title="Tags on animals"
            note="Open a tag to see its detections or to correct it."
            preview={25}
            columns={[
              'Tag',
              'Individual',
              'Tagged on',
              'Ended on',
              ...(respelled.length > 0 ? ['Also counted as'] : []),
            ]}
            rows={deployments.map(({ id, tag, individual, taggedOn, endedOn }) => [
              { text: tag, href: `${path}/${id}` },
              individual && { text: individual.code, href: studyPath(studyId, 'catalogue', individual.id) },
              taggedOn,
              endedOn,
              ...(respelled.length > 0 ? [loggedAs(tag)] : []),
            ])}
          />
        </Card>
      )}
      {strangers.length > 0 && (
        <Card>
          <Sheet
            title="Heard, but on no animal"
            note="Other teams’ animals, receivers’ own beacons, or tags still to be entered: choose one to fill in the form. Codes with only false detections are not listed."
            columns={['Tag', 'Valid detections', 'Receivers', 'Heard']}
            rows={strangers.map((tally) => [
              { text: tally.of, href: withQuery(path, { tag: tally.of }) },
              tally.valid,
              tally.others,
              spellDays(tally),
            ])}
          />
        </Card>
      )}
    </Frame>
  );
}
