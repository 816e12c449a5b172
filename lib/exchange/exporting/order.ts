import type { Content, NamedContent, Sequence } from '@/lib/formats/writing/content';
import type { HistoryRules } from '@/lib/histories/rules';
import type { Study } from '@/lib/platform/database/generated/client';
import { disclosureFor, type Audience, type Disclosure } from '@/lib/analysis/sharing/disclosure';
import { parseOptions, type ExportOptions } from '@/lib/analysis/sharing/options';
import { isSimulated } from '@/lib/analysis/sharing/simulated';

export interface Order {
  study: Study;
  simulated: boolean;
  rules: HistoryRules;
  options: ExportOptions;
  disclosure: Disclosure;
}

export async function orderFor(
  study: Study,
  rules: HistoryRules,
  audience: Audience,
  choices: unknown,
): Promise<Order> {
  const options = parseOptions(choices);
  return {
    study,
    simulated: await isSimulated(study),
    rules,
    options,
    disclosure: disclosureFor(audience, options),
  };
}

/** Whatever can be refused has been by now. Rows and photos are fetched only as the content is read. */
export type Written = ({ content: Content } | { files: Sequence<NamedContent> }) & {
  /** What was done on purpose, such as coarsening. */
  notices?: string[];
  /** A photo that proves unreadable is added here on the way. */
  warnings: string[];
};
