// Countries, areas and airports: fetched when first drawn, shared by every map, and checked now and then for imports.
import { afterOthers } from "./downloads";
import { type MapFeature, readFeatures } from "./features";

export type Source = "countries" | "airports" | "firs" | "srrs" | "fir-buffers" | "srr-buffers";

interface Entry {
  features: MapFeature[];
  version?: string;
  isImported?: boolean;
  checkAt: number;
}

const recheckMs = 120_000;
const retryMs = 10_000;
const bundled: Source[] = ["countries", "airports"];
const entries = new Map<Source, Entry>();

async function get(url: string): Promise<Response> {
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) {
    throw new Error(`${url} answered ${response.status}`);
  }
  return response;
}

async function load(source: Source, entry: Entry): Promise<void> {
  try {
    const response = await get(`map/${source}`);
    const text = await response.text();
    const version = response.headers.get("ETag") ?? text;
    if (version !== entry.version) {
      entry.features = readFeatures(JSON.parse(text));
      entry.isImported = entry.features.length > 0;
      entry.version = version;
    }
  } finally {
    if (entry.features.length === 0 && bundled.includes(source)) {
      entry.features = readFeatures(await afterOthers(async () => (await get(`dist/${source}.json`)).json()));
    }
    dispatchEvent(new Event("ladr:reference"));
  }
}

export function reference(source: Source): MapFeature[] {
  const entry = entries.get(source) ?? { features: [], checkAt: 0 };
  entries.set(source, entry);
  if (Date.now() >= entry.checkAt) {
    entry.checkAt = Date.now() + recheckMs;
    load(source, entry).catch((cause) => {
      entry.checkAt = Date.now() + retryMs;
      console.warn(`The map layer "${source}" could not be loaded, and will be tried again.`, cause);
    });
  }
  return entry.features;
}

export const isKnownEmpty = (source: Source): boolean =>
  entries.get(source)?.version !== undefined && entries.get(source)?.features.length === 0;

export const isImported = (source: Source): boolean => entries.get(source)?.isImported === true;
