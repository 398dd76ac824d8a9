import { parentPort } from "node:worker_threads";

import { serve } from "./service.ts";

parentPort?.on(
  "message",
  serve((message) => parentPort?.postMessage(message)),
);
