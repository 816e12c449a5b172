import sax from 'sax';
import { InputError } from '@/lib/errors';
import type { Fix, Segment } from '@/lib/geography/fixes';
import { parseInstant } from '../cells/instant';
import type { InputFile } from '../input-file';
import { LogFindings } from '../table/log';
import { decodeBlocks } from '../text';
import { readFix, requireWithinLimit, untimedWarnings, type Track, type Waypoint } from './track';

/** A bare & in a name that someone typed, or a stray declaration, harms no point. */
const HARMLESS = /entity|Unencoded|XML declaration|Text data outside/i;

/** With a maker's extensions, GPX goes about eight elements deep. */
const DEEPEST = 100;

/** GPX 1.0 or 1.1. A file that breaks off, as when a battery dies, gives the points that it has. */
export async function readGpx(file: InputFile): Promise<Track> {
  const parser = sax.parser(true);
  const builder = new TrackBuilder();
  const refusal = (fault: string): InputError =>
    new InputError(`${file.name}, line ${parser.line + 1}: ${fault}. Export the track again.`);
  parser.onopentag = ({ name, attributes }) => {
    if (builder.depth >= DEEPEST) throw refusal(`the XML is nested over ${DEEPEST} deep, as no GPX is`);
    builder.open(name, attributes, parser.line + 1);
    requireWithinLimit(builder.held, file.name);
  };
  parser.onclosetag = () => builder.close();
  parser.ontext = parser.oncdata = (text) => builder.addText(text);
  parser.onerror = ({ message }) => {
    if (HARMLESS.test(message)) return void parser.resume();
    throw refusal(`the XML is damaged near column ${parser.column}`);
  };
  for await (const block of decodeBlocks(file.chunks())) parser.write(block.replace(/\r\n?/g, '\n'));
  return builder.finish();
}

interface OpenPoint {
  line: number;
  depth: number;
  coordinates: string[];
  /** The text of its own children: an extension may have a `time` or a `name` too. */
  children: Map<string, string>;
}

class TrackBuilder {
  /** Points of any kind, faulty ones too. */
  held = 0;
  private points = 0;
  private readonly path: string[] = [];
  private readonly findings = new LogFindings('Line');
  private readonly segments: Segment[] = [[]];
  private readonly waypoints: Waypoint[] = [];
  private point: OpenPoint | null = null;
  private routePoints = 0;

  get depth(): number {
    return this.path.length;
  }

  open(tag: string, { lat, lon }: Record<string, unknown>, line: number): void {
    const name = tag.slice(tag.indexOf(':') + 1);
    this.path.push(name);
    if (this.path.includes('extensions')) return;
    if ((name === 'trk' || name === 'trkseg') && this.segments.at(-1)?.length) this.segments.push([]);
    if (name === 'rtept') this.routePoints += 1;
    if (name === 'trkpt' || name === 'wpt') {
      this.held += 1;
      const coordinates = [lat, lon].map((value) => String(value ?? '').trim());
      this.point = { line, depth: this.path.length, coordinates, children: new Map() };
    }
  }

  addText(text: string): void {
    if (this.point?.depth !== this.path.length - 1) return;
    const child = this.path[this.point.depth];
    this.point.children.set(child, (this.point.children.get(child) ?? '') + text);
  }

  close(): void {
    const isPoint = this.point?.depth === this.path.length;
    const name = this.path.pop();
    if (!this.point || !isPoint) return;
    const point = this.read(this.point);
    if (name === 'trkpt') {
      this.points += 1;
      if (point) this.segments.at(-1)?.push(point);
    } else if (point) {
      this.waypoints.push({ ...point, name: this.point.children.get('name')?.trim() || null });
    }
    this.point = null;
  }

  finish(): Track {
    const { points, waypoints, findings } = this;
    const segments = this.segments.filter((segment) => segment.length > 0);
    const warnings = [...findings.warnings(), ...untimedWarnings(segments)];
    if (this.routePoints > 0) warnings.push(`Points of planned routes are left out: ${this.routePoints}.`);
    if (this.path.length > 0) {
      warnings.push(
        'The file breaks off before its end, so points may be missing. Copy it again from the GPS.',
      );
    }
    return { points, segments, waypoints, faulty: findings.faulty, problems: findings.problems, warnings };
  }

  private read({ line, coordinates, children }: OpenPoint): Fix | null {
    const position = readFix(this.findings, line, coordinates);
    if (!position) return null;
    const text = children.get('time')?.trim();
    if (!text) return { ...position, time: null };
    // GPX times are UTC by definition, with or without their Z.
    const time = this.findings.optional(line, 'time', text, (assume) =>
      parseInstant(text, 'ymd', () => 0, assume),
    );
    return { ...position, time };
  }
}
