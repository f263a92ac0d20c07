// Mirrored in server/Entries.php.

export const MAX_PLACES = 5000;

/** Routes and areas together. */
export const MAX_SHAPES = 500;
