import { TextControl } from '@wordpress/components';
import { memo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import isShallowEqual from '@wordpress/is-shallow-equal';
import { Choice } from '../../../common/controls/choice';
import { FIELD } from '../../../common/controls/control-props';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { switchesFor } from '../../../common/controls/switch';
import { MoveToStyle } from '../../../common/editing/move-to-style';
import { withNameMoved } from '../../../common/table/header-color';
import { HeaderColorControl } from '../../../common/table/header-color-control';
import { LengthControl } from '../../../common/table/length-control';
import { LookControls } from '../../../common/table/look-controls';
import type { Attributes } from '../attributes';
import { ForVisitors } from './for-visitors';
import type { TableEditor } from './use-table-editor';
import { withSelected } from './with-selected';

interface Props {
	settings: Attributes;
	editor: TableEditor;
}

function Parts( {
	settings,
	editor: { shape, bodyStart, footStart, commit },
}: Props ) {
	const toggle = switchesFor( settings, commit );
	const rowCount = (
		key: 'headerRows' | 'footerRows',
		label: string,
		actual: number
	) => (
		<TextControl
			{ ...FIELD }
			type="number"
			min={ 1 }
			max={ shape.height }
			label={ label }
			help={
				actual > settings[ key ] &&
				__(
					'More rows belong to it, to keep merged cells whole.',
					'ashlar-blocks'
				)
			}
			value={ settings[ key ] }
			onChange={ ( value ) =>
				commit( {
					[ key ]: Math.min(
						shape.height,
						Math.max( 1, parseInt( value, 10 ) || 1 )
					),
				} )
			}
		/>
	);

	return (
		<SettingsPanel title={ __( 'Structure', 'ashlar-blocks' ) }>
			{ toggle( 'hasCaption', __( 'Caption', 'ashlar-blocks' ) ) }
			{ settings.hasCaption &&
				toggle(
					'isCaptionHidden',
					__( 'For screen readers only', 'ashlar-blocks' )
				) }
			{ toggle(
				'hasColumnHeaders',
				__( 'Column headers', 'ashlar-blocks' )
			) }
			{ settings.hasColumnHeaders &&
				rowCount(
					'headerRows',
					__( 'Header rows', 'ashlar-blocks' ),
					bodyStart
				) }
			{ toggle( 'hasRowHeaders', __( 'Row headers', 'ashlar-blocks' ) ) }
			{ toggle( 'hasFooter', __( 'Footer', 'ashlar-blocks' ) ) }
			{ settings.hasFooter && (
				<Choice
					label={ __( 'The footer holds', 'ashlar-blocks' ) }
					value={ settings.footerType }
					options={ {
						rows: __( 'The last rows', 'ashlar-blocks' ),
						note: __( 'A note across the table', 'ashlar-blocks' ),
					} }
					onChange={ ( footerType ) => commit( { footerType } ) }
				/>
			) }
			{ settings.hasFooter &&
				settings.footerType === 'rows' &&
				rowCount(
					'footerRows',
					__( 'Footer rows', 'ashlar-blocks' ),
					shape.height - footStart
				) }
		</SettingsPanel>
	);
}

function Appearance( { settings, editor }: Props ) {
	const { selection, commit, setAttributes } = editor;
	const toggle = switchesFor( settings, commit );
	const { left, right } = selection.area;

	const setWidth = ( width = '' ) =>
		setAttributes( {
			columnWidths: withSelected( editor, settings.columnWidths, width ),
		} );

	return (
		<SettingsPanel title={ __( 'Appearance', 'ashlar-blocks' ) }>
			<LookControls look={ settings } onChange={ commit } />
			{ toggle(
				'hasStickyHeader',
				__( 'Sticky header row', 'ashlar-blocks' ),
				__(
					'A long table then scrolls in its own box.',
					'ashlar-blocks'
				)
			) }
			{ toggle(
				'isStacked',
				__( 'Stack on small screens', 'ashlar-blocks' )
			) }
			{ ! settings.minCellWidth &&
				toggle(
					'hasFixedLayout',
					__( 'Fixed layout', 'ashlar-blocks' ),
					__(
						'Columns share the width equally, whatever they hold.',
						'ashlar-blocks'
					)
				) }
			<LengthControl
				label={
					right - left > 1
						? __( 'Width of the selected columns', 'ashlar-blocks' )
						: sprintf(
								/* translators: %d: column number. */
								__( 'Width of column %d', 'ashlar-blocks' ),
								left + 1
							)
				}
				units={ [ '%', 'px', 'em', 'rem' ] }
				value={ settings.columnWidths?.[ left ] }
				onChange={ setWidth }
			/>
		</SettingsPanel>
	);
}

// Typing in a cell changes nothing that is shown here.
const differOnlyInText = ( a: Props, b: Props ) =>
	a.editor === b.editor &&
	isShallowEqual( { ...a.settings, rows: 0 }, { ...b.settings, rows: 0 } );

export const Sidebar = memo( function MemoSidebar( props: Props ) {
	return (
		<>
			<Parts { ...props } />
			<ForVisitors { ...props } />
			<Appearance { ...props } />
			{ props.settings.headerColor && (
				<MoveToStyle change={ withNameMoved( props.settings ) } />
			) }
			<HeaderColorControl
				look={ props.settings }
				onChange={ props.editor.setAttributes }
			/>
		</>
	);
}, differOnlyInText );
