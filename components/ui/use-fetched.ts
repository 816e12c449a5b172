import { useEffect, useState } from 'react';

/** The JSON at an address, or undefined until it has come. For extras that a page can do without. */
export function useFetched<Value>(url: string | null): Value | undefined {
  const [answer, setAnswer] = useState<{ url: string; value: Value }>();
  useEffect(() => {
    if (!url) return;
    const stopper = new AbortController();
    fetch(url, { signal: stopper.signal })
      .then(async (response) => response.ok && setAnswer({ url, value: (await response.json()) as Value }))
      .catch(() => undefined);
    return () => stopper.abort();
  }, [url]);
  return answer?.url === url ? answer.value : undefined;
}
