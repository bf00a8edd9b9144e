// The workers of the hosted site come from a file of its own, which a strict content security policy allows.
export { default as EngineWorker } from "./worker?worker";
