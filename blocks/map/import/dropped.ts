/** A file that was dropped between blocks, by the id of the map that was made for it. */
export const dropped = new Map< string, File >();
