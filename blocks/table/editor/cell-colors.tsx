import { ColorPalette, ContrastChecker } from '@wordpress/block-editor';
import { Dropdown, TabPanel, ToolbarButton } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';
import { __, _x } from '@wordpress/i18n';
import { color as colorIcon } from '@wordpress/icons';
import { PRESET, usePalette } from '../../../common/controls/color';
import { setOnCells } from '../grid/cells';
import { cellAt } from '../grid/stored';
import type { TableEditor } from './use-table-editor';
import { worstContrast, type ColorPair } from './worst-contrast';

interface Props {
	editor: TableEditor;
}

function Colors( { editor }: Props ) {
	const { selection, rootRef, run } = editor;
	const palette = usePalette();
	const cell = cellAt( editor.getAttributes().rows, selection.active );
	const opening = useInstanceId( Colors );
	const [ pair, setPair ] = useState< ColorPair >();

	useEffect( () => {
		const colored = rootRef.current?.querySelectorAll(
			'.is-in-selection:is(.has-background, .has-text-color)'
		);
		setPair( worstContrast( colored ?? [] ) );
	}, [ selection, rootRef ] );

	function set( key: 'background' | 'color', chosen: string | undefined ) {
		const color = palette.stored( chosen )?.replace( PRESET, '' );
		run( {
			change: ( table ) =>
				setOnCells( table, selection.area, { [ key ]: color } ),
			announce: __( 'Color changed.', 'ashlar-blocks' ),
			keepsFocus: true,
			// The picker reports each step of a drag.
			series: color?.startsWith( '#' ) ? key + opening : undefined,
		} );
	}

	return (
		<div className="ashlar-table-colors">
			<TabPanel
				tabs={ [
					{
						name: 'background',
						title: __( 'Background', 'ashlar-blocks' ),
					},
					{
						name: 'color',
						title: _x( 'Text', 'color', 'ashlar-blocks' ),
					},
				] }
			>
				{ ( { name, title } ) => {
					const key = name === 'color' ? name : 'background';
					const color = cell[ key ];
					return (
						<ColorPalette
							aria-label={ title }
							value={ palette.shown(
								! color || color.startsWith( '#' )
									? color
									: PRESET + color
							) }
							onChange={ ( chosen ) => set( key, chosen ) }
						/>
					);
				} }
			</TabPanel>
			{ pair && <ContrastChecker { ...pair } /> }
		</div>
	);
}

// The selected cells' background and text color.
export function CellColors( { editor }: Props ) {
	return usePalette().hasChoices ? (
		<Dropdown
			popoverProps={ { placement: 'top-start' } }
			renderToggle={ ( { isOpen, onToggle } ) => (
				<ToolbarButton
					icon={ colorIcon }
					label={ __( 'Cell colors', 'ashlar-blocks' ) }
					aria-haspopup="true"
					aria-expanded={ isOpen }
					onClick={ onToggle }
				/>
			) }
			renderContent={ () => <Colors editor={ editor } /> }
		/>
	) : null;
}
