import apiFetch from '@wordpress/api-fetch';
import {
	BlockEditorProvider,
	store as blockStore,
	type LinkControlValue,
} from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { addQueryArgs } from '@wordpress/url';
import type { ReactNode } from 'react';
import { escapeText } from '../text/rich-text';

/** See includes/Suggestions/Search.php. */
interface Suggestion {
	id: number;
	type: string;
	title: string;
	url: string;
	label: string;
	translation: string | null;
}

// Core's control shows `type` as it is, and reads `title` as HTML. What we store travels beside them.
const forControl = ( {
	id,
	type,
	title,
	url,
	label,
	translation,
}: Suggestion ): LinkControlValue => ( {
	id,
	url,
	type: label,
	title: escapeText(
		translation ? `${ title } (${ translation })` : title || url
	),
	content: { type, id: String( id ), title },
} );

// Has the link control inside it suggest from our route. It takes its source from the editor's settings alone.
export function WithSuggestions( {
	profile,
	children,
}: {
	profile?: string;
	children: ReactNode;
} ) {
	const mediaUpload = useSelect(
		( select ) => select( blockStore ).getSettings().mediaUpload,
		[]
	);
	const settings = useMemo(
		() => ( {
			// On 7.1 a provider that lacks this resets the upload settings of the whole editor.
			mediaUpload,
			__experimentalFetchLinkSuggestions: async ( search: string ) =>
				(
					await apiFetch< Suggestion[] >( {
						path: addQueryArgs( '/ashlar/v1/link-suggestions', {
							search,
							profile,
						} ),
					} )
				).map( forControl ),
		} ),
		[ mediaUpload, profile ]
	);
	return (
		<BlockEditorProvider settings={ settings }>
			{ children }
		</BlockEditorProvider>
	);
}
