import { copyFile, mkdir, rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";
import { coastTiles } from "./coast.mjs";
import { licences } from "./licences.mjs";
import { airports, countries } from "./map-data.mjs";
import { packageFolders } from "./server-licences.mjs";
import { towns } from "./towns.mjs";

const outdir = "../LADR.Console/wwwroot/dist";
const common = { bundle: true, minify: true, metafile: true, outdir, target: "es2022", legalComments: "none" };

await rm(outdir, { recursive: true, force: true });
const bundles = await Promise.all([
  build({ ...common, entryPoints: ["src/app.ts"], format: "esm", splitting: true, chunkNames: "[name]-[hash]" }),
  // A classic script, so that it blocks the first paint.
  build({ ...common, entryPoints: ["src/first.ts"], format: "iife" }),
  build({
    ...common,
    entryPoints: ["styles/app.css", "styles/fonts.css"],
    loader: { ".woff2": "file", ".png": "dataurl", ".svg": "dataurl" },
    assetNames: "fonts/[name]",
  }),
]);
// The SDK gives a package's own files no route that is both fingerprinted and compressed.
const mud = (await packageFolders()).find((folder) => /[\\/]mudblazor[\\/]/.test(folder));
for (const kind of ["css", "js"]) {
  await copyFile(`${mud}/staticwebassets/MudBlazor.min.${kind}`, `${outdir}/mud.${kind}`);
}
await writeFile(`${outdir}/countries.json`, JSON.stringify(await countries()));
await writeFile(`${outdir}/airports.json`, JSON.stringify(await airports()));
await mkdir("../LADR.Console/obj", { recursive: true });
await writeFile("../LADR.Console/obj/towns.tsv.gz", towns());
await mkdir(`${outdir}/coast`);
for await (const [name, tile] of coastTiles()) {
  await writeFile(`${outdir}/coast/${name}.json`, JSON.stringify(tile));
}
const inputs = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
await writeFile(`${outdir}/third-party-licences.txt`, await licences(inputs));
