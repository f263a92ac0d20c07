import type { BlockEditProps, BlockType } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import {
	readClasses,
	writeClasses,
} from '../../common/attributes/class-options';
import type { ClassOptions } from '../types';

type Values = Record< string, unknown >;
type EditProps = BlockEditProps< Values > & { name: string };

export interface ExtensionProps {
	/** The block's attributes, and the options that are stored as classes. */
	values: Values;
	/** Takes either kind, and stores each where it belongs. */
	onChange: ( change: Values ) => void;
}

export interface Extension {
	/** Attributes for the block's comment. They must not change its saved HTML. */
	attributes?: BlockType[ 'attributes' ];
	/** Options that are stored in the block's `className`. */
	classes?: ClassOptions;
	/** Rendered while the block is selected. */
	controls?: ComponentType< ExtensionProps >;
	/** Gives other settings of the block type to change. */
	settings?: ( type: BlockType ) => object;
}

const extensions = new Map< string, Extension[] >();

function Controls( {
	extension: { classes = {}, controls: Component },
	attributes,
	setAttributes,
}: EditProps & { extension: Extension } ) {
	function onChange( change: Values ) {
		const stored = Object.fromEntries(
			Object.entries( change ).filter(
				( [ name ] ) => ! ( name in classes )
			)
		);
		setAttributes( {
			className: writeClasses( attributes.className, classes, change ),
			...stored,
		} );
	}
	return (
		Component && (
			<Component
				values={ {
					...attributes,
					...readClasses( attributes.className, classes ),
				} }
				onChange={ onChange }
			/>
		)
	);
}

// One pair of filters serves all extensions, so another block pays one look-up however many there are.
function addFilters() {
	addFilter(
		'blocks.registerBlockType',
		'ashlar/extend-block',
		( type: BlockType, name: string, deprecation: unknown ) =>
			( extensions.get( name ) ?? [] ).reduce(
				( result, { attributes, settings } ) => ( {
					...result,
					attributes: { ...result.attributes, ...attributes },
					...( ! deprecation && settings?.( result ) ),
				} ),
				type
			)
	);
	addFilter(
		'editor.BlockEdit',
		'ashlar/extend-block',
		( BlockEdit: ComponentType< EditProps > ) =>
			function Extended( props: EditProps ) {
				return (
					<>
						<BlockEdit { ...props } />
						{ props.isSelected &&
							extensions
								.get( props.name )
								?.map( ( extension, index ) => (
									<Controls
										key={ index }
										{ ...props }
										extension={ extension }
									/>
								) ) }
					</>
				);
			}
	);
}

/**
 * Adds options to a block without touching its saved HTML, so that it stays valid with and without them.
 *
 * @param name      The block's name.
 * @param extension What to add.
 */
export function extendBlock( name: string, extension: Extension ): void {
	if ( ! extensions.size ) {
		addFilters();
	}
	extensions.set( name, [ ...( extensions.get( name ) ?? [] ), extension ] );
}
