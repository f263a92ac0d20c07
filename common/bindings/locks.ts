import { store as editorStore } from '@wordpress/block-editor';
import { getBlockBindingsSource } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { createContext, useContext } from '@wordpress/element';
import { isRecord } from '../attributes/with-defaults';
import { bindingOf, isField, isImageById } from './bindings';
import { itemOf } from './items';

/**
 * Lists the attributes whose source cannot be edited here, as a field in a template. Core only locks
 * a `RichText` that is named for one, and would write any other change to the source all the same.
 *
 * @param block      The block's name.
 * @param attributes Its attributes.
 * @param context    Its context.
 */
export function useLockedNames(
	block: string,
	attributes: Record< string, unknown >,
	context: unknown
): string[] {
	const { metadata } = attributes;
	return useSelect(
		( select ) => {
			// There is no stable way to learn what core binds. On 6.8 that is nothing of ours.
			const names = metadata
				? select( editorStore ).getSettings()
						.__experimentalBlockBindingsSupportedAttributes?.[
						block
					]
				: undefined;
			return ( names ?? [] ).filter( ( name ) => {
				const binding = bindingOf( { metadata }, name );
				if ( ! isRecord( binding ) ) {
					return false;
				}
				const { args } = binding;
				const source = getBlockBindingsSource( `${ binding.source }` );
				return (
					source &&
					! source.canUserEditValue?.( { select, context, args } )
				);
			} );
		},
		[ block, metadata, context ]
	);
}

export const LockedContext = createContext< string[] >( [] );

/** Gives a function that names the locked attribute, if any, that is or holds the given one. */
export function useLock() {
	const locked = useContext( LockedContext );
	return ( name: string ) =>
		locked.find( ( one ) => one === name || one === itemOf( name )?.[ 0 ] );
}

/**
 * Gives the props that lock a block's `ImageField`.
 *
 * @param attributes The block's attributes.
 */
export function useImageLocks( attributes: object ) {
	const lock = useLock();
	return {
		isUrlLocked: !! ( lock( 'imageUrl' ) ?? lock( 'imageId' ) ),
		isAltLocked:
			!! lock( 'imageAlt' ) ||
			// The page takes the library's.
			( isImageById( attributes ) &&
				! isField( attributes, 'imageAlt' ) ),
	};
}
