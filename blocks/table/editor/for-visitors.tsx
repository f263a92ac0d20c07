import { Notice, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { FIELD } from '../../../common/controls/control-props';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { Switch, switchesFor } from '../../../common/controls/switch';
import type { Attributes } from '../attributes';
import { MAX_CELLS } from '../grid/shape';
import { ColumnControls } from './column-controls';
import { FirstOrder } from './first-order';
import { sortObstacle } from './sort-obstacle';
import type { TableEditor } from './use-table-editor';

interface Props {
	settings: Attributes;
	editor: TableEditor;
}

function PageSize( { settings: { pageSize }, editor }: Props ) {
	// An emptied field must not switch the pages off.
	const [ draft, setDraft ] = useState< string >();
	const rows = editor.footStart - editor.bodyStart - editor.subheadings.size;
	return (
		<TextControl
			{ ...FIELD }
			type="number"
			min={ 1 }
			label={ __( 'Rows per page', 'ashlar-blocks' ) }
			help={
				rows <= pageSize &&
				__(
					'All rows fit on one page, so visitors get no pages yet.',
					'ashlar-blocks'
				)
			}
			value={ draft ?? pageSize }
			onChange={ ( value ) => {
				const size = Math.min( MAX_CELLS, parseInt( value, 10 ) );
				setDraft( size >= 1 ? undefined : value );
				if ( size >= 1 ) {
					editor.commit( { pageSize: size }, 'page-size' );
				}
			} }
			onBlur={ () => setDraft( undefined ) }
		/>
	);
}

export function ForVisitors( props: Props ) {
	const { settings, editor } = props;
	const toggle = switchesFor( settings, editor.commit );
	const obstacle = settings.sortable && sortObstacle( editor );
	const sorts = settings.sortable && ! obstacle;
	const hasPages = settings.pageSize >= 1;
	const hasChoices =
		sorts ||
		settings.searchable ||
		hasPages ||
		settings.columnFilters?.some( Boolean );

	return (
		<>
			<SettingsPanel title={ __( 'For visitors', 'ashlar-blocks' ) }>
				{ toggle(
					'sortable',
					__( 'Sort by column', 'ashlar-blocks' )
				) }
				{ obstacle && (
					<Notice status="warning" isDismissible={ false }>
						{ obstacle }
					</Notice>
				) }
				{ sorts && <FirstOrder { ...props } /> }
				{ toggle( 'searchable', __( 'Search', 'ashlar-blocks' ) ) }
				<Switch
					label={ __( 'Pages', 'ashlar-blocks' ) }
					checked={ hasPages }
					onChange={ ( isOn ) =>
						editor.commit( { pageSize: isOn ? 10 : 0 } )
					}
				/>
				{ hasPages && <PageSize { ...props } /> }
				{ toggle(
					'downloadable',
					__( 'Download as CSV', 'ashlar-blocks' )
				) }
				{ toggle( 'printable', __( 'Print', 'ashlar-blocks' ) ) }
				{ hasChoices &&
					toggle(
						'hasShareableView',
						__( 'Keep the view in the address', 'ashlar-blocks' ),
						__(
							'Visitors can share their search, filters, order and page, and go back to the last.',
							'ashlar-blocks'
						)
					) }
			</SettingsPanel>
			<ColumnControls { ...props } sorts={ sorts } />
		</>
	);
}
