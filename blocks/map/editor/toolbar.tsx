import { downloadBlob } from '@wordpress/blob';
import { BlockControls } from '@wordpress/block-editor';
import { ToolbarButton, ToolbarDropdownMenu } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { download, upload } from '@wordpress/icons';
import { FilePicker } from '../../../common/import/file-picker';
import type { Attributes } from '../attributes';
import { toGeoJson } from '../export/to-geojson';
import type { Kind } from '../geo/path';
import { ENDINGS } from '../import/types';
import { useColors } from './use-colors';

interface Props {
	attributes: Attributes;
	onAdd: () => void;
	onDraw: ( kind: Kind ) => void;
	onImport: ( file: File ) => void;
}

export function Toolbar( { attributes, onAdd, onDraw, onImport }: Props ) {
	const { cssOf } = useColors();
	const draw = __( 'Draw', 'ashlar-blocks' );
	return (
		<BlockControls group="other">
			<ToolbarButton onClick={ onAdd }>
				{ __( 'Add marker', 'ashlar-blocks' ) }
			</ToolbarButton>
			<ToolbarDropdownMenu
				icon={ null }
				label={ draw }
				text={ draw }
				toggleProps={ { showTooltip: false } }
				controls={ [
					{
						title: __( 'Draw a route', 'ashlar-blocks' ),
						onClick: () => onDraw( 'route' ),
					},
					{
						title: __( 'Draw an area', 'ashlar-blocks' ),
						onClick: () => onDraw( 'area' ),
					},
				] }
			/>
			<FilePicker accept={ ENDINGS } onPick={ onImport }>
				{ ( open ) => (
					<ToolbarButton
						icon={ upload }
						label={ __( 'Import a file', 'ashlar-blocks' ) }
						onClick={ open }
					/>
				) }
			</FilePicker>
			<ToolbarButton
				icon={ download }
				label={ __( 'Export GeoJSON', 'ashlar-blocks' ) }
				disabled={
					! attributes.markers.length && ! attributes.shapes.length
				}
				onClick={ () =>
					downloadBlob(
						'map.geojson',
						toGeoJson( attributes, cssOf ),
						'application/geo+json'
					)
				}
			/>
		</BlockControls>
	);
}
