import { __ } from '@wordpress/i18n';
import { extendBlock, type ExtensionProps } from '../../toolkit';
import { SettingsPanel } from '../../common/controls/settings-panel';
import { isEnabled } from '../../common/config/enabled';
import { withHeaderProps } from '../../common/table/header-color';
import { HeaderColorControl } from '../../common/table/header-color-control';
import {
	isCssLength,
	LOOK_CLASSES,
	lookStyle,
	type TableLook,
} from '../../common/table/look';
import { LookControls } from '../../common/table/look-controls';
import { registerButtonFormat } from './button-format';

const minCellWidth = ( {
	ashlarMinCellWidth: width,
}: Record< string, unknown > ) => ( isCssLength( width ) ? width : undefined );

function Controls( { values, onChange }: ExtensionProps ) {
	const change = ( { minCellWidth: width, ...others }: TableLook ) =>
		onChange(
			Object.keys( others ).length
				? others
				: { ashlarMinCellWidth: width, hasMinCellWidth: !! width }
		);
	return (
		<>
			<SettingsPanel title={ __( 'Appearance', 'ashlar-blocks' ) }>
				<LookControls
					look={ { ...values, minCellWidth: minCellWidth( values ) } }
					onChange={ change }
				/>
			</SettingsPanel>
			<HeaderColorControl look={ values } onChange={ onChange } />
		</>
	);
}

if ( isEnabled( 'table' ) ) {
	extendBlock( 'core/table', {
		attributes: { ashlarMinCellWidth: { type: 'string' } },
		classes: LOOK_CLASSES,
		controls: Controls,
		// On the page the server adds the same.
		settings: ( { getEditWrapperProps } ) => ( {
			getEditWrapperProps: ( attributes: Record< string, unknown > ) =>
				withHeaderProps( attributes.style, {
					style: lookStyle( {
						minCellWidth: minCellWidth( attributes ),
					} ),
					...getEditWrapperProps?.( attributes ),
				} ),
		} ),
	} );
	registerButtonFormat();
}
