import type { Box } from '@/lib/vision/geometry/curve';

/** From the root of the keyword tree down. A flat keyword has one level. */
export type Keyword = string[];

export interface Region {
  name: string;
  /** In fractions of the picture as it is stored, before its orientation is applied. */
  box: Box | null;
  /** Its program may have drawn it on the upright picture instead. */
  mayBeUpright?: boolean;
}

/** Two opposite corners, in fractions of the stored picture, of a rectangle that is turned by `degrees`. */
export interface Crop {
  left: number;
  top: number;
  right: number;
  bottom: number;
  degrees: number;
}

/** What people have said of a photo in a photo manager. */
export interface Labels {
  keywords: Keyword[];
  /** IPTC's "Person shown". */
  people: string[];
  regions: Region[];
  title: string | null;
  /** 1 to 5 stars, 0 for none, or `REJECTED`. Null if the file does not say. */
  rating: number | null;
  crop: Crop | null;
}

export const REJECTED = -1;

export const NO_LABELS: Labels = {
  keywords: [],
  people: [],
  regions: [],
  title: null,
  rating: null,
  crop: null,
};

const namesAnything = ({ keywords, people, regions }: Labels): boolean =>
  keywords.length + people.length + regions.length > 0;

/** Keywords and regions go together, or an ID that was corrected above would survive below. */
export function overlaid(upper: Labels, lower: Labels): Labels {
  const { keywords, people, regions } = namesAnything(upper) ? upper : lower;
  return {
    ...{ keywords, people, regions },
    title: upper.title ?? lower.title,
    rating: upper.rating ?? lower.rating,
    crop: upper.crop ?? lower.crop,
  };
}
