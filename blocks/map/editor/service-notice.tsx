import { ExternalLink, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { config } from '../../../common/config/config';
import type { Service } from '../provider/types';

declare global {
	interface AshlarConfig {
		map: {
			/** Null when the site has picked Google and has no key. */
			service: Service | null;
			/** Null for a user who may not change the settings. */
			settingsUrl: string | null;
			siteLocale: string;
		};
	}
}

export function ServiceNotice( {
	problem,
}: {
	problem: 'no-key' | 'key' | 'tiles' | 'failed';
} ) {
	const url = config( 'map' )?.settingsUrl;
	return (
		<Notice
			className="ashlar-map-notice"
			status="warning"
			isDismissible={ false }
		>
			{
				{
					'no-key': __(
						'Google Maps needs an API key. Until it has one, visitors see the list of places.',
						'ashlar-blocks'
					),
					key: __(
						'Google rejected the API key. Until that is mended, visitors see the list of places.',
						'ashlar-blocks'
					),
					tiles: __(
						'The map’s tiles did not load. Check your connection and the tile address.',
						'ashlar-blocks'
					),
					failed: __(
						'The map did not load. Check your connection, then reload the editor.',
						'ashlar-blocks'
					),
				}[ problem ]
			}{ ' ' }
			{ url ? (
				<ExternalLink href={ url }>
					{ __( 'Map settings', 'ashlar-blocks' ) }
				</ExternalLink>
			) : (
				__(
					'An administrator can change the map settings.',
					'ashlar-blocks'
				)
			) }
		</Notice>
	);
}
