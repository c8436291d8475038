// The package re-exports its core, and does not say where its types are.
declare module 'asciidoctor' {
  export * from '@asciidoctor/core';
}
