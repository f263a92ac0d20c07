import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';
import { Button, Notice } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Icon, plus, search as searchIcon } from '@wordpress/icons';
import { addQueryArgs } from '@wordpress/url';
import type { FocusEvent, FormEvent } from 'react';
import { messageOf } from '../../../common/text/error-message';
import { isLink, parseLink } from '../geo/parse-link';
import { parseLocation, type Location } from '../geo/parse-location';
import { isOnGlobe } from '../geo/point';
import { coordinates } from '../markup';

async function find( query: string ): Promise< Location[] > {
	const location = parseLocation( query );
	if ( location && ! isOnGlobe( location ) ) {
		throw new Error(
			__(
				'Latitude goes from -90 to 90, and longitude from -180 to 180. Give the latitude first.',
				'ashlar-blocks'
			)
		);
	}
	const link = ! location && isLink( query ) ? parseLink( query ) : undefined;
	if ( link && ! link.label ) {
		throw new Error(
			link.isShort
				? __(
						'That is a short link, which cannot be read. Open it, and copy the full address from the browser.',
						'ashlar-blocks'
					)
				: __(
						'That link has no coordinates. Open it, and copy the full address from the browser.',
						'ashlar-blocks'
					)
		);
	}
	// A link can name its place and leave the search to us.
	const found = location
		? [ location ]
		: await apiFetch< Location[] >( {
				path: addQueryArgs( '/ashlar/v1/geocode', {
					search: link?.label ?? query,
				} ),
			} );
	if ( ! found.length ) {
		throw new Error(
			__(
				'Nothing was found. Try fewer words, or paste coordinates.',
				'ashlar-blocks'
			)
		);
	}
	return found;
}

interface Props {
	onShow: ( location: Location ) => void;
	onAdd: ( location: Location ) => void;
}

// Searches on Enter only: the services' rules forbid a request per keystroke.
export function Search( { onShow, onAdd }: Props ) {
	const [ query, setQuery ] = useState( '' );
	const [ state, setState ] = useState< {
		found?: Location[];
		error?: string;
		isBusy?: boolean;
	} >( {} );
	const searchRef = useRef( 0 );
	const inputRef = useRef< HTMLInputElement >( null );
	const label = __( 'Address, coordinates or map link', 'ashlar-blocks' );

	function reset( text: string ) {
		searchRef.current++;
		setQuery( text );
		setState( {} );
	}

	async function submit( event: FormEvent ) {
		event.preventDefault();
		const search = ++searchRef.current;
		setState( { isBusy: true } );
		const result: typeof state = await find( query.trim() ).then(
			( found ) => ( { found } ),
			( error ) => ( { error: messageOf( error ) } )
		);
		// The author may have typed on, or left the block.
		if ( search !== searchRef.current || ! inputRef.current ) {
			return;
		}
		setState( result );
		if ( result.found?.[ 0 ] ) {
			onShow( result.found[ 0 ] );
			const count = result.found.length;
			speak(
				sprintf(
					/* translators: %d: the number of places. */
					_n(
						'%d place found.',
						'%d places found.',
						count,
						'ashlar-blocks'
					),
					count
				)
			);
		}
	}

	return (
		<form className="ashlar-map-search" onSubmit={ submit }>
			<div>
				<input
					ref={ inputRef }
					type="search"
					required
					aria-label={ label }
					placeholder={ label }
					value={ query }
					onChange={ ( event ) => reset( event.target.value ) }
				/>
				<Button
					size="compact"
					type="submit"
					icon={ searchIcon }
					label={ __( 'Search', 'ashlar-blocks' ) }
					isBusy={ state.isBusy }
				/>
			</div>
			{ state.error && (
				<Notice status="error" isDismissible={ false }>
					{ state.error }
				</Notice>
			) }
			{ state.found?.map( ( location, index ) => {
				const name = location.label || coordinates( location );
				return (
					<Button
						key={ index }
						size="compact"
						aria-label={ sprintf(
							/* translators: %s: the name of a place. */
							__( 'Add a marker at %s', 'ashlar-blocks' ),
							name
						) }
						onFocus={ ( { target }: FocusEvent ) =>
							target.matches( ':focus-visible' ) &&
							onShow( location )
						}
						onClick={ () => {
							onAdd( location );
							reset( '' );
							inputRef.current?.focus();
						} }
					>
						{ name }
						<Icon icon={ plus } />
					</Button>
				);
			} ) }
		</form>
	);
}
