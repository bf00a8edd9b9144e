// The encoders with libraries of their own, as one file that is loaded on demand.

export { startGif } from "./gif";
export { startVideo } from "./video";
