import { TextControl } from '@wordpress/components';
import { useEvent } from '@wordpress/compose';
import { memo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ItemProps } from '../../../toolkit';
import { useLock } from '../../../common/bindings/locks';
import { FIELD } from '../../../common/controls/control-props';
import { SettingsPanel } from '../../../common/controls/settings-panel';
import { hasImage } from '../../../common/image/image-value';
import type { Marker } from '../attributes';
import { Coordinate } from './coordinate';
import { EntrySettings } from './entry-settings';
import { ImageChoice } from './image-choice';
import { useEntry } from './list-context';
import { SymbolPicker } from './symbol-picker';

interface Props extends Pick< ItemProps< Marker >, 'value' | 'onChange' > {
	name: string;
	slot: number;
}

const SETTINGS = [
	'lat',
	'lng',
	'category',
	'color',
	'symbol',
	'iconUrl',
	'imageUrl',
	'imageAlt',
] as const;

function Settings( { value, onChange, name, slot }: Props ) {
	const { index } = useEntry( slot );
	const lock = useLock();
	const hasIcon = hasImage( { url: value.iconUrl } );
	const hasPicture = hasImage( { url: value.imageUrl } );
	return (
		<SettingsPanel title={ name }>
			<EntrySettings { ...{ value, onChange, slot } }>
				<SymbolPicker
					value={ hasIcon ? null : value.symbol }
					onChange={ ( symbol ) =>
						onChange( {
							symbol,
							iconId: undefined,
							iconUrl: undefined,
						} )
					}
				/>
				<ImageChoice
					label={ __( 'Use your own image', 'ashlar-blocks' ) }
					onChange={ ( { id, url } ) =>
						onChange( { iconId: id?.toString(), iconUrl: url } )
					}
				/>
			</EntrySettings>
			<ImageChoice
				label={
					hasPicture
						? __( 'Replace picture', 'ashlar-blocks' )
						: __( 'Add a picture', 'ashlar-blocks' )
				}
				removeLabel={
					hasPicture
						? __( 'Remove picture', 'ashlar-blocks' )
						: undefined
				}
				onChange={ ( { id, url, alt } ) =>
					onChange( {
						imageId: id?.toString(),
						imageUrl: url,
						imageAlt: alt,
					} )
				}
			/>
			{ hasPicture && (
				<TextControl
					{ ...FIELD }
					label={ __( 'Alternative text', 'ashlar-blocks' ) }
					help={ __(
						'Leave it empty if the picture adds nothing to the text.',
						'ashlar-blocks'
					) }
					value={ value.imageAlt ?? '' }
					onChange={ ( imageAlt ) => onChange( { imageAlt } ) }
				/>
			) }
			{ ( index > 0 || ! ( lock( 'lat' ) ?? lock( 'lng' ) ) ) && (
				<>
					<Coordinate
						label={ __( 'Latitude', 'ashlar-blocks' ) }
						limit={ 90 }
						value={ value.lat }
						onChange={ ( lat ) => onChange( { lat } ) }
					/>
					<Coordinate
						label={ __( 'Longitude', 'ashlar-blocks' ) }
						limit={ 180 }
						value={ value.lng }
						onChange={ ( lng ) => onChange( { lng } ) }
					/>
				</>
			) }
		</SettingsPanel>
	);
}

// Its forty buttons are not drawn again at each keystroke in the place's texts.
const Remembered = memo(
	Settings,
	( a, b ) =>
		a.name === b.name &&
		a.slot === b.slot &&
		SETTINGS.every( ( key ) => a.value[ key ] === b.value[ key ] )
);

export function PlaceSettings( props: Props ) {
	return <Remembered { ...props } onChange={ useEvent( props.onChange ) } />;
}
