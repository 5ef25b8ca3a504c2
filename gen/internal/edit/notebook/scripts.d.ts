/** The editor's phrases by language and key, which assets.go puts before the scripts. */
declare const editorPhrases: Record<string, Record<string, string>>;

// The helpers of the theme's common.js. They are declared here, since the editor's names may shadow the theme's.
declare function make(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement;
declare function findAll(selector: string, within?: ParentNode): HTMLElement[];
declare function onEveryPage(setUp: () => void): void;
declare const siteRoot: string;

// What the action "page" answers; blocks.go and page.go explain the fields.
interface BlockPlace {
  file: string;
  key: string;
}
interface SourceBlock {
  key: string;
  kind: string;
  line: number;
  last: number;
  parent: number;
  data?: BlockPlace;
}
interface SourceDocument {
  lines: string[];
  blocks: SourceBlock[];
}
interface BookProblem extends BlockPlace {
  line: number;
  message: string;
  warning: boolean;
  lesson: string;
  page: string;
}
interface PageState {
  file: string;
  documents: Record<string, SourceDocument>;
  problems: BookProblem[];
}

/** A text for one block. The line and the keys of the neighbours find its place once its own key has gone. */
interface DraftPart extends BlockPlace {
  kind: string;
  old: string;
  text: string;
  isNew: boolean;
  line: number;
  above: string;
  below: string;
}
/** What an editor holds, as the browser keeps it until it is saved. */
interface Draft {
  id: string;
  page: string;
  parts: DraftPart[];
  /** Set while a save is under way, whose answer may never come. */
  wasSent?: boolean;
}
