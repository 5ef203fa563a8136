# `npm run generate` writes the types and documents of the client and the console, from the schema and their operations.
schema: schema.graphql
config:
  # Documents as strings, so that a browser needs no GraphQL library to send them.
  documentMode: string
  useTypeImports: true
  strictScalars: true
  scalars:
    ID: string
    DateTime: string
    JSONObject: Record<string, unknown>
generates:
  src/client/generated/operations.ts:
    documents: src/client/*.graphql
    plugins: [typescript-operations, typed-document-node]
  src/console/generated/operations.ts:
    documents: src/console/**/*.graphql
    plugins: [typescript-operations, typed-document-node]
