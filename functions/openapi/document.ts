/** Nothing in this folder needs the Workers runtime, so the site's build imports it too. */
import { OpenAPIHono } from "@hono/zod-openapi";
import manifest from "../../package.json" with { type: "json" };
import { OPERATIONS } from "./operations.ts";

export type OpenApiDocument = ReturnType<OpenAPIHono["getOpenAPI31Document"]>;

/** Only TypeScript tells a `Result` of one welfare from `AnyResult`. Clients know each schema by its plain name. */
function withPlainNames(document: OpenApiDocument): OpenApiDocument {
  const plain = (name: string): string => (name === "Utilities" ? "Utility" : name.replace(/^Any/, ""));
  const schemas = Object.entries(document.components?.schemas ?? {}).map(([name, schema]) => [plain(name), schema]);
  const renamed = { ...document, components: { ...document.components, schemas: Object.fromEntries(schemas) } };
  return JSON.parse(JSON.stringify(renamed).replace(/(?<=#\/components\/schemas\/)\w+/g, plain));
}

/** The API's description, made from the schemas that check its requests. */
export function openApiDocument(): OpenApiDocument {
  const described = new OpenAPIHono();
  described.openAPIRegistry.registerComponent("securitySchemes", "operator", { type: "http", scheme: "bearer" });
  for (const operation of OPERATIONS) described.openAPIRegistry.registerPath(operation);
  const document = described.getOpenAPI31Document({
    openapi: "3.1.0",
    info: {
      title: "Sightline",
      version: manifest.version,
      description: manifest.description,
      license: { name: manifest.license },
    },
    servers: [{ url: "/" }],
    security: [],
  });
  return withPlainNames(document);
}
