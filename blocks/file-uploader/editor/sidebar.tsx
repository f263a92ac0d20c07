import {
	CheckboxControl,
	FormTokenField,
	RangeControl,
} from '@wordpress/components';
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
import { sorted } from './sort';

const PER_PAGE = 10;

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
				<Choice
					label={ __( 'Order', 'ashlar-blocks' ) }
					value={ attributes.sortBy }
					options={ {
						manual: __( 'As arranged', 'ashlar-blocks' ),
						name: __( 'By name', 'ashlar-blocks' ),
						newest: __( 'Newest first', 'ashlar-blocks' ),
						oldest: __( 'Oldest first', 'ashlar-blocks' ),
						largest: __( 'Largest first', 'ashlar-blocks' ),
						smallest: __( 'Smallest first', 'ashlar-blocks' ),
					} }
					onChange={ ( sortBy ) =>
						setAttributes( {
							sortBy,
							files: sorted( attributes.files, sortBy ),
						} )
					}
				/>
				<Switch
					label={ __( 'Thumbnails', 'ashlar-blocks' ) }
					help={ __(
						'For pictures and PDFs of which WordPress has made one.',
						'ashlar-blocks'
					) }
					checked={ attributes.hasThumbnails }
					onChange={ ( hasThumbnails ) =>
						setAttributes( { hasThumbnails } )
					}
				/>
				<Switch
					label={ __( 'Search field', 'ashlar-blocks' ) }
					checked={ attributes.hasSearch }
					onChange={ ( hasSearch ) => setAttributes( { hasSearch } ) }
				/>
				<Switch
					label={ __( 'Split into pages', 'ashlar-blocks' ) }
					checked={ attributes.perPage > 0 }
					onChange={ ( isOn ) =>
						setAttributes( { perPage: isOn ? PER_PAGE : 0 } )
					}
				/>
				{ attributes.perPage > 0 && (
					<RangeControl
						{ ...FIELD }
						label={ __( 'Files per page', 'ashlar-blocks' ) }
						help={ __(
							'The editor shows all files.',
							'ashlar-blocks'
						) }
						min={ 1 }
						max={ 100 }
						value={ attributes.perPage }
						onChange={ ( perPage ) =>
							setAttributes( { perPage: perPage || PER_PAGE } )
						}
					/>
				) }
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
