import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  childEnvironment,
  scratchFolder,
  tellWatchdog,
  watchedEnvironment
} from "./chunk-CAA7HW2Y.js";

// src/system/process.ts
import { spawn } from "node:child_process";

// src/system/spool.ts
import { closeSync, fstatSync, openSync, readSync, unlinkSync } from "node:fs";
import { join } from "node:path";
var folder;
var Spool = class {
  descriptor;
  constructor() {
    const path = join(folder ??= scratchFolder("spool"), "output");
    this.descriptor = openSync(path, "w+");
    unlinkSync(path);
  }
  get size() {
    return fstatSync(this.descriptor).size;
  }
  /** Its first bytes. It cannot be used afterwards. */
  take(mostBytes) {
    const bytes = Buffer.allocUnsafe(Math.min(this.size, mostBytes));
    const length = readSync(this.descriptor, bytes, 0, bytes.length, 0);
    closeSync(this.descriptor);
    return bytes.subarray(0, length);
  }
};

// src/system/process.ts
var MAX_OUTPUT_BYTES = 400 * 2 ** 20;
var SPOOL_CHECK_MS = 500;
var running = /* @__PURE__ */ new Set();
process.on("exit", () => running.forEach(stopProcess));
function startProcess(command, args, options = {}) {
  const env = childEnvironment({ ...options.env, ...watchedEnvironment() });
  const child = spawn(command, args, { ...options, env, detached: true });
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
  const spools = options.spooled ? [new Spool(), new Spool()] : [];
  const [out = "pipe", err = "pipe"] = spools.map(({ descriptor }) => descriptor);
  const child = startProcess(command, args, {
    cwd: options.cwd,
    env: options.env,
    stdio: ["pipe", out, err]
  });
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
  const isFlooding = () => spools.some(({ size }) => size > MAX_OUTPUT_BYTES);
  const watch = setInterval(() => isFlooding() && stopProcess(child), SPOOL_CHECK_MS);
  return new Promise((resolve) => {
    const finish = (code) => {
      clearTimeout(timer);
      clearInterval(watch);
      const ok = code === 0 && !isFlooding();
      const [outBytes, errBytes] = spools.splice(0).map((spool) => spool.take(MAX_OUTPUT_BYTES));
      const text = (chunks, spooled) => (spooled?.length ? spooled : Buffer.concat(chunks)).toString(options.encoding);
      resolve({ ok, code, timedOut, stdout: text(stdout, outBytes), stderr: text(stderr, errBytes) });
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
