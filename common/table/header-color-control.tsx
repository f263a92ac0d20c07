import { InspectorControls, PanelColorSettings } from '@wordpress/block-editor';
import { __ } from '@wordpress/i18n';
import { usePalette } from '../controls/color';
import { headerColorIn, headerNameIn, withHeaderColor } from './header-color';
import type { HeaderColor, TableLook } from './look';

/** What the control shows for a stored name. Mirrors _look.scss. */
const NAMED: Record< HeaderColor, string > = {
	primary: '#1d4ed8',
	dark: '#1f2937',
	light: '#f1f3f5',
	success: '#166534',
	warning: '#fcd34d',
};

interface Props {
	look: TableLook;
	onChange: ( change: TableLook ) => void;
}

export function HeaderColorControl( { look, onChange }: Props ) {
	const { style } = look;
	const name = headerNameIn( style ) ?? look.headerColor;
	const palette = usePalette();
	return (
		<InspectorControls group="styles">
			<PanelColorSettings
				title={ __( 'Header', 'ashlar-blocks' ) }
				colorSettings={ [
					{
						label: __( 'Header color', 'ashlar-blocks' ),
						value:
							palette.shown( headerColorIn( style ) ) ??
							( name && NAMED[ name ] ),
						onChange: ( color ) =>
							onChange( {
								headerColor: undefined,
								style: withHeaderColor(
									style,
									palette.stored( color )
								),
							} ),
					},
				] }
			/>
		</InspectorControls>
	);
}
