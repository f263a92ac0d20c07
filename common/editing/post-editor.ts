import { dispatch, select } from '@wordpress/data';

// By name, because importing its package would load the post editor into the widget editor too,
// where this store does not exist.
const STORE = 'core/editor';

/** The id of the post being edited. A template's is no number, and a widget has none. */
export function currentPostId(): number | undefined {
	const id = select( STORE )?.getCurrentPostId();
	return typeof id === 'number' ? id : undefined;
}

/** The id of that post's featured image, or 0. */
export const featuredImageId = (): number =>
	Number( select( STORE )?.getEditedPostAttribute( 'featured_media' ) ) || 0;

/**
 * Holds publishing back, or lets it go on.
 *
 * @param key      Names the reason.
 * @param isLocked Which of the two.
 */
export function lockSaving( key: string, isLocked: boolean ): void {
	Reflect.get(
		dispatch( STORE ) ?? {},
		isLocked ? 'lockPostSaving' : 'unlockPostSaving'
	)?.( key );
}

export const editedContent = (): string | undefined =>
	select( STORE )?.getEditedPostContent();
