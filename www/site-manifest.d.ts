/** What the build tells js/service-worker.js: a hash of the site's files, and their addresses within its folder. */
declare const SITE: { version: string; addresses: string[] };
