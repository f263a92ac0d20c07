import { Notice, TextareaControl } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import {
	CONTROL,
	type ControlProps,
} from '../../../common/controls/control-props';
import type { Attributes } from '../attributes';
import type { MapStyle } from '../provider/types';
import { parseStyle } from './custom-style';

function CustomStyle( {
	attributes,
	setAttributes,
}: ControlProps< Attributes > ) {
	const [ json, setJson ] = useState(
		() => JSON.stringify( attributes.customStyle, null, 1 ) ?? ''
	);
	const result = parseStyle( json );
	return (
		<>
			<TextareaControl
				{ ...CONTROL }
				label={ __( 'Style as JSON', 'ashlar-blocks' ) }
				value={ json }
				onChange={ ( text ) => {
					const customStyle = parseStyle( text );
					setJson( text );
					if ( Array.isArray( customStyle ) ) {
						setAttributes( { customStyle } );
					}
				} }
			/>
			{ ! Array.isArray( result ) && (
				<Notice status="error" isDismissible={ false }>
					{ result === 'syntax'
						? __(
								'That is not valid JSON. The last good style stays.',
								'ashlar-blocks'
							)
						: __(
								'A style is a list of rules, each with a list of “stylers”. The last good style stays.',
								'ashlar-blocks'
							) }
				</Notice>
			) }
		</>
	);
}

export function StylePicker( {
	isGoogle,
	...props
}: ControlProps< Attributes > & { isGoogle: boolean } ) {
	const id = useInstanceId( StylePicker, 'ashlar-map-style' );
	const styles: [ MapStyle, string ][] = [
		[ 'standard', __( 'Standard', 'ashlar-blocks' ) ],
		[ 'greyscale', __( 'Grayscale', 'ashlar-blocks' ) ],
		[ 'dark', __( 'Dark', 'ashlar-blocks' ) ],
		[ 'paper', __( 'Paper', 'ashlar-blocks' ) ],
		[ 'ocean', __( 'Ocean', 'ashlar-blocks' ) ],
		[ 'custom', __( 'Custom', 'ashlar-blocks' ) ],
	];
	const { mapStyle } = props.attributes;
	const shown = mapStyle === 'custom' && ! isGoogle ? 'standard' : mapStyle;

	return (
		<>
			<div
				className="ashlar-map-styles"
				role="radiogroup"
				aria-label={ __( 'Map style', 'ashlar-blocks' ) }
			>
				{ styles
					.slice( 0, isGoogle ? undefined : -1 )
					.map( ( [ style, label ] ) => (
						<label
							key={ style }
							htmlFor={ id + style }
							data-style={ style }
						>
							<input
								id={ id + style }
								type="radio"
								name={ id }
								checked={ style === shown }
								onChange={ () =>
									props.setAttributes( { mapStyle: style } )
								}
							/>
							<span />
							{ label }
						</label>
					) ) }
			</div>
			{ shown === 'custom' && <CustomStyle { ...props } /> }
		</>
	);
}
