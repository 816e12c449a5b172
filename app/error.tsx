'use client';

import { Button } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { failureText, referenceOf } from '@/lib/errors';

export default function Failure({ error }: { error: Error }) {
  const reference = referenceOf(error);
  return (
    <main className="mx-auto max-w-xl p-6">
      <Empty
        alone
        title="This page could not be shown"
        action={<Button onClick={() => location.reload()}>Try again</Button>}
      >
        What you saved earlier is safe.{' '}
        {reference ? failureText(reference) : 'Check that Finmark is running, then try again.'}
      </Empty>
    </main>
  );
}
