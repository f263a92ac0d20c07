// A visitor's search and filters. Their fields come from server/Finder.php.
import { fold } from '../../../common/page/fold';
import type { Options } from '../../../common/page/start-blocks';
import { part } from '../markup';
import { FILTERED, itemsOf } from './entries';
import { nearMe } from './near-me';

/** The pause in typing after which the map follows and the count is read out, in milliseconds. */
const PAUSE = 400;

const SEARCHED = [ 'title', 'category', 'text', 'link' ]
	.map( ( name ) => `.${ part( name ) }` )
	.join();

/**
 * Has the fields above a map narrow its list.
 *
 * @param canvas  The map's place in the block.
 * @param options The block's options.
 */
export function startFinder( canvas: HTMLElement, options: Options ): void {
	// An Author cannot write a form.
	const form = canvas.previousElementSibling;
	const status = form?.querySelector( '[role="status"]' );
	if ( ! ( form instanceof HTMLFormElement ) || ! status ) {
		return;
	}
	const message = ( name: string ) =>
		form.querySelector( `[hidden] > .is-${ name }` )?.textContent ?? '';
	const search = form.querySelector< HTMLInputElement >( '[type="search"]' );
	const boxes = [
		...form.querySelectorAll< HTMLInputElement >( '[type="checkbox"]' ),
	];

	const items = itemsOf( canvas );
	let texts: { words: string; category: string }[] | undefined;
	let timer: ReturnType< typeof setTimeout >;

	function narrow( pause: number ) {
		texts ??= items.map( ( item ) => ( {
			words: [ ...item.querySelectorAll( SEARCHED ) ]
				.map( ( one ) => fold( one.textContent ) )
				.join( ' ' ),
			category:
				item
					.querySelector( `.${ part( 'category' ) }` )
					?.textContent.trim() ?? '',
		} ) );
		const wanted = fold( search?.value ?? '' )
			.split( /\s+/ )
			.filter( Boolean );
		const categories = boxes
			.filter( ( box ) => box.checked )
			.map( ( box ) => box.parentElement?.textContent.trim() );
		const fits = texts.map(
			( { words, category } ) =>
				( ! categories.length || categories.includes( category ) ) &&
				wanted.every( ( word ) => words.includes( word ) )
		);
		items.forEach( ( item, at ) =>
			item.toggleAttribute( 'hidden', ! fits[ at ] )
		);

		const count = fits.filter( Boolean ).length;
		clearTimeout( timer );
		timer = setTimeout( () => {
			canvas.dispatchEvent( new Event( FILTERED ) );
			status?.replaceChildren(
				message( count ? 'found' : 'none' )
					.replace( '%1$s', String( count ) )
					.replace( '%2$s', String( items.length ) )
			);
		}, pause );
	}

	form.oninput = ( { target } ) => narrow( target === search ? PAUSE : 0 );
	form.onsubmit = ( event ) => {
		event.preventDefault();
		narrow( 0 );
	};
	// A browser fills the fields in again after Back, and a visitor can be quicker than this script.
	if (
		search?.value ||
		boxes.some( ( box ) => box.checked ) ||
		items.some( ( item ) => item.hidden )
	) {
		narrow( 0 );
	}

	const button = form.querySelector< HTMLElement >( '[aria-pressed]' );
	if ( button ) {
		nearMe( button, items, options.units === 'mi', ( name ) =>
			status.replaceChildren( message( name ) )
		);
	}
}
