import type { RequestListener } from "node:http";
import brandwright from "brandwright/vite";
import { defineConfig, type Plugin } from "vite";

export default defineConfig(({ mode }) => ({ plugins: [brandwright(), mode !== "mock" && shop()] }));

/** Stands in for a backend. It is loaded on the first call, because it imports the client that is being generated. */
function shop(): Plugin {
  let listener: RequestListener | undefined;
  return {
    name: "shop",
    configureServer(server) {
      server.middlewares.use(async (request, response, next) => {
        if (!request.url?.startsWith("/v1/")) return next();
        try {
          const { createListener } = await server.ssrLoadModule("/src/server.ts");
          const { STOCK } = await server.ssrLoadModule("/src/stock.ts");
          listener ??= createListener(STOCK);
          listener?.(request, response);
        } catch (error) {
          next(error);
        }
      });
    },
  };
}
