import { ButtonLink } from './button';

interface Props {
  page: number;
  pageSize: number;
  total: number;
  hrefOf: (page: number) => string;
}

export function Pager({ page, pageSize, total, hrefOf }: Props) {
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
