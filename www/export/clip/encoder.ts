// What each format of a clip offers.

export interface Encoder {
  extension: string;
  type: string;
  /** Frames a second. */
  rate: number;
  /** Takes what is on the canvas as the next frame. */
  add(index: number, isChanged: boolean): Promise<void> | void;
  finish(): Promise<BlobPart[]> | BlobPart[];
  /** Frees what it holds, if it is not to finish. */
  abandon?(): Promise<void>;
}

/** `link` is the state from which the clip was made. */
export type Start = (canvas: HTMLCanvasElement, link: string) => Promise<Encoder> | Encoder;
