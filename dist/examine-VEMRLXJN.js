import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  findGcov,
  guardKind,
  instrumentationFor
} from "./chunk-P6DNJ74A.js";
import {
  supportsFlags
} from "./chunk-YWDKMHFZ.js";
import {
  FRAMEWORKS,
  chosenCompilers,
  findToolchain,
  installCommand,
  isInstalled,
  requireSupportedPlatform,
  runProcess
} from "./chunk-DCQVBVWP.js";
import {
  DEFAULT_FRAMEWORK,
  FRAMEWORK_NAMES
} from "./chunk-SQSIW64W.js";
import "./chunk-YX7AQX77.js";
import {
  UserError
} from "./chunk-IKGND7TM.js";
import "./chunk-NYCIALFL.js";
import "./chunk-V4V47UKI.js";

// src/entries/doctor/examine.ts
var TOOLS = [
  { name: "make", required: true, note: "builds the suite" },
  { name: "git", required: false, note: "needed for --since" },
  { name: "cmake", required: false, note: "needed for a CMake project with no compile database" },
  { name: "automake", required: false, note: "needed for an Autotools project with no configure script" },
  { name: "meson", required: false, note: "needed for a Meson project with no compile database" }
];
var apt = (name) => ["apt-get", "install", "-y", name];
async function examine({ build, output, run }) {
  requireSupportedPlatform();
  const tools = Promise.all(TOOLS.map(checkTool));
  const chosen = chosenCompilers(build);
  let toolchain;
  try {
    toolchain = await findToolchain(chosen, {}, false);
  } catch (error) {
    if (!(error instanceof UserError) || chosen.c || chosen["c++"]) throw error;
    const note = "most checks need it, so run doctor again once it is there";
    return [{ name: "C compiler", ok: false, required: true, note, install: apt("g++") }, ...await tools];
  }
  const compilers = await Promise.all([checkCompiler(toolchain, "c"), checkCompiler(toolchain, "c++")]);
  const checks = await Promise.all([
    compilers,
    run && compilers.every(({ ok }) => ok) ? checkSanitizers(toolchain) : [],
    checkCoverage(toolchain),
    checkGuard(toolchain),
    tools,
    checkFrameworks(toolchain, output.framework)
  ]);
  return checks.flat();
}
function orNothing(error) {
  if (error instanceof UserError) return void 0;
  throw error;
}
async function checkTool({ name, required, note }) {
  const { ok, stdout } = await runProcess(name, ["--version"], { timeoutMs: 6e4 });
  return {
    name,
    ok,
    required,
    note: ok ? /\d+(\.\d+)+/.exec(stdout)?.[0] ?? "" : note,
    install: apt(name)
  };
}
async function checkCompiler(toolchain, language) {
  const { command, family, version } = toolchain[language];
  const standard = language === "c" ? "c99" : "c++17";
  const ok = await supportsFlags(toolchain, language, [`-std=${standard}`]).catch(orNothing) ?? false;
  return {
    name: `${language.toUpperCase()} compiler`,
    ok,
    required: true,
    note: ok ? `${command} (${family} ${version})` : `${command} cannot build a ${standard.toUpperCase()} program`,
    install: apt(family === "clang" ? "clang" : "g++")
  };
}
function runtimePackage({ family, version }) {
  return family === "clang" ? `libclang-rt-${parseInt(version)}-dev` : `libgcc-${parseInt(version)}-dev`;
}
async function checkSanitizers(toolchain) {
  const { sanitized: ok } = await instrumentationFor(toolchain);
  const note = ok ? "address, undefined" : "memory errors and undefined behaviour go unseen";
  return { name: "Sanitizers", ok, required: false, note, install: apt(runtimePackage(toolchain.c)) };
}
async function checkCoverage(toolchain) {
  const { c: compiler } = toolchain;
  const [tool, links] = await Promise.all([
    findGcov(compiler),
    supportsFlags(toolchain, "c", ["--coverage"])
  ]);
  const toolPackage = `${compiler.family === "clang" ? "llvm" : "gcc"}-${parseInt(compiler.version)}`;
  return {
    name: "Coverage",
    ok: links && tool !== void 0,
    required: false,
    note: links && tool ? tool.join(" ") : "line and branch coverage are not measured",
    install: apt(tool ? runtimePackage(compiler) : toolPackage)
  };
}
async function checkGuard(toolchain) {
  const kind = await guardKind(toolchain).catch(orNothing);
  const note = {
    kernel: "enforced by the kernel",
    libc: "intercepts libc calls; a direct system call is not stopped",
    none: "does not build without the C library's headers"
  }[kind ?? "none"];
  return { name: "Guard", ok: kind !== void 0, required: true, note, install: apt("libc6-dev") };
}
async function checkFrameworks(toolchain, chosen) {
  const installable = FRAMEWORK_NAMES.filter((framework) => FRAMEWORKS[framework].dependency);
  const found = await Promise.all(installable.map((framework) => isInstalled(toolchain, framework)));
  const needed = chosen ?? (found.includes(true) ? void 0 : DEFAULT_FRAMEWORK);
  return installable.map((framework, index) => ({
    name: FRAMEWORKS[framework].title,
    ok: found[index] ?? false,
    required: framework === needed,
    note: `for --framework ${framework}`,
    install: installCommand(framework)
  }));
}
export {
  examine
};
