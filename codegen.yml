# `npm run generate` writes the client's types and documents from the schema and its operations.
schema: schema.graphql
documents: src/client/*.graphql
generates:
  src/client/generated/operations.ts:
    plugins:
      - typescript-operations
      - typed-document-node
    config:
      # Documents as strings, so that a browser needs no GraphQL library to send them.
      documentMode: string
      useTypeImports: true
      strictScalars: true
      scalars:
        ID: string
        DateTime: string
        JSONObject: Record<string, unknown>
