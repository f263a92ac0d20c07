/** The option `ashlar_settings`. See includes/Settings/Schema.php. */
export interface Settings {
	hidden_blocks: string[];
	disabled_extensions: string[];
	replace_rounded: boolean;
	brand_lock: boolean;
	checks: Record< string, 'warning' | 'error' | 'off' >;
	structured_editors_only: boolean;
	table_source_hosts: string[];
	map_provider: 'osm' | 'google';
	map_tile_url: string;
	map_attribution: string;
	map_max_zoom: number;
	map_ask_first: boolean;
	google_maps_key: string;
	geocoder: 'photon' | 'nominatim' | 'google';
	geocoder_url: string;
	google_geocoding_key: string;
}

export type TextSetting = {
	[ Name in keyof Settings ]: string extends Settings[ Name ] ? Name : never;
}[ keyof Settings ];

declare global {
	interface AshlarConfig {
		settings: {
			values: Settings;
			schema: Record<
				keyof Settings,
				{ pattern?: string; items?: { pattern?: string } }
			>;
			/** The title of every block that can be inserted, by its name. */
			blocks: Record< string, string >;
			hasKeyConstant: boolean;
		};
	}
}

export interface SectionProps {
	site: AshlarConfig[ 'settings' ];
	settings: Settings;
	onChange: ( change: Partial< Settings > ) => void;
}
