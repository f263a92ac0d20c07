import { InspectorControls, PanelColorSettings } from '@wordpress/block-editor';
import { RangeControl } from '@wordpress/components';
import type { ReactNode } from 'react';
import { lookOf } from '../attributes/look';
import { withOwnStyle } from '../attributes/own-style';
import { usePalette } from './color';
import { FIELD } from './control-props';
import { SettingsPanel } from './settings-panel';

export interface StyleProps {
	/** The block's attribute `style`. */
	style: unknown;
	onChange: ( change: { style: unknown } ) => void;
}

interface LookProps extends StyleProps {
	/** The look's key in `style.ashlar`. */
	name: string;
	label: string;
}

// A panel under Styles, with a color and any other controls.
export function LookColorPanel( {
	title,
	label,
	name,
	style,
	onChange,
	children,
}: LookProps & { title: string; children?: ReactNode } ) {
	const palette = usePalette();
	const stored = lookOf( style, name );
	if ( ! palette.hasChoices ) {
		// Core's panel would not show at all.
		return (
			children && (
				<SettingsPanel group="styles" title={ title }>
					{ children }
				</SettingsPanel>
			)
		);
	}
	return (
		<InspectorControls group="styles">
			<PanelColorSettings
				title={ title }
				colorSettings={ [
					{
						label,
						value: palette.shown(
							typeof stored === 'string' ? stored : undefined
						),
						onChange: ( color ) =>
							onChange( {
								style: withOwnStyle( style, {
									[ name ]: palette.stored( color ),
								} ),
							} ),
					},
				] }
			>
				{ children && (
					<div className="ashlar-controls is-under-colors">
						{ children }
					</div>
				) }
			</PanelColorSettings>
		</InspectorControls>
	);
}

// A number of pixels, which can be reset to the theme's.
export function LookSize( {
	name,
	style,
	onChange,
	...props
}: LookProps & { min: number; max: number; initialPosition: number } ) {
	const stored = lookOf( style, name );
	return (
		<RangeControl
			{ ...FIELD }
			{ ...props }
			allowReset
			value={ typeof stored === 'number' ? stored : undefined }
			onChange={ ( size ) =>
				onChange( { style: withOwnStyle( style, { [ name ]: size } ) } )
			}
		/>
	);
}
