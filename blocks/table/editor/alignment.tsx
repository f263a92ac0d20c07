import {
	MenuGroup,
	MenuItem,
	ToolbarDropdownMenu,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import {
	alignCenter,
	alignLeft,
	alignRight,
	justifyBottom,
	justifyCenterVertical,
	justifyTop,
} from '@wordpress/icons';
import type { ReactElement } from 'react';
import { setOnCells } from '../grid/cells';
import { cellAt } from '../grid/stored';
import type { TableEditor } from './use-table-editor';

const ICONS = { left: alignLeft, center: alignCenter, right: alignRight };

// Aligns the selected cells. Choosing the current alignment again takes it off.
export function Alignment( { editor }: { editor: TableEditor } ) {
	const { active, area } = editor.selection;
	const cell = cellAt( editor.getAttributes().rows, active );

	const item = (
		key: 'align' | 'valign',
		[ value, icon, label ]: [ string, ReactElement, string ],
		onClose: () => void
	) => (
		<MenuItem
			key={ value }
			role="menuitemradio"
			icon={ icon }
			iconPosition="left"
			isSelected={ cell[ key ] === value }
			className={ cell[ key ] === value ? 'is-pressed' : undefined }
			onClick={ () => {
				onClose();
				editor.run( {
					change: ( table ) =>
						setOnCells( table, area, {
							[ key ]: cell[ key ] === value ? undefined : value,
						} ),
					announce: __( 'Alignment changed.', 'ashlar-blocks' ),
				} );
			} }
		>
			{ label }
		</MenuItem>
	);

	return (
		<ToolbarDropdownMenu
			icon={
				Object.hasOwn( ICONS, cell.align ?? '' )
					? ICONS[ cell.align ?? 'left' ]
					: alignLeft
			}
			label={ __( 'Align cells', 'ashlar-blocks' ) }
		>
			{ ( { onClose } ) => (
				<>
					<MenuGroup>
						{ item(
							'align',
							[
								'left',
								alignLeft,
								__( 'Align left', 'ashlar-blocks' ),
							],
							onClose
						) }
						{ item(
							'align',
							[
								'center',
								alignCenter,
								__( 'Align center', 'ashlar-blocks' ),
							],
							onClose
						) }
						{ item(
							'align',
							[
								'right',
								alignRight,
								__( 'Align right', 'ashlar-blocks' ),
							],
							onClose
						) }
					</MenuGroup>
					<MenuGroup>
						{ item(
							'valign',
							[
								'top',
								justifyTop,
								__( 'Align top', 'ashlar-blocks' ),
							],
							onClose
						) }
						{ item(
							'valign',
							[
								'middle',
								justifyCenterVertical,
								__( 'Align middle', 'ashlar-blocks' ),
							],
							onClose
						) }
						{ item(
							'valign',
							[
								'bottom',
								justifyBottom,
								__( 'Align bottom', 'ashlar-blocks' ),
							],
							onClose
						) }
					</MenuGroup>
				</>
			) }
		</ToolbarDropdownMenu>
	);
}
