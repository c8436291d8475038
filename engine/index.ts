export type { Product } from './dialects/release.js';
export { type Engine, type EngineOptions, createEngine } from './engine.js';
export type { EngineRequest, EngineResponse } from './dispatch.js';
export * from './light.js';
export { type EngineServer, type ServeOptions, serveEngine } from './http/server.js';
