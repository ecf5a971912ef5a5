// Runs the unit tests in tests/. Node 20 cannot read TypeScript, so each is bundled with the source that it imports.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const outdir = mkdtempSync(join(tmpdir(), "ladr-map-tests-"));
try {
  await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: ["tests/*.test.js"],
    bundle: true,
    platform: "node",
    outExtension: { ".js": ".cjs" },
    outdir,
  });
  const { status } = spawnSync(process.execPath, ["--test", "--test-reporter=tap"], { cwd: outdir, stdio: "inherit" });
  process.exitCode = status ?? 1;
} finally {
  rmSync(outdir, { recursive: true, force: true });
}
