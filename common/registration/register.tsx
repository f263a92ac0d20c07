import {
	getBlockType,
	registerBlockType,
	type BlockEditProps,
	type BlockType,
} from '@wordpress/blocks';
import { useMemo } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { repair } from '../attributes/repair';
import { LockedContext, useLockedNames } from '../bindings/locks';
import { useBound } from '../bindings/use-bound';

type Settings< Attributes extends Record< string, unknown > > = Parameters<
	typeof registerBlockType< Attributes >
>[ 1 ];

/**
 * Registers one of our blocks. Its `edit` and `save` can then trust the types of its attributes.
 *
 * @param name     The block's name. The server has sent its block.json already.
 * @param settings What block.json cannot hold.
 */
export function registerBlock< Attributes extends Record< string, unknown > >(
	name: string,
	settings: Settings< Attributes >
): void {
	const { edit: Edit, save } = settings;
	const sound = ( attributes: Attributes ) =>
		repair( attributes, getBlockType( name )?.attributes ?? {} );

	// Transforms and core's numbering of footnotes read the attributes in the store, so they are
	// repaired on their way into it too.
	addFilter(
		'blocks.getBlockAttributes',
		name,
		( attributes: Attributes, type?: BlockType ) =>
			type?.name === name
				? repair( attributes, type.attributes )
				: attributes
	);

	addFilter(
		'blocks.switchToBlockType.transformedBlock',
		name,
		( block: { name: string; attributes: Attributes } ) =>
			block.name === name
				? { ...block, attributes: sound( block.attributes ) }
				: block
	);

	function Repaired( props: BlockEditProps< Attributes > ) {
		const locked = useLockedNames( name, props.attributes, props.context );
		const { attributes, setAttributes } = useBound( name, props, locked );
		return (
			<LockedContext.Provider value={ locked }>
				<Edit
					{ ...props }
					setAttributes={ setAttributes }
					attributes={ useMemo(
						() => sound( attributes ),
						[ attributes ]
					) }
				/>
			</LockedContext.Provider>
		);
	}
	registerBlockType( name, {
		...settings,
		edit: Repaired,
		save: ( props ) =>
			save( { ...props, attributes: sound( props.attributes ) } ),
	} );
}
