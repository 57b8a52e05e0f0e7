// Sends what the user does to the engine, and shows its answer.
import { builtInRules, saveCopy } from "./club_copy";
import { ask } from "./engine";
import { download } from "./files";
import type { NamedBytes, Reply } from "./protocol";

const STORAGE_KEY = "contestgrid";
const byId = (id: string) => document.getElementById(id) as HTMLElement;
let queue = Promise.resolve();
let waiting = 0;
let isOpen = false;
// For a browser that refuses storage, it lasts until the page is closed.
let memory = "{}";

function remembered(latest?: string): string {
  memory = latest ?? memory;
  try {
    if (latest) localStorage.setItem(STORAGE_KEY, latest);
    return localStorage.getItem(STORAGE_KEY) ?? memory;
  } catch {
    return memory;
  }
}

function say(message: string): void {
  byId("message").textContent = message;
  if (message) byId("message").scrollIntoView({ block: "nearest" });
}

function showProgress(text: string): void {
  byId("progress").textContent = text;
}

function show(reply: Reply): void {
  remembered(reply.memory);
  say(reply.message);
  if (reply.region && reply.html !== undefined) {
    const active = document.activeElement;
    const sameAgain = active?.id ? `#${CSS.escape(active.id)}` : sameButton(active);
    // The engine's templates escape all that comes from a log, and the policy lets no added script run.
    byId(reply.region).innerHTML = reply.html;
    byId("app").classList.toggle("started", !reply.is_start);
    document.dispatchEvent(new Event("contestgrid:shown"));
    if (reply.focus === "screen") scrollTo(0, 0);
    const next = reply.focus
      ? byId(reply.focus)
      : active?.isConnected
        ? null
        : (document.querySelector<HTMLElement>(sameAgain) ?? byId("screen"));
    next?.focus({ preventScroll: next.id === "screen" });
  }
  if (reply.download) download(reply.download.name, reply.download.data);
  if (reply.built_in) saveCopy(reply.built_in);
}

function sameButton(element: Element | null): string {
  const [action, value] = ["data-action", "value"].map((name) => CSS.escape(element?.getAttribute(name) ?? ""));
  return `[data-action="${action}"][value="${value}"]`;
}

async function perform(action: string, values: Record<string, string>, files: NamedBytes[]): Promise<void> {
  try {
    if (!isOpen) {
      const rules = new URLSearchParams(location.hash.slice(1)).get("rules") ?? "";
      show(await ask({ action: "open", values: { rules }, files: builtInRules(), memory: remembered() }, showProgress));
      isOpen = true;
    }
    if (action === "open") return;
    showProgress("Working");
    show(await ask({ action, values, files, memory: remembered() }, showProgress));
  } catch (error) {
    isOpen = false;
    byId("screen").replaceChildren();
    byId("app").classList.remove("started");
    const cause = String(error).slice(0, 200);
    throw new Error(
      `The work stopped. The file may be too large for this browser, or the browser too old. Drop a file to start again. (${cause})`,
    );
  }
}

/** Requests wait their turn, so files can be dropped while the engine is starting. */
export function send(action: string, values: Record<string, string> = {}, files?: Promise<NamedBytes[]>): void {
  if (action === "open") isOpen = false;
  else if (!waiting++ && !isOpen) showProgress("Starting");
  byId("app").setAttribute("aria-busy", String(waiting > 0));
  const ready = files ?? Promise.resolve([]);
  ready.catch(() => {});
  queue = queue
    .then(async () => perform(action, values, await ready))
    .catch((error: Error) => say(error.message))
    .finally(() => {
      if (action !== "open") waiting--;
      if (!waiting) showProgress("");
      byId("app").setAttribute("aria-busy", String(waiting > 0));
    });
}

export const isBusy = () => waiting > 0;
