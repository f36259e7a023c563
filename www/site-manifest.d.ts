/** A file within the site's folder, with its hash or else a text that it must hold. */
interface SiteFile {
  path: string;
  /** Whether the calculator cannot run without it. */
  isNeeded: boolean;
  integrity?: string;
  mark?: string;
}

/** What the build tells js/service-worker.js. */
declare const SITE: { version: string; files: SiteFile[] };
