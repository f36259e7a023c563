// The module that wasm-bindgen makes of src/ui/app/exports.rs. The build puts it at this path.

/** What the Rust front end asks of the page around it. */
export interface Host {
  /** The date in Bangkok, as ISO. */
  today(): string;
  download(name: string, type: string, text: string): void;
  saveChart(svg: SVGSVGElement, name: string): void;
  /** These three are about the file that was last downloaded. */
  canShareFile(): boolean;
  shareFile(): void;
  copyFile(): void;
  /** `kept` has the inputs that the answer does not need, or all of them when they are too long for `hash`. */
  setAddress(hash: string, isNewPage: boolean, kept: string): void;
  describe(lang: string, title: string, theme: string): void;
  /** Fires `tfex-result`. */
  emit(detail: object): void;
  read(key: string): string | undefined;
  write(key: string, text: string): boolean;
  askToKeepStorage(): void;
  copyLink(hash: string): void;
  print(): void;
  reload(): void;
  prefersDark(): boolean;
  /** `focus` is a selector. */
  afterRender(isNewForm: boolean, focus?: string): void;
}

export interface Settings {
  /** `site` has an address and storage; `file` is the same without the download; `element` has neither. */
  place: "site" | "file" | "element";
  width: number;
  /** The language to use when nothing else chooses one. */
  browserLang: string;
  address?: string;
  kept?: string;
  calculator?: string | null;
  lang?: string | null;
  theme?: string | null;
  /** JSON. */
  inputs?: string | null;
  /** JSON. */
  config?: string | null;
}

export class App {
  constructor(root: Element);
  /** Fetches the code of the page at an address, which `start` needs. Says whether it came. */
  static loadPageAt(hash: string): Promise<boolean>;
  static loadAllPages(): Promise<boolean>;
  /** The group in which the site fetches a calculator's code. */
  codeGroupOf(page: string): string | undefined;
  start(host: Host, settings: Settings): void;
  configure(settings: Settings): void;
  open(hash: string, kept: string, isOwnEntry: boolean): void;
  reset(): void;
  /** Works the answer out again if the date, or what is stored, has changed. */
  wake(): void;
  /** Does the slow work that was put off while the reader typed. */
  pause(): void;
  /** Draws again, for a new width or colour scheme. */
  refit(width: number): void;
  announce(
    news:
      | "link-copied"
      | "file-copied"
      | "file-not-copied"
      | "file-not-shared"
      | "address-refused"
      | "download-failed"
      | "updated",
  ): void;
  /** Shows a link that could not be copied. */
  showLink(url: string): void;
  static bytesToRead(): number;
  openFile(path: string, bytes?: Uint8Array): void;
  openWorkbook(path: string, sheets: Array<{ name: string; text: string; isHidden: boolean }>): void;
  refuseWorkbook(path: string, isTooLarge: boolean): void;
  /** Says that the workbook reader could not be downloaded. */
  reportMissingReader(path: string): void;
  /** Empties the root and frees what was in it. The app can start again. */
  stop(): void;
}

export default function init(options: {
  module_or_path: URL | string | BufferSource | Response | Promise<Response>;
}): Promise<unknown>;
