// Search and pages for visitors. The controls are made here, so that there are none without it.
import { element } from '../../common/page/element';
import { fold } from '../../common/page/fold';
import { numberIn } from '../../common/page/number-in';
import { startBlocks } from '../../common/page/start-blocks';

/** See blocks/file-uploader/server/Controls.php. */
type Labels = Record<
	'search' | 'found' | 'none' | 'pages' | 'page' | 'previous' | 'next',
	string
>;

const PART = 'wp-block-ashlar-file-uploader__';

startBlocks< Labels >(
	'file-uploader',
	'data-ashlar-files',
	( root, options, labels ) => {
		const list = root.querySelector( `:scope > .${ PART }files` );
		if ( ! list ) {
			return;
		}
		// A copy of a started block has dead controls.
		root.querySelectorAll(
			`:scope > :is(.${ PART }search, .${ PART }pages)`
		).forEach( ( part ) => part.remove() );

		const files = [ ...list.children ].map( ( row ) => ( {
			row,
			text: fold( row.textContent ?? '' ),
		} ) );
		const perPage =
			Math.floor( numberIn( options.perPage, 0, 1000 ) ) || files.length;
		let page = 0;
		let last = 0;

		const input = element( 'input', { type: 'search' } );
		const found = element( 'span', { role: 'status' } );
		const search = element(
			'div',
			{ class: `${ PART }search` },
			element( 'label', {}, labels.search, input ),
			found
		);
		const place = element( 'span', { role: 'status' } );
		const previous = turner( labels.previous, -1 );
		const next = turner( labels.next, 1 );
		const pages = element(
			'div',
			{
				class: `${ PART }pages`,
				role: 'group',
				'aria-label': labels.pages,
			},
			previous,
			place,
			next
		);

		function turner( label: string, step: number ) {
			const button = element( 'button', { type: 'button' }, label );
			button.addEventListener( 'click', () => {
				if ( page + step >= 0 && page + step <= last ) {
					page += step;
					show();
					// A shorter page would leave the button, and the focus, out of sight.
					button.scrollIntoView( { block: 'nearest' } );
				}
			} );
			return button;
		}

		function show() {
			const words = fold( input.value ).match( /\S+/g ) ?? [];
			let count = 0;
			for ( const { row, text } of files ) {
				const isMatch = words.every( ( word ) =>
					text.includes( word )
				);
				row.toggleAttribute( 'hidden', ! isMatch );
				// By a class, so that print has all pages.
				row.classList.toggle(
					'is-off-page',
					isMatch && Math.floor( count++ / perPage ) !== page
				);
			}
			last = Math.ceil( count / perPage ) - 1;
			const result = count
				? labels.found.replace( '%s', `${ count }` )
				: labels.none;
			found.textContent = words.length ? result : '';
			pages.hidden = ! ( last > 0 );
			place.textContent = labels.page
				.replace( '%1$s', `${ page + 1 }` )
				.replace( '%2$s', `${ last + 1 }` );
			// A disabled button would lose the focus.
			previous.ariaDisabled = `${ ! page }`;
			next.ariaDisabled = `${ page === last }`;
		}

		input.addEventListener( 'input', () => {
			page = 0;
			show();
		} );
		show();
		if ( options.search ) {
			list.before( search );
		}
		list.after( pages );
		return () => root.contains( pages );
	}
);
