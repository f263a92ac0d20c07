import {
	InnerBlocks,
	store as editorStore,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { TextControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ColumnsControl, columnsStyle } from '../../common/controls/columns';
import { FIELD } from '../../common/controls/control-props';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { useSettled } from '../../common/editing/use-settled';
import { keepTyping } from '../../common/text/field-keys';
import type { Attributes } from './attributes';

const MEMBER = {
	name: 'ashlar/bio',
	attributes: { arrangement: 'centered', level: 3 },
};
const TEMPLATE = [ 1, 2, 3 ].map( () => [ MEMBER.name, MEMBER.attributes ] );

export function Edit( {
	attributes: { columns, maxMembers },
	setAttributes,
	clientId,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const { count, isInside } = useSelect(
		( select ) => ( {
			count: select( editorStore ).getBlockCount( clientId ),
			isInside: select( editorStore ).hasSelectedInnerBlock( clientId ),
		} ),
		[ clientId ]
	);
	const rootRef = useRef< HTMLElement >( null );
	const isOpen = useSettled( isSelected || isInside, rootRef );
	const isFull = !! maxMembers && count >= maxMembers;
	const props = useInnerBlocksProps(
		useBlockProps( { ref: rootRef, style: columnsStyle( columns ) } ),
		{
			// With nothing allowed, the inserter and Duplicate stop too.
			allowedBlocks: isFull ? [] : [ MEMBER.name ],
			renderAppender:
				! isFull &&
				( isOpen || ! count ) &&
				InnerBlocks.ButtonBlockAppender,
			template: TEMPLATE.slice( 0, maxMembers || undefined ),
			defaultBlock: MEMBER,
			directInsert: true,
			orientation: 'horizontal',
		}
	);

	return (
		<>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<ColumnsControl
					value={ columns }
					onChange={ ( next ) => setAttributes( { columns: next } ) }
				/>
				<TextControl
					{ ...FIELD }
					type="number"
					min={ 1 }
					label={ __( 'Most members', 'ashlar-blocks' ) }
					help={ __(
						'Leave it empty for no limit. Nobody is removed.',
						'ashlar-blocks'
					) }
					value={ maxMembers ?? '' }
					onChange={ ( text ) =>
						setAttributes( {
							maxMembers:
								Math.max( 0, parseInt( text, 10 ) ) ||
								undefined,
						} )
					}
				/>
			</SettingsPanel>
			<div { ...props } onKeyDownCapture={ keepTyping } />
		</>
	);
}
