// Runs contestgrid in Pyodide, away from the page, so that long work never freezes it.
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import lock from "pyodide/pyodide-lock.json";
import { unpacked } from "./bytes";
import type { FromEngine, Payload, Reply, Request } from "./protocol";

const PROGRESS_EVERY_MS = 100;
const tell = (message: FromEngine) => postMessage(message);

async function started(payload: Payload): Promise<(request: Request) => Reply> {
  const [wasm, stdlib, packages] = [payload.wasm, payload.stdlib, payload.packages].map(unpacked);
  // Pyodide asks for its two files, and gets them from here. Nothing else can be fetched.
  self.fetch = async (address) =>
    String(address).endsWith(".wasm")
      ? new Response(await wasm, { headers: { "Content-Type": "application/wasm" } })
      : new Response(await stdlib);
  const pyodide = await loadPyodide({
    indexURL: "file:///pyodide/",
    lockFileContents: JSON.stringify({ info: lock.info, packages: {} }),
    packageBaseUrl: "file:///pyodide/",
    createPyodideModule,
    env: { PYTHONDONTWRITEBYTECODE: "1" },
  });
  pyodide.unpackArchive(await packages, "tar", { extractDir: "/bundle" });
  let due = 0;
  const progress = (stage: string, done: number, total: number) => {
    if (performance.now() < due) return;
    due = performance.now() + PROGRESS_EVERY_MS;
    tell({ progress: total > 1 ? `${stage}: ${Math.floor((100 * done) / total)}%` : stage });
  };
  pyodide.runPython("import sys; sys.path.insert(0, '/bundle')");
  const handle = pyodide.pyimport("app.screens.boot").handler(progress);
  return (request) => {
    const answer = handle(request);
    const reply = answer.toJs({ dict_converter: Object.fromEntries });
    answer.destroy();
    return reply;
  };
}

let engine: ReturnType<typeof started> | undefined;

self.onmessage = async ({ data }: MessageEvent<Payload | Request>) => {
  try {
    if ("action" in data && engine) tell({ reply: (await engine)(data) });
    else if ("wasm" in data) engine = started(data);
  } catch (error) {
    tell({ crash: String(error) });
  }
};
