// Serves dist/ as it is, until interrupted.

import { serve } from "./static-server.js";

const port = Number(process.env.PORT || 8080);
try {
  const { url } = await serve("dist", { port });
  console.log(`tfex-calc is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}. Set PORT to choose another. ${error}`);
  process.exitCode = 1;
}
