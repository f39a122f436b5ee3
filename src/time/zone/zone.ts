// Time zones and their offsets. The rules come from Intl, and are kept as tables of transitions.
import { readText } from '../../core/arguments.js';
import { BoundedCache } from '../../core/cache.js';
import { CentimeError } from '../../core/errors.js';
import { show } from '../../core/show.js';
import { MAX_EPOCH_MS } from '../base/epoch.js';
import { DAY_MS } from '../base/iso-calendar.js';
import { parseOffset, writeOffset } from '../base/offset.js';
import { isIcuAbbreviation, spellAlias } from './zone-names.js';

/** The closest two transitions in the tz database are about four days apart, so no pair can hide between samples. */
const SAMPLE_MS = 3 * 86_400_000;
const SAMPLES_PER_PAGE = 32;
const MAX_PAGES = 40_000;

/** The offsets during one stretch of time, latest first. */
interface Page {
  /** When `offset` took effect. */
  readonly since: number;
  readonly offset: number;
  readonly earlier: Page | undefined;
}

let pageCount = 0;

/** A time zone, which knows its offset at any time. Get one from {@link readZone}. */
export class Zone {
  /** The name as given, in its proper letter case. */
  declare readonly id: string;
  /** The name that all aliases of this zone share. */
  declare readonly primary: string;
  /** The offset in seconds, for UTC and zones such as "+05:30". */
  declare readonly fixed: number | undefined;
  declare private readonly intl: Intl.DateTimeFormat | undefined;
  private readonly pages: Map<number, Page> = new Map();
  /** One calculation asks about one page several times over. */
  private lastPage: Page | undefined = undefined;
  private lastIndex: number | undefined = undefined;

  constructor(id: string, primary: string, rules: number | Intl.DateTimeFormat) {
    this.id = id;
    this.primary = primary;
    this.fixed = typeof rules === 'number' ? rules : undefined;
    this.intl = typeof rules === 'number' ? undefined : rules;
  }

  /** The offset in seconds at an epoch millisecond. */
  offsetAt(time: number): number {
    if (this.fixed !== undefined) return this.fixed;
    const index = Math.floor(time / (SAMPLE_MS * SAMPLES_PER_PAGE)) | 0;
    if (index !== this.lastIndex) {
      this.lastPage = this.pages.get(index) ?? this.load(index);
      this.lastIndex = index;
    }
    let page = this.lastPage as Page;
    while (page.earlier !== undefined && time < page.since) page = page.earlier;
    return page.offset;
  }

  /** What the zone's clocks show at an epoch millisecond, counted as if it were in UTC. */
  wallAt(time: number): number {
    return time + this.offsetAt(time) * 1000;
  }

  /** The one transition within a day of this time. */
  transitionNear(time: number): number {
    const second = Math.floor(time / 1000) * 1000;
    return findChange(second - DAY_MS, second + DAY_MS, (probe) => this.offsetAt(probe));
  }

  private load(index: number): Page {
    pageCount++;
    if (pageCount > MAX_PAGES) {
      for (const zone of [this, ...zones.values()]) zone.pages.clear();
      pageCount = 1;
    }
    const ask = (time: number): number => askIntl(this.intl as Intl.DateTimeFormat, time);
    let time = index * SAMPLE_MS * SAMPLES_PER_PAGE;
    let page: Page = { since: time, offset: ask(time), earlier: undefined };
    for (let sample = 0; sample < SAMPLES_PER_PAGE; sample++, time += SAMPLE_MS) {
      const offset = ask(time + SAMPLE_MS);
      if (offset !== page.offset) page = { since: findChange(time, time + SAMPLE_MS, ask), offset, earlier: page };
    }
    this.pages.set(index, page);
    return page;
  }
}

/** The offset in seconds. Intl words it as "GMT+01:00", or as "GMT" alone. */
function askIntl(intl: Intl.DateTimeFormat, time: number): number {
  const text = intl.format(Math.max(-MAX_EPOCH_MS, Math.min(time, MAX_EPOCH_MS)));
  if (text.endsWith('GMT')) return 0;
  const offset = parseOffset(text.split('GMT')[1]?.replace('−', '-') ?? '');
  if (offset) return (offset.nanoseconds / 1e9) | 0;
  throw new CentimeError(
    'UNKNOWN_TIME_ZONE',
    `This runtime's Intl gives ${show(text)} for ${intl.resolvedOptions().timeZone}, in place of an offset such as "GMT+01:00".`,
  );
}

/** The first whole second at which the offset is no longer the one at `from`. */
function findChange(from: number, to: number, offsetAt: (time: number) => number): number {
  const before = offsetAt(from);
  while (to - from > 1000) {
    const middle = from + Math.floor((to - from) / 2000) * 1000;
    if (offsetAt(middle) === before) from = middle;
    else to = middle;
  }
  return to;
}

const zones = /* @__PURE__ */ new BoundedCache<unknown, Zone>(1024);

/** Reads an IANA name in any letter case, or an offset such as "+05:30". */
export function readZone(name: unknown): Zone {
  return zones.get(name) ?? zones.keep(name, createZone(name));
}

function createZone(input: unknown): Zone {
  if (typeof input !== 'string') throw unknownZone(input);
  const name = readText(input, 'UNKNOWN_TIME_ZONE');
  if (name.toUpperCase() === 'UTC') return new Zone('UTC', 'UTC', 0);
  const offset = parseOffset(name);
  if (offset && !offset.hasSeconds) {
    const id = writeOffset(offset.nanoseconds / 1e9);
    return new Zone(id, id, offset.nanoseconds / 1e9);
  }
  const intl = /^[a-z][\w+/-]*$/i.test(name) && !isIcuAbbreviation(name) ? offsetFormatter(name) : undefined;
  if (!intl) throw unknownZone(input);
  const primary = intl.resolvedOptions().timeZone;
  return new Zone(primary.toLowerCase() === name.toLowerCase() ? primary : spellAlias(name), primary, intl);
}

/** Gives undefined for a zone that Intl does not know. */
function offsetFormatter(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', second: 'numeric' });
  } catch {
    return undefined;
  }
}

function unknownZone(input: unknown): CentimeError {
  return new CentimeError(
    'UNKNOWN_TIME_ZONE',
    `${show(input)} is not a time zone. Pass an IANA name such as "Europe/Paris", "UTC", or an offset such as "+05:30".`,
  );
}
