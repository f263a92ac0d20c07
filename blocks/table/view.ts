// Sort and search for visitors. The controls are made here, so that there are none without it.
import { startBlocks } from '../../common/page/start-blocks';
import { localeOf } from '../../common/text/locale';
import { groupsOf } from './view/groups';
import { addSearch, removeSearch, type SearchLabels } from './view/search';
import { addSort, removeSort, type SortLabels } from './view/sort';

startBlocks< { sort: SortLabels; search: SearchLabels } >(
	'table',
	'data-ashlar-table',
	( root, options, labels ) => {
		const table = root.querySelector( 'table' );
		// However marked elements are nested, a table has one set of controls.
		if ( table?.closest( '[data-ashlar-table]' ) !== root ) {
			return;
		}
		const groups = groupsOf( table );
		removeSort( root );
		removeSearch( root, groups );

		const locale = localeOf( root );
		const added = [
			options.sort ? addSort( root, groups, labels.sort, locale ) : root,
			options.search
				? addSearch( root, groups, labels.search, locale )
				: root,
		];
		return () => added.every( ( part ) => root.contains( part ) );
	}
);
