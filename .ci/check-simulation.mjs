// Shows that the simulation can fail. In a copy of the tree, it switches off each rule of simulation-rules.json in turn,
// and expects a broken promise. Usage: node .ci/check-simulation.mjs [MOST-TIMELINES [PATTERN-OF-RULE-NAMES]]
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const here = dirname(fileURLToPath(import.meta.url));
const root = join(here, "..");
const [mostTimelines = "5000", wanted = ""] = process.argv.slice(2);
const rules = JSON.parse(readFileSync(join(here, "simulation-rules.json"), "utf8"));
const copy = mkdtempSync(join(tmpdir(), "ladr-rules-"));

const ruleSwitch = `namespace LADR.Core;

internal static class RuleSwitch
{
    public static readonly int Off = int.Parse(Environment.GetEnvironmentVariable("LADR_RULE_OFF") ?? "-1");
}
`;

function copyTree() {
  const files = execFileSync("git", ["ls-files", "-z"], { cwd: root, encoding: "utf8" }).split("\0");
  for (const file of files.filter(Boolean)) {
    cpSync(join(root, file), join(copy, file));
  }
}

/** Makes one expression of Core depend on the switch, however it is wrapped. */
function addSwitch({ rule, file, text, off }, number) {
  const path = join(copy, "LADR.Core", file);
  const source = readFileSync(path, "utf8");
  const pattern = new RegExp(text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/ /g, "\\s+"), "g");
  const count = source.match(pattern)?.length ?? 0;
  if (count !== 1) {
    throw new Error(`"${rule}": its text is in ${file} ${count} times. Correct simulation-rules.json.`);
  }

  writeFileSync(
    path,
    source.replace(pattern, (found) => `(LADR.Core.RuleSwitch.Off == ${number} ? ${off} : ${found})`),
  );
}

function build() {
  const options = ["-c", "Release", "-v", "q", "-p:RunAnalyzers=false", "-p:EnforceCodeStyleInBuild=false"];
  execFileSync("dotnet", ["build", "LADR.Tests", ...options, "-p:TreatWarningsAsErrors=false"], {
    cwd: copy,
    stdio: ["ignore", "inherit", "inherit"],
  });
}

/** Gives the first timeline that breaks. A test that fails for any other cause gives none. */
function play(ruleOff) {
  const env = { ...process.env, LADR_RULE_OFF: `${ruleOff}`, LADR_TIMELINES: mostTimelines, LADR_STOP_AT_BROKEN: "1" };
  const test = ["test", "LADR.Tests/bin/Release/net10.0/LADR.Tests.dll", "--filter", "The_three_promises_hold"];
  const { status, stdout } = spawnSync("dotnet", test, { cwd: copy, env, encoding: "utf8", maxBuffer: 2 ** 26 });
  return { passed: status === 0, broken: /like (timeline \d+: .*)/.exec(stdout)?.[1] };
}

function verdictWithout(ruleOff) {
  const { broken } = play(ruleOff);
  if (broken === undefined) {
    process.exitCode = 1;
  }

  return broken ?? "NOT NOTICED";
}

try {
  copyTree();
  writeFileSync(join(copy, "LADR.Core", "RuleSwitch.cs"), ruleSwitch);
  rules.forEach(addSwitch);
  build();
  if (!play(-1).passed) {
    throw new Error("The simulation fails with every rule on.");
  }

  for (const [number, { rule }] of rules.entries()) {
    if (new RegExp(wanted).test(rule)) {
      console.log(`${rule}\n  ${verdictWithout(number)}`);
    }
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
