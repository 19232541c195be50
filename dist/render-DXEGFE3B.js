import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  groupedBy,
  unique
} from "./chunk-NYCIALFL.js";
import "./chunk-V4V47UKI.js";

// src/entries/doctor/render.ts
function isReady(checks) {
  return checks.every((check) => check.ok || !check.required);
}
function renderChecks(checks) {
  const isRoot = process.getuid?.() === 0;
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
  const byInstaller = groupedBy(checks, ({ install }) => install.slice(0, -1).join(" "));
  return [...byInstaller].map(
    ([installer, group]) => [installer, ...unique(group.map(({ install }) => install.at(-1)))].join(" ")
  );
}
export {
  isReady,
  renderChecks
};
