import { CheckboxControl, FormTokenField } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Choice } from '../../../common/controls/choice';
import {
	CONTROL,
	FIELD,
	type ControlProps,
} from '../../../common/controls/control-props';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { Switch } from '../../../common/controls/switch';
import type { Attributes } from '../attributes';
import { allowedExtensions } from '../file-type';

function AllowedTypes( {
	attributes: { allowedTypes },
	setAttributes,
}: ControlProps< Attributes > ) {
	const groups = {
		document: __( 'Documents', 'ashlar-blocks' ),
		spreadsheet: __( 'Spreadsheets', 'ashlar-blocks' ),
		presentation: __( 'Presentations', 'ashlar-blocks' ),
		image: __( 'Images', 'ashlar-blocks' ),
		audio: __( 'Audio', 'ashlar-blocks' ),
		video: __( 'Video', 'ashlar-blocks' ),
		archive: __( 'Archives', 'ashlar-blocks' ),
	};
	const isMime = ( type: string ) => type.includes( '/' );
	const siteTypes = [ ...new Set( allowedExtensions( [] ).values() ) ];

	return (
		<SettingsPanel title={ __( 'Allowed types', 'ashlar-blocks' ) }>
			<p>
				{ __(
					'With none chosen, the list takes every type that the site allows.',
					'ashlar-blocks'
				) }
			</p>
			{ Object.entries( groups ).map( ( [ group, label ] ) => (
				<CheckboxControl
					{ ...CONTROL }
					key={ group }
					label={ label }
					checked={ allowedTypes.includes( group ) }
					onChange={ ( isOn ) =>
						setAttributes( {
							allowedTypes: isOn
								? [ ...allowedTypes, group ]
								: allowedTypes.filter(
										( type ) => type !== group
									),
						} )
					}
				/>
			) ) }
			<FormTokenField
				{ ...FIELD }
				label={ __( 'MIME types', 'ashlar-blocks' ) }
				placeholder="application/pdf"
				suggestions={ siteTypes }
				value={ allowedTypes.filter( isMime ).map( ( value ) => ( {
					value,
					status: siteTypes.includes( value )
						? undefined
						: ( 'error' as const ),
				} ) ) }
				onChange={ ( tokens ) => {
					const types = tokens
						.map( ( token ) =>
							typeof token === 'string' ? token : token.value
						)
						.filter( isMime );
					setAttributes( {
						allowedTypes: [
							...allowedTypes.filter(
								( type ) => ! isMime( type )
							),
							...types,
						],
					} );
				} }
			/>
		</SettingsPanel>
	);
}

export function Sidebar( {
	count,
	...props
}: ControlProps< Attributes > & { count: number } ) {
	const { attributes, setAttributes } = props;
	const hasSeveral = attributes.allowsMany && count > 1;
	return (
		<>
			<SettingsPanel title={ __( 'Settings', 'ashlar-blocks' ) }>
				<Choice
					label={ __( 'Show as', 'ashlar-blocks' ) }
					value={ attributes.display }
					options={ {
						list: __( 'List', 'ashlar-blocks' ),
						grid: __( 'Grid', 'ashlar-blocks' ),
					} }
					onChange={ ( display ) => setAttributes( { display } ) }
				/>
				<Switch
					label={ __( 'Several files', 'ashlar-blocks' ) }
					help={
						hasSeveral
							? __(
									'To switch this off, first remove all files but one.',
									'ashlar-blocks'
								)
							: undefined
					}
					disabled={ hasSeveral }
					checked={ attributes.allowsMany }
					onChange={ ( allowsMany ) =>
						setAttributes( { allowsMany } )
					}
				/>
			</SettingsPanel>
			<AllowedTypes { ...props } />
		</>
	);
}
