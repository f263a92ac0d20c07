import { store as editorStore } from '@wordpress/block-editor';
import { getBlockType, type BlockEditProps } from '@wordpress/blocks';
import { store as coreStore, type Attachment } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { bindingsOf, isField } from './bindings';
import { realChange, shownValues } from './bound-values';

/**
 * Gives a block's editor the values that its page will show. One without bindings gets its own.
 *
 * @param name  The block's name.
 * @param props What core gives its editor.
 */
export function useBound< Attributes extends Record< string, unknown > >(
	name: string,
	props: BlockEditProps< Attributes >
): Pick< BlockEditProps< Attributes >, 'attributes' | 'setAttributes' > {
	const { attributes: given, setAttributes, clientId } = props;
	const isBound = Object.keys( bindingsOf( given ) ).length > 0;
	const isById =
		isField( given, 'imageId' ) && ! isField( given, 'imageUrl' );
	const id = isById ? Number( given.imageId ) : NaN;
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

	return useMemo( () => {
		if ( ! stored ) {
			return { attributes: given, setAttributes };
		}
		const schemas = getBlockType( name )?.attributes;
		const attributes = {
			...given,
			...shownValues(
				given,
				stored,
				( key ) => schemas?.[ key ]?.type === 'number'
			),
			...( id >= 0 && { imageUrl: media?.source_url } ),
			...( id >= 0 &&
				! isField( given, 'imageAlt' ) && {
					imageAlt: media?.alt_text,
				} ),
		};
		return {
			attributes,
			setAttributes( change ) {
				const real: Partial< Attributes > = {};
				setAttributes(
					Object.assign(
						real,
						realChange(
							typeof change === 'function'
								? change( attributes )
								: change,
							attributes,
							stored
						)
					)
				);
			},
		};
	}, [ name, given, stored, id, media, setAttributes ] );
}
