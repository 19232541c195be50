import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  compileObject,
  digestOfFiles,
  rootHidingFlags,
  runCompiler,
  supportsFlags
} from "./chunk-YWDKMHFZ.js";
import {
  perRun,
  runProcess,
  scratchFolder
} from "./chunk-DCQVBVWP.js";
import {
  UserError,
  assetPath,
  memoised
} from "./chunk-IKGND7TM.js";
import {
  at
} from "./chunk-NYCIALFL.js";

// src/lib/project/guard.ts
import { join as join2 } from "node:path";

// src/lib/project/together.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
var sources = perRun(() => /* @__PURE__ */ new Map());
function compileTogether(toolchain, files, flags) {
  const text = files.map((file2) => `#include "${file2}"
`).join("");
  const file = memoised(sources(), text, () => {
    const path = join(scratchFolder("together"), "together.c");
    writeFileSync(path, text);
    return path;
  });
  return compileObject(toolchain, { file, language: "c", flags }, ["-std=gnu11", "-D_GNU_SOURCE", "-w"]);
}

// src/lib/project/guard.ts
var SHARED_SOURCES = ["guard.c", "paths.c", "privileges.c"];
var FLAGS = ["-O1", "-fPIC", "-U_FORTIFY_SOURCE"];
var guards = perRun(() => /* @__PURE__ */ new Map());
async function buildGuard(toolchain) {
  const { objects, linkFlags } = await strongestGuard(toolchain);
  return { objects, linkFlags };
}
async function guardKind(toolchain) {
  return (await strongestGuard(toolchain)).kind;
}
function guardEnvironment(writableFolders) {
  return {
    ASKELETON_GUARD_FOLDERS: writableFolders.join("\n"),
    TMPDIR: writableFolders[0] ?? "",
    // The leak check traces the process, and Clang's symbolizer is a process of its own.
    LSAN_OPTIONS: "detect_leaks=0",
    ASAN_SYMBOLIZER_PATH: "",
    UBSAN_SYMBOLIZER_PATH: ""
  };
}
function strongestGuard(toolchain) {
  const mayUseKernel = process.env.ASKELETON_GUARD !== "libc";
  return memoised(guards(), JSON.stringify([toolchain.c, mayUseKernel]), async () => {
    const kernel = mayUseKernel ? await kernelGuard(toolchain) : void 0;
    return kernel ? { ...kernel, kind: "kernel" } : { ...await libcGuard(toolchain), kind: "libc" };
  });
}
async function kernelGuard(toolchain) {
  const sources2 = [...SHARED_SOURCES, "seccomp.c", "seccomp_handler.c"];
  const cwd = scratchFolder("guard");
  const probe = join2(cwd, "probe");
  const { object } = await compileAndLink(toolchain, sources2, [guardFile("probe.c"), "-o", probe]);
  const works = object && (await runProcess(probe, [], { cwd, env: guardEnvironment([cwd]) })).ok;
  return works ? { objects: [object], linkFlags: [] } : void 0;
}
async function libcGuard(toolchain) {
  const library = join2(scratchFolder("guard"), "libaskeleton_guard.so");
  const args = ["-shared", "-o", library, "-ldl"];
  const { object, output } = await compileAndLink(toolchain, [...SHARED_SOURCES, "libc.c"], args);
  if (!object) {
    throw new UserError(
      `The guard that the code under test runs in does not build with ${toolchain.c.command}:
${output}`,
      "Install the C library's headers (`sudo apt-get install build-essential`), or use --no-run."
    );
  }
  return { objects: [], linkFlags: ["-Wl,--no-as-needed", library] };
}
async function compileAndLink(toolchain, sources2, linkArgs) {
  const result = await compileTogether(toolchain, sources2.map(guardFile), FLAGS);
  if (!("object" in result)) return { output: result.output };
  const { ok, stderr } = await runCompiler(toolchain, "c", [result.object, ...linkArgs]);
  return { object: ok ? result.object : void 0, output: stderr };
}
var guardFile = (name) => assetPath("templates", "guard", name);

// src/lib/explore/explorer/support.ts
import { readdirSync } from "node:fs";
import { machine } from "node:os";
import { join as join3 } from "node:path";

// src/lib/project/symbols.ts
import { closeSync, existsSync, openSync, readSync } from "node:fs";
var NM_LINE = /^(?:([\da-f]+) (?:([\da-f]{8,}) )?| +)([A-Za-z]) (.+)$/gm;
var CALL_RELOCATION = /(?:PLT32|R_386_PC32|CALL26|JUMP26|CALL_PLT|BRANCH(?:26)?)\s+([\w$.]+)/g;
var TLS_RELOCATION = /R_\w*(?:TLS|TPOFF)\w*\s+([\w$.]+)/g;
var known = perRun(() => /* @__PURE__ */ new Map());
function readSymbols(object) {
  return memoised(known(), digestOfFiles([object]), async () => {
    const plain = await listSymbols([object], ["-g"]);
    const needsCpp = plain.some(({ type, name }) => type === "U" && name.startsWith("_Z"));
    const demangled = needsCpp ? await listSymbols([object], ["-g", "-C"]) : plain;
    const symbols = { strong: /* @__PURE__ */ new Set(), weak: /* @__PURE__ */ new Set(), undefined: /* @__PURE__ */ new Map() };
    plain.forEach(({ type, name }, index) => {
      if (type === "U") symbols.undefined.set(name, demangled[index]?.name ?? name);
      else if ("WVCu".includes(type)) symbols.weak.add(name);
      else if (!"wv".includes(type)) symbols.strong.add(name);
    });
    return symbols;
  });
}
async function calledSymbols(objects) {
  const { stdout } = await runProcess("objdump", ["-r", ...objects]);
  return new Set([...stdout.matchAll(CALL_RELOCATION)].map((match) => match[1] ?? ""));
}
async function threadLocalSymbols(objects) {
  const { stdout } = await runProcess("objdump", ["-r", ...objects]);
  return new Set([...stdout.matchAll(TLS_RELOCATION)].map((match) => match[1] ?? ""));
}
async function listSymbols(files, options) {
  const args = [`--target=${formatOf(files[0] ?? "")}`, "-p", ...options, ...files];
  const { ok, code, stdout, stderr } = await runProcess("nm", args);
  if (code === 127) throw new UserError("nm is missing.", "Install it with `sudo apt-get install binutils`.");
  if (!ok) throw new Error(`nm cannot read ${files.join(", ")}: ${stderr}`);
  return [...stdout.matchAll(NM_LINE)].map(([, address = "0", size = "0", type = "", name = ""]) => ({
    name,
    type,
    address: parseInt(address, 16),
    size: parseInt(size, 16)
  }));
}
function formatOf(file) {
  const start = Buffer.alloc(5);
  if (existsSync(file)) {
    const descriptor = openSync(file, "r");
    readSync(descriptor, start);
    closeSync(descriptor);
  }
  return isElf32(start) ? "elf32-little" : "elf64-little";
}
var isElf32 = (bytes) => bytes[4] === 1;

// src/lib/explore/explorer/support.ts
var SANITIZERS = [
  "-fsanitize=address,undefined,float-cast-overflow",
  "-fno-sanitize=vptr",
  "-fno-sanitize-recover=all"
];
var RUNTIME = assetPath("templates", "runtime");
var EXPLORER = assetPath("templates", "explorer");
var instrumentations = perRun(() => /* @__PURE__ */ new Map());
var supports = perRun(() => /* @__PURE__ */ new Map());
var addressFixing;
function instrumentationFor(toolchain) {
  return memoised(instrumentations(), toolchain, async () => {
    if (process.platform !== "linux" || !["x64", "arm64"].includes(process.arch)) {
      throw new UserError(
        `askeleton runs code only on Linux for x86-64 and ARM64, and this is ${process.platform} on ${process.arch}.`,
        "Run it in a Linux container, or write tests without recording them with --no-run."
      );
    }
    const isClang = toolchain["c++"].family === "clang";
    const sanitizers = [...SANITIZERS, ...isClang ? ["-fno-sanitize=function"] : []];
    const sanitized = process.env.ASKELETON_SANITIZERS !== "off" && await supportsFlags(toolchain, "c++", sanitizers);
    const coverage = `-fsanitize-coverage=trace-pc,trace-cmp${isClang ? ",no-prune" : ""}`;
    const plain = [
      "-O0",
      "-gdwarf-4",
      "-g1",
      "-w",
      "-fno-pie",
      "-fno-builtin",
      "-fno-omit-frame-pointer",
      "-U_FORTIFY_SOURCE"
    ];
    return {
      sanitized,
      compileFlags: [...plain, "-D_GLIBCXX_ASSERTIONS", coverage, ...sanitized ? sanitizers : []]
    };
  });
}
async function explorerFlags({ toolchain, root }) {
  return [...(await instrumentationFor(toolchain)).compileFlags, ...rootHidingFlags(toolchain, root)];
}
function fixedAddresses() {
  const words = ["setarch", machine(), "--addr-no-randomize"];
  return addressFixing ??= runProcess("setarch", [...words.slice(1), "true"]).then(
    ({ ok }) => ok ? words : []
  );
}
function explorerLinkArguments(toolchain) {
  return memoised(supports(), toolchain, async () => {
    const { sanitized } = await instrumentationFor(toolchain);
    const sourcesIn = (folder, pattern) => readdirSync(folder).filter((name) => pattern.test(name)).sort().map((name) => join3(folder, name));
    const own = sourcesIn(EXPLORER, /\.c$/);
    const values = sourcesIn(RUNTIME, /^askeleton_value.*\.c$/);
    const flags = [
      "-O1",
      "-fno-builtin",
      "-fno-pie",
      "-fno-omit-frame-pointer",
      `-I${RUNTIME}`,
      ...sanitized ? ["-DASKELETON_SANITIZED"] : []
    ];
    const [guard, ...objects] = await Promise.all([
      buildGuard(toolchain),
      compileSupport(toolchain, own, flags),
      // Reading a result can overrun it, as it would in the delivered test.
      compileSupport(toolchain, values, [...flags, ...sanitized ? ["-fsanitize=address"] : []])
    ]);
    const { strong } = await readSymbols(at(objects, 0));
    const wrapped = [...strong].flatMap(
      (name) => name.startsWith("__wrap_") ? `-Wl,--wrap=${name.slice("__wrap_".length)}` : []
    );
    return [
      ...objects,
      ...guard.objects,
      ...guard.linkFlags,
      ...wrapped,
      "-no-pie",
      "-pthread",
      ...sanitized ? [SANITIZERS[0] ?? ""] : []
    ];
  });
}
async function compileSupport(toolchain, files, flags) {
  const result = await compileTogether(toolchain, files, flags);
  if ("object" in result) return result.object;
  throw new UserError(
    `The explorer does not build with ${toolchain.c.command}:
${result.output}`,
    "Install the C headers with `sudo apt-get install build-essential`."
  );
}

// src/lib/verifier/gcov.ts
import { basename, dirname, join as join4 } from "node:path";
async function findGcov(compiler) {
  const { command, family, version } = compiler;
  const major = parseInt(version);
  const tool = family === "gcc" ? "gcov" : "llvm-cov";
  const sibling = join4(dirname(command), basename(command).replace(/clang|gcc|cc/, tool));
  for (const name of new Set([sibling, `${tool}-${major}`, tool].filter((path) => path.includes(tool)))) {
    const { ok, stdout } = await runProcess(name, ["--version"]);
    const fits = new RegExp(family === "gcc" ? `\\) ${major}\\.` : `version ${major}\\.`).test(stdout);
    if (ok && fits) return family === "gcc" ? [name] : [name, "gcov"];
  }
  return void 0;
}
async function readCounts([tool = "", ...subcommand], dataFiles, cwd) {
  const isLlvm = subcommand[0] === "gcov";
  const format = isLlvm ? ["-c"] : ["--json-format"];
  const args = [...subcommand, ...format, "--stdout", "--relative-only", "-b", ...dataFiles];
  const { ok, stdout, stderr } = await runProcess(tool, args, { cwd });
  if (!ok) return { error: stderr.split("\n")[0] ?? "" };
  return isLlvm ? parseAnnotatedSource(stdout) : stdout.split("\n").filter(Boolean).flatMap(parseJsonReport);
}
function parseJsonReport(json) {
  return JSON.parse(json).files.flatMap(
    ({ file, lines }) => lines.map(({ line_number: line, count: hits, branches = [] }) => ({
      file,
      line,
      hits,
      // A call that may throw has two edges: the return, then the exception. Neither is a decision.
      branches: branches.filter((branch, at2) => !branch.throw && !branches[at2 + 1]?.throw).map(({ count }) => count > 0)
    }))
  );
}
var DECISION = /\b(if|for|while|switch|and|or)\b|\?|&&|\|\|/;
function parseAnnotatedSource(text) {
  const counts = [];
  let file = "";
  let deciding;
  for (const row of text.split("\n")) {
    const [, count, line, code = ""] = /^ *(-|#+|=+|\d+)\*?: *(\d+):(.*)/s.exec(row) ?? [];
    if (count === void 0) {
      if (row.startsWith("branch")) deciding?.branches.push(/taken [1-9]/.test(row));
    } else if (line === "0") {
      if (code.startsWith("Source:")) file = code.slice("Source:".length);
    } else if (count !== "-") {
      counts.push({ file, line: Number(line), hits: Number(count) || 0, branches: [] });
      deciding = file.endsWith(".c") || DECISION.test(code) ? counts.at(-1) : void 0;
    }
  }
  return counts;
}

export {
  compileTogether,
  buildGuard,
  guardKind,
  guardEnvironment,
  readSymbols,
  calledSymbols,
  threadLocalSymbols,
  listSymbols,
  isElf32,
  RUNTIME,
  EXPLORER,
  instrumentationFor,
  explorerFlags,
  fixedAddresses,
  explorerLinkArguments,
  findGcov,
  readCounts
};
