import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import "./chunk-V4V47UKI.js";

// src/doctor/render.ts
function isReady(checks) {
  return checks.every((check) => check.ok || !check.required);
}
function renderChecks(checks, isRoot = process.getuid?.() === 0) {
  const width = Math.max(...checks.map((check) => check.name.length));
  const rows = checks.map(({ ok, required, name, note }) => {
    const state = ok ? "ok" : required ? "MISSING" : "absent";
    return `${state.padEnd(7)}  ${name.padEnd(width)}  ${note}`;
  });
  const advice = (title, required) => {
    const commands = installCommands(checks.filter((check) => !check.ok && check.required === required));
    const asRoot = (command) => isRoot || command.startsWith("brew") ? command : `sudo ${command}`;
    return commands.length > 0 ? ["", title, ...commands.map((command) => `  ${asRoot(command)}`)] : [];
  };
  const verdict = isReady(checks) ? ["", "Ready to run."] : advice("Not ready. Install what is missing:", true);
  return [...rows, ...verdict, ...advice("For the optional parts:", false)].join("\n");
}
function installCommands(checks) {
  const packages = /* @__PURE__ */ new Map();
  for (const { install } of checks) {
    const installer = install.slice(0, -1).join(" ");
    packages.set(installer, /* @__PURE__ */ new Set([...packages.get(installer) ?? [], ...install.slice(-1)]));
  }
  return [...packages].map(([installer, names]) => [installer, ...names].join(" "));
}
export {
  isReady,
  renderChecks
};
