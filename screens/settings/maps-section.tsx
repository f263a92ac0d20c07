import { RangeControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Choice } from '../../common/controls/choice';
import { FIELD } from '../../common/controls/control-props';
import { switchesFor } from '../../common/controls/switch';
import { Section } from './section';
import { TextSetting } from './text-setting';
import type { SectionProps } from './types';

const badKey = () =>
	__(
		'A key has only letters, digits, dashes and underscores. Copy it again.',
		'ashlar-blocks'
	);

function TileFields( props: SectionProps ) {
	return (
		<>
			<TextSetting
				{ ...props }
				name="map_tile_url"
				label={ __( 'Tile address', 'ashlar-blocks' ) }
				placeholder="https://tile.openstreetmap.org/{z}/{x}/{y}.png"
				help={ __(
					'Leave it empty for OpenStreetMap’s own servers, which are meant for light use.',
					'ashlar-blocks'
				) }
				invalid={ __(
					'A tile address starts with http:// or https:// and holds {z}, {x} and {y}.',
					'ashlar-blocks'
				) }
			/>
			<TextSetting
				{ ...props }
				name="map_attribution"
				label={ __( 'Attribution', 'ashlar-blocks' ) }
				help={ __(
					'The credit that your tile server asks for. It can hold HTML links. Leave it empty to credit OpenStreetMap.',
					'ashlar-blocks'
				) }
			/>
			<RangeControl
				{ ...FIELD }
				label={ __( 'Maximum zoom of the tiles', 'ashlar-blocks' ) }
				help={ __(
					'Closer in, the last tiles are enlarged.',
					'ashlar-blocks'
				) }
				min={ 1 }
				max={ 21 }
				value={ props.settings.map_max_zoom }
				onChange={ ( zoom = 19 ) =>
					props.onChange( { map_max_zoom: zoom } )
				}
			/>
		</>
	);
}

function KeyField( props: SectionProps ) {
	return props.site.hasKeyConstant ? (
		<p>
			{ __(
				'The key is set by the constant ASHLAR_GOOGLE_MAPS_KEY.',
				'ashlar-blocks'
			) }
		</p>
	) : (
		<TextSetting
			{ ...props }
			name="google_maps_key"
			label={ __( 'Google Maps API key', 'ashlar-blocks' ) }
			help={ __(
				'Visitors’ browsers see it, so restrict it to this site at Google. Without one, visitors see the list of places.',
				'ashlar-blocks'
			) }
			invalid={ badKey() }
		/>
	);
}

export function MapsSection( props: SectionProps ) {
	const { settings, onChange } = props;
	return (
		<Section title={ __( 'Maps', 'ashlar-blocks' ) }>
			<Choice
				label={ __( 'Provider', 'ashlar-blocks' ) }
				help={ __(
					'Every map on the site follows. No post needs editing.',
					'ashlar-blocks'
				) }
				value={ settings.map_provider }
				options={ { osm: 'OpenStreetMap', google: 'Google Maps' } }
				onChange={ ( provider ) =>
					onChange( { map_provider: provider } )
				}
			/>
			{ settings.map_provider === 'osm' ? (
				<TileFields { ...props } />
			) : (
				<KeyField { ...props } />
			) }
			{ switchesFor( settings, onChange )(
				'map_ask_first',
				__( 'Ask before loading', 'ashlar-blocks' ),
				__(
					'Nothing goes to the provider until the visitor presses a button.',
					'ashlar-blocks'
				)
			) }
		</Section>
	);
}

export function SearchSection( props: SectionProps ) {
	const isGoogleMap = props.settings.map_provider === 'google';
	// As blocks/map/server/Geocoder.php has it.
	const geocoder =
		props.settings.geocoder === 'google' && ! isGoogleMap
			? 'photon'
			: props.settings.geocoder;
	return (
		<Section title={ __( 'Address search', 'ashlar-blocks' ) }>
			<Choice
				label={ __( 'Service', 'ashlar-blocks' ) }
				help={
					geocoder === 'nominatim'
						? __(
								'Read Nominatim’s usage policy before you use its public server.',
								'ashlar-blocks'
							)
						: __(
								'It gets what authors search for in a map. Visitors never use it.',
								'ashlar-blocks'
							)
				}
				value={ geocoder }
				options={ {
					photon: 'Photon',
					nominatim: 'Nominatim',
					...( isGoogleMap && { google: 'Google' } ),
				} }
				onChange={ ( next ) =>
					props.onChange( { geocoder: next, geocoder_url: '' } )
				}
			/>
			{ ! isGoogleMap && (
				<p>
					{ __(
						'Google’s search can be chosen only with Google Maps, as its terms demand.',
						'ashlar-blocks'
					) }
				</p>
			) }
			{ geocoder === 'google' ? (
				<TextSetting
					{ ...props }
					name="google_geocoding_key"
					label={ __( 'Geocoding API key', 'ashlar-blocks' ) }
					help={ __(
						'It stays on the server. Leave it empty to use the map’s key, unless that is restricted to websites.',
						'ashlar-blocks'
					) }
					invalid={ badKey() }
				/>
			) : (
				<TextSetting
					{ ...props }
					name="geocoder_url"
					label={ __( 'Server address', 'ashlar-blocks' ) }
					help={ __(
						'The search address of another server that answers in this service’s format. Leave it empty for the public one.',
						'ashlar-blocks'
					) }
					invalid={ __(
						'The address starts with http:// or https://.',
						'ashlar-blocks'
					) }
				/>
			) }
		</Section>
	);
}
