// The data that the Go side writes for the scripts in theme/scripts.

interface PageLink {
  url: string;
  number?: string;
  title: string;
  lang: string;
  exercises?: string[];
}

interface IndexedPage extends PageLink {
  sections: [id: string, title: string, text: string][];
}

interface Window {
  fitbookContents?: { title: string; parts: { title: string; links: PageLink[] }[] };
  fitbookIndex?: IndexedPage[];
}

// The engine of a live book; the Go side is the package gen/internal/live/engine.

interface HTMLScriptElement {
  fitbookValue?: any;
}

interface EnginePage {
  version: string;
  parts: number;
  page: object;
}

interface LiveChoice {
  value: string;
  label: string;
}

interface LiveField {
  id: string;
  label: string;
  value: string;
  default?: string;
  unit?: string;
  choices?: LiveChoice[];
  slider?: [min: number, max: number, step: number];
  moves?: string[];
  group?: string;
  fed?: boolean;
  hidden?: boolean;
  slot?: string;
  more?: boolean;
}

interface LiveResponse {
  failure?: string;
  html?: string;
  messages?: { text: string; field?: string; warning?: boolean }[];
  fields?: LiveField[];
  defaults?: Record<string, number>;
  following?: Record<string, string>;
  figures?: string[];
  summary?: string;
  kind?: string;
  readings?: LiveChoice[];
  slots?: string[];
  groups?: WorkingGroup[];
  marks?: WorkingMark[];
  hints?: string;
}

interface WorkingBox {
  name: string;
  label: string;
  unit?: string;
  asked?: boolean;
  input?: string;
  choices?: { value: string; label: string }[];
}

interface WorkingGroup {
  example: string;
  title?: string;
  boxes: WorkingBox[];
}

interface WorkingMark {
  example: string;
  name: string;
  verdict: "right" | "carried" | "wrong" | "missing";
  hint?: string;
}
