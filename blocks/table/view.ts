// Sort and search for visitors. The controls are made here, so that there are none without it.
import { localeOf } from '../../toolkit/text/locale';
import { addSearch, type SearchLabels } from './view/search';
import { addSort, type SortLabels } from './view/sort';

for ( const root of document.querySelectorAll< HTMLElement >(
	'[data-ashlar-table]'
) ) {
	const body = root.querySelector( 'tbody' );
	const { sort, search }: { sort?: SortLabels; search?: SearchLabels } =
		JSON.parse( root.dataset.ashlarTable ?? '' );
	const locale = localeOf( root );

	if ( body && sort ) {
		addSort( root, body, sort, locale );
	}
	if ( body && search ) {
		addSearch( root, body, search, locale );
	}
}
