// What the page and the engine say to each other.

export interface NamedBytes {
  name: string;
  data: Uint8Array<ArrayBuffer>;
}

export interface Request {
  action: string;
  values: Record<string, string>;
  files: NamedBytes[];
  memory: string;
}

/** What `Session.handle` returns. */
export interface Reply {
  message: string;
  memory: string;
  region?: string;
  html?: string;
  focus?: string;
  is_start?: boolean;
  download?: NamedBytes;
  built_in?: NamedBytes;
}

/** The parts of the page's own file, each gzipped and in base64. */
export type Payload = Record<"wasm" | "stdlib" | "packages", string>;

export type FromEngine = { reply: Reply } | { progress: string } | { crash: string };
