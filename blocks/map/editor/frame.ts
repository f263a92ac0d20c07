// The document that holds the editor's map, and how it joins in the editor's keyboard handling.
import { __ } from '@wordpress/i18n';

const PAGE = `<!doctype html><style>
body { margin: 0; font-family: sans-serif; outline: 0 }
body:focus-visible::before, body:focus-visible::after { position: fixed; z-index: 2000; pointer-events: none }
body:focus-visible::before { content: ""; inset: 0; border: 3px solid #3858e9 }
body:focus-visible::after { content: attr(aria-label); inset: auto 12px 28px; width: fit-content; margin: auto;
	padding: 6px 10px; border-radius: 2px; background: #1e1e1e; color: #fff; font-size: 13px }
</style><body tabindex="-1" role="group"><div class="ashlar-map" role="group"></div>`;

/**
 * Fills the frame. For the editor's arrow keys the map is one stop, which they can leave again. Tab
 * goes inside, where they move the map and its markers.
 *
 * @param frame  The frame.
 * @param target Its document.
 * @param onDrop Gets files that are dropped on it, which the editor's own drop zones cannot see.
 * @return The element for the map.
 */
export function fillFrame(
	frame: HTMLElement,
	target: Document,
	onDrop: ( files: File[] ) => void
): HTMLElement {
	target.open();
	target.write( PAGE );
	target.close();
	const { body } = target;
	target.documentElement.lang = document.documentElement.lang;
	body.ariaLabel = __(
		'Press Tab to move the map and its markers with the arrow keys.',
		'ashlar-blocks'
	);

	target.defaultView?.addEventListener( 'focus', () => {
		if ( target.activeElement === body ) {
			body.focus( { preventScroll: true } );
		}
		// The editor selects a block on this event, which browsers do not send for a frame.
		frame.dispatchEvent( new FocusEvent( 'focusin', { bubbles: true } ) );
	} );
	target.addEventListener( 'keydown', ( event ) => {
		// Undo, save, Escape and the way to the toolbar work from anywhere.
		const isEditors =
			event.ctrlKey ||
			event.metaKey ||
			event.altKey ||
			event.key === 'Escape' ||
			( event.target === body && event.key.startsWith( 'Arrow' ) );
		if (
			isEditors &&
			! frame.dispatchEvent( new KeyboardEvent( 'keydown', event ) )
		) {
			event.preventDefault();
		}
	} );

	target.addEventListener( 'dragover', ( event ) => event.preventDefault() );
	target.addEventListener( 'drop', ( event ) => {
		event.preventDefault();
		onDrop( [ ...( event.dataTransfer?.files ?? [] ) ] );
	} );

	const element = target.querySelector( 'div' ) ?? body;
	element.ariaLabel = frame.title;
	return element;
}
