/** The editor's phrases by language and key, which assets.go puts before the scripts. */
declare const editorPhrases: Record<string, Record<string, string>>;

// The helpers of the theme's common.js. They are declared here, since the editor's names may shadow the theme's.
declare function make(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement;
declare function findAll(selector: string, within?: ParentNode): HTMLElement[];
declare function onEveryPage(setUp: () => void): void;
declare const siteRoot: string;
