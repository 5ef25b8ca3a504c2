// The data that the Go side writes for the scripts in theme/scripts.

interface PageLink {
  url: string;
  number?: string;
  title: string;
  lang: string;
}

interface IndexedPage extends PageLink {
  sections: [id: string, title: string, text: string][];
}

interface Window {
  fitbookContents?: { title: string; parts: { title: string; links: PageLink[] }[] };
  fitbookIndex?: IndexedPage[];
}
