import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  childEnvironment,
  tellWatchdog
} from "./chunk-EQBEXVPF.js";

// src/system/process.ts
import { spawn } from "node:child_process";
var MAX_OUTPUT_BYTES = 400 * 2 ** 20;
var running = /* @__PURE__ */ new Set();
process.on("exit", () => running.forEach(stopProcess));
function startProcess(command, args, options = {}) {
  const child = spawn(command, args, { ...options, env: childEnvironment(options.env), detached: true });
  const announce = () => tellWatchdog("groups", [...running].flatMap(({ pid }) => pid ?? []).join(" "));
  running.add(child);
  announce();
  child.on("close", () => {
    running.delete(child);
    announce();
  });
  child.stdin?.on("error", () => void 0);
  return child;
}
function stopProcess(child) {
  try {
    if (child.pid !== void 0 && running.has(child)) process.kill(-child.pid, "SIGKILL");
  } catch {
  }
}
function runProcess(command, args, options = {}) {
  const child = startProcess(command, args, { cwd: options.cwd, env: options.env });
  const stdout = [];
  const stderr = [];
  let bytes = 0;
  let timedOut = false;
  const collectInto = (chunks) => (chunk) => {
    bytes += chunk.length;
    if (bytes > MAX_OUTPUT_BYTES) stopProcess(child);
    else chunks.push(chunk);
  };
  child.stdout?.on("data", collectInto(stdout));
  child.stderr?.on("data", collectInto(stderr));
  child.stdin?.end(options.input);
  const timer = setTimeout(
    () => {
      timedOut = true;
      stopProcess(child);
    },
    options.timeoutMs ?? 30 * 6e4
  );
  return new Promise((resolve) => {
    const finish = (code) => {
      clearTimeout(timer);
      const text = (chunks) => Buffer.concat(chunks).toString(options.encoding);
      resolve({ ok: code === 0, code, timedOut, stdout: text(stdout), stderr: text(stderr) });
    };
    child.on("error", (error) => {
      stderr.push(Buffer.from(error.message));
      finish(127);
    });
    child.on("close", finish);
  });
}

// src/model/memo.ts
function memoised(store, key, make) {
  if (!store.has(key)) store.set(key, make());
  return store.get(key);
}

export {
  startProcess,
  stopProcess,
  runProcess,
  memoised
};
