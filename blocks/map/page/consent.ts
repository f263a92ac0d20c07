// One answer covers every map on the page: they all have the same provider.
import type { Consent, PageSettings } from '../provider/types';

declare global {
	/** The WP Consent API. Each of these can also be an element that has the name as its id. */
	interface Window {
		wp_has_consent?: ( category: string ) => unknown;
		wp_consent_type?: unknown;
		wp_fallback_consent_type?: unknown;
		waitfor_consent_hook?: unknown;
	}
	interface DocumentEventMap {
		wp_listen_for_consent_change: CustomEvent< Record< string, string > >;
	}
}

// The API says yes to everything until a consent plugin has told it whether the site asks.
function isAllowedByApi( category: string ) {
	try {
		const type = window.wp_consent_type;
		const isManaged =
			typeof type === 'string'
				? type
				: ! window.waitfor_consent_hook &&
					window.wp_fallback_consent_type !== '';
		return isManaged && window.wp_has_consent?.( category );
	} catch {}
}

/**
 * Follows what a visitor allows. Their answer on our own buttons stands until they give a consent plugin another.
 *
 * @param settings The site's settings.
 */
export function createConsent( settings: PageSettings ): Consent {
	const key = `ashlar-map-consent:${ settings.service.name }`;
	const listeners = new Set< () => void >();
	const notify = () => listeners.forEach( ( listener ) => listener() );
	let own: boolean | undefined;
	let reported: boolean | undefined;
	const byPlugin = () =>
		!! ( reported ?? isAllowedByApi( settings.category ) );

	// A browser can refuse storage.
	try {
		own = localStorage[ key ] && localStorage[ key ] === 'yes';
	} catch {}

	function settle( answer?: boolean, isRemembered?: boolean ) {
		own = answer;
		try {
			if ( isRemembered ) {
				localStorage[ key ] = answer ? 'yes' : 'no';
			} else {
				delete localStorage[ key ];
			}
		} catch {}
		notify();
	}

	document.addEventListener( 'wp_consent_type_defined', notify );
	document.addEventListener(
		'wp_listen_for_consent_change',
		( { detail } ) => {
			const change = detail[ settings.category ];
			if ( change ) {
				reported = change === 'allow';
				settle();
			}
		}
	);

	return {
		listeners,
		isGiven: () => own ?? byPlugin(),
		// A no is stored only where a consent plugin would load the map again on the next page.
		answer: ( isYes, isRemembered ) =>
			settle( isYes, isYes ? isRemembered : byPlugin() ),
		report( isYes ) {
			reported = isYes;
			( isYes ? notify : settle )();
		},
	};
}
