import { withQuery } from '../paths';
import { ButtonLink } from './button';

interface Props {
  /** The page's filters, which every page of the list keeps. */
  query: Partial<Record<string, string>>;
  page: number;
  pageSize: number;
  total: number;
}

export function Pager({ query, page, pageSize, total }: Props) {
  const hrefOf = (other: number): string => withQuery('', { ...query, page: other });
  const pages = Math.ceil(total / pageSize);
  if (pages <= 1) return null;
  return (
    <nav aria-label="Pages" className="flex items-center justify-center gap-3 tabular-nums">
      {page > 1 && <ButtonLink href={hrefOf(page - 1)}>Previous</ButtonLink>}
      <span className="text-soft">
        Page {page} of {pages}
      </span>
      {page < pages && <ButtonLink href={hrefOf(page + 1)}>Next</ButtonLink>}
    </nav>
  );
}
