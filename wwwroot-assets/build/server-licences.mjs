import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

async function notice(folder) {
  const files = await readdir(folder);
  const manifest = files.find((file) => file.endsWith(".nuspec"));
  const nuspec = await readFile(join(folder, manifest), "utf8");
  const field = (name) => new RegExp(`<${name}(?: [^>]*)?>([^<]*)<`).exec(nuspec)?.[1];
  const texts = files.filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  return [
    `${field("id")} ${field("version")} (${field("license") ?? field("licenseUrl") ?? "see below"})`,
    field("copyright") ?? field("authors"),
    field("projectUrl"),
    ...(await Promise.all(texts.map((file) => readFile(join(folder, file), "utf8")))),
  ]
    .filter(Boolean)
    .join("\n")
    .trim();
}

/** The folders of the NuGet packages that the server was restored with. */
export async function packageFolders() {
  const { libraries, packageFolders } = JSON.parse(await readFile("../LADR.Console/obj/project.assets.json", "utf8"));
  const [cache] = Object.keys(packageFolders);
  const packages = Object.values(libraries).filter((library) => library.type === "package");
  return packages.map((library) => join(cache, library.path));
}

export async function serverNotices() {
  return Promise.all((await packageFolders()).map(notice));
}
