import { store as editorStore } from '@wordpress/block-editor';
import { getBlockType, type BlockEditProps } from '@wordpress/blocks';
import { store as coreStore, type Attachment } from '@wordpress/core-data';
import { useEvent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useMemo, useReducer } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useErrorNotice } from '../editing/use-error-notice';
import { bindingsOf, isField, isImageById } from './bindings';
import { realChange, shownValues, withEmptyFields } from './bound-values';

/**
 * Gives a block's editor the values that its page will show. One without bindings gets its own.
 *
 * @param name   The block's name.
 * @param props  What core gives its editor.
 * @param locked The attributes that cannot be changed.
 */
export function useBound< Attributes extends Record< string, unknown > >(
	name: string,
	props: BlockEditProps< Attributes >,
	locked: string[]
): Pick< BlockEditProps< Attributes >, 'attributes' | 'setAttributes' > {
	const { attributes: given, setAttributes, clientId } = props;
	const isBound = Object.keys( bindingsOf( given ) ).length > 0;
	const id = isImageById( given ) ? Number( given.imageId ) : NaN;
	const stored = useSelect(
		( select ) =>
			isBound && select( editorStore ).getBlockAttributes( clientId ),
		[ isBound, clientId ]
	);
	const media = useSelect(
		( select ) =>
			id > 0
				? select( coreStore ).getEntityRecord< Attachment< 'view' > >(
						'postType',
						'attachment',
						id,
						{ context: 'view' }
					)
				: undefined,
		[ id ]
	);

	const showError = useErrorNotice();
	const [ , redraw ] = useReducer( () => ( {} ), {} );
	const write = useEvent( ( change: Record< string, unknown > ) => {
		if ( ! locked.some( ( key ) => key in change ) ) {
			const real: Partial< Attributes > = {};
			setAttributes( Object.assign( real, change ) );
			return;
		}
		showError(
			__(
				'That comes from a connected field, and cannot be changed here.',
				'ashlar-blocks'
			)
		);
		// Puts back what has been dragged.
		redraw();
	} );

	return useMemo( () => {
		if ( ! stored ) {
			return { attributes: given, setAttributes };
		}
		const typeOf = ( key: string ) =>
			getBlockType( name )?.attributes[ key ]?.type;
		const attributes = {
			...given,
			...shownValues(
				given,
				stored,
				( key ) => typeOf( key ) === 'number'
			),
			...( id >= 0 && {
				imageUrl: (
					media?.media_details?.sizes?.[ `${ given.imageSize }` ] ??
					media
				)?.source_url,
			} ),
			...( id >= 0 &&
				! isField( given, 'imageAlt' ) && {
					imageAlt: media?.alt_text,
				} ),
		};
		return {
			attributes,
			setAttributes( change ) {
				const real = realChange(
					typeof change === 'function'
						? change( attributes )
						: change,
					attributes,
					stored
				);
				write( withEmptyFields( real, attributes, typeOf ) );
			},
		};
	}, [ name, given, stored, id, media, setAttributes, write ] );
}
